import { fileURLToPath } from 'node:url'
import { decode } from '../data/files/decode'
import { openBytes, readAll } from '../data/files/text-bytes'
import { InputError, listOf } from '../data/input-error'
import { parseJson } from '../data/parse-json'
import { describeType, type Fields, isObject, isPlainObject } from '../values/kinds'

const MOST_BYTES = 64 * 2 ** 20

/** The files of one schema, each read once, by their `file:` URL. */
export class Documents {
  readonly all = new Map<string, Fields>()
  /** The address that a file gives itself, without its last part, and the file's own URL. */
  private readonly bases = new Map<string, string>()
  readonly dialects: string[] = []

  at(url: string): Fields {
    let document = this.all.get(url)
    if (!document) this.all.set(url, (document = this.read(url)))
    return document
  }

  /** The same reference with a file's URL in it, or nothing if it names no file of ours. */
  resolve(ref: string, from: string): URL | undefined {
    for (const [id, url] of this.bases) {
      const folder = id.slice(0, id.lastIndexOf('/') + 1)
      if (ref === id || ref.startsWith(`${id}#`)) return new URL(url + ref.slice(id.length))
      if (folder.length > 'https://'.length && ref.startsWith(folder))
        return new URL(ref.slice(folder.length), url)
    }
    const url = URL.canParse(ref, from) ? new URL(ref, from) : undefined
    return url?.protocol === 'file:' && url.host === '' ? url : undefined
  }

  private read(url: string): Fields {
    const file = fileURLToPath(url)
    const text = readAll(decode(openBytes(file, MOST_BYTES))).toString()
    const value = /\.json$/i.test(file) ? parseJson(text) : parseYaml(text)
    if (!isPlainObject(value))
      throw new InputError(`${file} holds ${describeType(value)}, and no schema.`)
    const id = value.$id ?? value.id
    if (typeof id === 'string') this.bases.set(id.replace(/#$/, ''), url)
    this.dialects.push(String((value.openapi ?? value.$schema ?? '') as string))
    for (const key of ['$id', 'id', '$schema'])
      if (typeof value[key] === 'string') Reflect.deleteProperty(value, key)
    return value
  }
}

function parseYaml(text: string): unknown {
  const { parse } = require('yaml') as typeof import('yaml')
  try {
    return parse(text, { merge: true, logLevel: 'error' })
  } catch (error) {
    throw new InputError(`broken YAML: ${(error as Error).message.replace(/:?\n[^]*/, '')}`)
  }
}

/** What a JSON pointer such as `#/components/schemas/Order` leads to. */
export function pointInto(document: unknown, hash: string): unknown {
  let [part, walked] = [document, '#']
  for (const key of keysOfPointer(decodeURIComponent(hash.slice(1)))) {
    if (!isObject(part) || !Object.hasOwn(part, key)) {
      const keys = isObject(part) ? Object.keys(part).map((one) => one.replaceAll('/', '~1')) : []
      throw new InputError(
        `there is no "${key}" in ${walked}, which has: ${listOf(keys) || 'nothing'}.`,
      )
    }
    ;[part, walked] = [part[key], `${walked}/${key}`]
  }
  return part
}

export function keysOfPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}
