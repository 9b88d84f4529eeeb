import { fileURLToPath } from 'node:url'
import { decode } from '../data/files/decode'
import { openBytes, readAll } from '../data/files/text-bytes'
import { InputError, formatNames } from '../data/input-error'
import { parseJson } from '../data/parse-json'
import { unmocked } from '../format/unmocked'
import { describeType, type Fields, isObject, isPlainObject } from '../values/kinds'

const MAX_BYTES = 64 * 2 ** 20

/** The files that make up one schema. Each is read once and cached by its `file:` URL. */
export class Documents {
  readonly all = new Map<string, Fields>()
  /** Maps the `$id` that a file declares to the `file:` URL of that file. */
  private readonly urlsById = new Map<string, string>()
  /** The `openapi` version or the `$schema` of each file. The main file comes first. */
  readonly dialects: string[] = []

  load(url: string): Fields {
    let document = this.all.get(url)
    if (!document) {
      document = this.read(url)
      this.all.set(url, document)
    }
    return document
  }

  /**
   * Resolves a `$ref` to a `file:` URL, or returns `undefined` if it is not a local file. If a file
   * has the `$id` `https://example.com/order.json`, then `https://example.com/item.json` means the
   * file `item.json` in the same folder.
   */
  resolve(ref: string, baseUrl: string): URL | undefined {
    for (const [id, url] of this.urlsById) {
      const folder = id.slice(0, id.lastIndexOf('/') + 1)
      if (ref === id || ref.startsWith(`${id}#`)) return new URL(url + ref.slice(id.length))
      if (folder.length > 'https://'.length && ref.startsWith(folder)) {
        return new URL(ref.slice(folder.length), url)
      }
    }
    const url = URL.canParse(ref, baseUrl) ? new URL(ref, baseUrl) : undefined
    return url?.protocol === 'file:' && url.host === '' ? url : undefined
  }

  private read(url: string): Fields {
    const file = fileURLToPath(url)
    const text = readAll(decode(openBytes(file, MAX_BYTES))).toString()
    const value = /\.json$/i.test(file) ? parseJson(text) : parseYaml(text)
    if (!isPlainObject(value)) {
      throw new InputError(`${file} holds ${describeType(value)}, and no schema.`)
    }
    const id = value.$id ?? value.id
    if (typeof id === 'string') this.urlsById.set(id.replace(/#$/, ''), url)
    this.dialects.push(String((value.openapi ?? value.$schema ?? '') as string))
    // We remove these keys, so that Ajv knows the file only by its URL and needs no meta-schema.
    for (const key of ['$id', 'id', '$schema']) {
      if (typeof value[key] === 'string') Reflect.deleteProperty(value, key)
    }
    return value
  }
}

function parseYaml(text: string): unknown {
  const { parse } = unmocked(() => require('yaml') as typeof import('yaml'))
  try {
    return parse(text, { merge: true, logLevel: 'error' })
  } catch (error) {
    throw new InputError(`broken YAML: ${(error as Error).message.replace(/:?\n[^]*/, '')}`)
  }
}

/**
 * Returns the part of a document that a JSON pointer such as `#/components/schemas/Order` names.
 */
export function resolvePointer(document: unknown, fragment: string): unknown {
  let part = document
  let pathSoFar = '#'
  for (const key of keysOfPointer(decodeURIComponent(fragment.slice(1)))) {
    if (!isObject(part) || !Object.hasOwn(part, key)) {
      const keys = isObject(part) ? Object.keys(part).map((name) => name.replaceAll('/', '~1')) : []
      throw new InputError(
        `there is no "${key}" in ${pathSoFar}, which has: ${formatNames(keys) || 'nothing'}.`,
      )
    }
    part = part[key]
    pathSoFar += `/${key}`
  }
  return part
}

export function keysOfPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}
