// Finds an operation of an OpenAPI or Swagger description, by its method and path or by its id.
import { InputError, withLocation } from '../../data/input-error'
import { escapeRegExp } from '../../data/quotes'
import { openDocument, type Place } from '../documents'
import { nearestNames } from '../nearest'
import { childOf, followRefs } from '../references'

export interface Operation {
  /** The method in capitals. */
  readonly method: string
  /** The path template, such as `/orders/{id}`. */
  readonly path: string
  readonly id?: string
  readonly place: Place
  /** The root of the description. */
  readonly root: Place
  readonly isSwagger: boolean
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const METHOD_AND_PATH = /^([a-z]+)\s+(\/.*)$/i
const PARAMETER = /\{[^{}]*\}/g

/** `name` is a method and a path template, such as `GET /orders/{id}`, or an `operationId`. */
export function findOperation(name: string, file: string, cwd: string): Operation {
  return withLocation(file, () => {
    const root = openDocument(file, cwd)
    if (!childOf(root, 'openapi') && !childOf(root, 'swagger')) {
      throw new InputError(
        'this is not an API description: it has no "openapi" or "swagger" field.',
      )
    }
    const found = operationsNamed(name.trim(), root)
    if (found.length === 0) throw missingOperation(name.trim(), root)
    if (found.length === 1) return found[0] as Operation
    throw new InputError(
      `"${name}" could mean ${quoteAll(found.map(titleOf), ' or ')}. Write one of those.`,
    )
  })
}

/** Returns the keys of an object of the description. Anything else has none. */
export function keysAt(place: Place | undefined): string[] {
  return place ? Object.keys(followRefs(place).fields) : []
}

function operationsNamed(name: string, root: Place): Operation[] {
  const [, method = '', path] = METHOD_AND_PATH.exec(name) ?? []
  const hasMethod = (operation: Operation): boolean => operation.method === method.toUpperCase()
  // This way reads only one path, so a mistake elsewhere in the description does not matter.
  const exact = path === undefined ? [] : operationsAt(path, root).filter(hasMethod)
  if (exact.length > 0) return exact
  const all = allOperations(root)
  const withId = all.filter(({ id }) => id === name)
  if (withId.length > 0 || path === undefined) return withId
  // In OpenAPI, `/orders/{id}` and `/orders/{orderId}` are the same path.
  const shape = path.replace(PARAMETER, '{}')
  return all.filter((one) => hasMethod(one) && one.path.replace(PARAMETER, '{}') === shape)
}

function operationsAt(path: string, root: Place): Operation[] {
  const item = childOf(root, 'paths', path)
  if (!item) return []
  const isSwagger = childOf(root, 'swagger') !== undefined
  return METHODS.flatMap((method) => {
    const written = childOf(item, method)
    if (!written) return []
    const place = followRefs(written)
    const id = childOf(place, 'operationId')?.value as string | number | undefined
    return { method: method.toUpperCase(), path, id: id?.toString(), place, root, isSwagger }
  })
}

/** The key is the parsed root, which is replaced when its file changes. */
const lists = new WeakMap<object, Operation[]>()

function allOperations(root: Place): Operation[] {
  let list = lists.get(root.value as object)
  if (!list) {
    const paths = keysAt(childOf(root, 'paths')).filter((path) => !path.startsWith('x-'))
    list = paths.flatMap((path) => operationsAt(path, root))
    lists.set(root.value as object, list)
  }
  return list
}

function missingOperation(name: string, root: Place): InputError {
  const all = allOperations(root)
  const start = `there is no operation "${name}".`
  if (all.length === 0) return new InputError(`${start} The description has no operations.`)
  // A real address, or a path without its method, is nearest to the templates that fit it.
  const address = /(?:^|\s)(\/[^?]*)/.exec(name)?.[1] ?? ''
  const ids = address ? [] : all.flatMap(({ id }) => id ?? [])
  const fitting = all.filter(({ path }) => fitsTemplate(address, path)).map(titleOf)
  const others = nearestNames(name, ids.length > 0 ? ids : all.map(titleOf))
  const nearest = [...new Set([...nearestNames(name, fitting), ...others])].slice(0, 5)
  return new InputError(`${start} The nearest are ${quoteAll(nearest, ', ')}.`)
}

function fitsTemplate(address: string, template: string): boolean {
  const pattern = template.split(PARAMETER).map(escapeRegExp).join('[^/]+')
  return new RegExp(`^${pattern}/?$`).test(address)
}

function titleOf({ method, path }: Operation): string {
  return `${method} ${path}`
}

function quoteAll(names: readonly string[], separator: string): string {
  return names.map((name) => `"${name}"`).join(separator)
}
