import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { InputError, withLocation } from '../data/input-error'
import {
  cached,
  escapeKey,
  NO_NETWORK,
  type Place,
  type Resource,
  resolveUrl,
  type SchemaDocument,
} from './documents'
import { findAnchor, findById } from './identifiers'
import { nearestNames } from './nearest'

const targets = new WeakMap<Resource, Map<string, Place>>()
/** Holds the targets that are being looked up, because a pointer may pass through its own `$ref`. */
const pending = new Set<string>()

/** Returns the place that a reference names. `from` is where the reference is written. */
export function resolveRef(from: Place, ref: string): Place {
  const known = cached(targets, from.resource, () => new Map<string, Place>())
  return cached(known, ref, () => {
    const name = `${from.resource.url} ${ref}`
    if (pending.has(name)) throw circleAt(from)
    pending.add(name)
    try {
      return withLocation(`$ref ${ref}`, () => findTarget(from, ref))
    } finally {
      pending.delete(name)
    }
  })
}

/** Returns the target of the `$ref` at this place, if it has one. */
export function targetOf(place: Place): Place | undefined {
  const { $ref } = place.fields
  return typeof $ref === 'string' ? resolveRef(place, $ref) : undefined
}

/** Lists a place, the target of its `$ref`, the target of that one's `$ref`, and so on. */
export function refChainOf(place: Place): Place[] {
  const chain = [place]
  for (let next = targetOf(place); next; next = targetOf(next)) {
    const { value } = next
    if (chain.some((earlier) => earlier.value === value)) throw circleAt(next)
    chain.push(next)
  }
  return chain
}

/** Follows `$ref` until it reaches a place that has none. */
export function followRefs(place: Place): Place {
  return refChainOf(place).at(-1) as Place
}

export function circleAt({ pointer }: Place): InputError {
  return new InputError(`the schema is broken: ${pointer} refers to itself in an endless loop.`)
}

/** Goes down by these keys. It passes through a `$ref` where the next key is not beside it. */
export function childOf(place: Place, ...keys: string[]): Place | undefined {
  let part: Place | undefined = place
  for (const key of keys) {
    const owner: Place | undefined = part.has(key)
      ? part
      : refChainOf(part).find((one) => one.has(key))
    part = owner?.at(key)
    if (!part) return undefined
  }
  return part
}

/** Follows a pointer such as `#/components/schemas/Order`. It throws if that leads nowhere. */
export function followPointer(place: Place, pointer: string): Place {
  let part = place
  let pathSoFar = '#'
  for (const key of keysOfPointer(pointer)) {
    const child = childOf(part, key)
    if (!child) throw new InputError(`there is no "${key}" in ${pathSoFar}${offer(part, key)}.`)
    part = child
    pathSoFar += `/${escapeKey(key)}`
  }
  return part
}

function offer(place: Place, key: string): string {
  const names = Object.keys(followRefs(place).fields).map(escapeKey)
  const nearest = nearestNames(key, names)
  const list = nearest.join(', ') || 'nothing'
  const text =
    nearest.length < names.length
      ? `. The nearest of its ${names.length} names are: ${list}`
      : `, which has: ${list}`
  return list.includes('~1') ? `${text}. In a pointer, ~1 stands for a slash in a name` : text
}

function keysOfPointer(pointer: string): string[] {
  return decodeFragment(pointer)
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** People also write a bare percent sign in a pointer, so what cannot be decoded stays as it is. */
function decodeFragment(fragment: string): string {
  return fragment.replace(/(?:%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded)
    } catch {
      return encoded
    }
  })
}

export function splitReference(reference: string): [address: string, fragment: string] {
  const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? []
  return [address, fragment]
}

function findTarget(from: Place, ref: string): Place {
  const [address, fragment] = splitReference(ref)
  const root = address === '' ? from.resource.root : findResource(from, address)
  if (fragment === '') return root
  if (!fragment.startsWith('/')) {
    const anchor = findAnchor(root.resource, decodeFragment(fragment))
    if (!anchor) throw new InputError(`no schema has the anchor "${fragment}".`)
    return anchor
  }
  // Inside a schema with a `$id`, people still write pointers from the top of the file.
  const isFromTop = address === '' && !root.has(keysOfPointer(fragment)[0] as string)
  return followPointer(isFromTop ? from.document.root : root, fragment)
}

function findResource({ document, resource }: Place, address: string): Place {
  const url = resolveUrl(address, resource.url) ?? address
  const inThisFile = findById(document, url)
  if (inThisFile) return inThisFile
  const family = [document, ...document.family.values()]
  const files = [
    fileOf(resolveUrl(address, document.url)),
    fileOf(url),
    ...family.map((one) => fileBeside(one, url)),
  ].filter((file) => file !== undefined)
  const existing = files.find((file) => existsSync(file))
  const isRelative = !URL.canParse(address)
  if (existing && isRelative) return document.open(existing).root
  for (const other of family) {
    const declared = findById(other, url)
    if (declared) return declared
  }
  const file = existing ?? files[0]
  if (file) return document.open(file).root
  throw new InputError(/^https?:/i.test(url) ? NO_NETWORK : 'no schema has this $id.')
}

/**
 * If a file has the `$id` `https://example.com/order.json`, then `https://example.com/item.json`
 * means the file `item.json` in the same folder.
 */
function fileBeside(document: SchemaDocument, url: string): string | undefined {
  const folder = resolveUrl('.', document.root.resource.url)
  if (!folder || !url.startsWith(folder)) return undefined
  return fileOf(resolveUrl(`./${url.slice(folder.length)}`, document.url))
}

/** A `file:` URL with a host is on the network, so it does not count. */
function fileOf(url: string | undefined): string | undefined {
  if (!url?.startsWith('file:///') || /%2f|%5c/i.test(url)) return undefined
  return fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25'))
}
