import { statSync } from 'node:fs'
import { decode } from '../data/files/decode'
import { openBytes, readAll } from '../data/files/text-bytes'
import { InputError } from '../data/input-error'
import { parseJson } from '../data/parse-json'
import { unmocked } from '../format/unmocked'
import { describeType } from '../values/kinds'
import { isSchemaValue } from './keywords'

const MAX_BYTES = 64 * 2 ** 20

export interface ParsedFile {
  readonly value: unknown
  /** This changes when the file does. */
  readonly stamp: string
}

const parsedFiles = new Map<string, ParsedFile>()

export function stampOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file)
    return `${mtimeMs} ${size}`
  } catch {
    // Reading the file will say what is wrong with it.
    return ''
  }
}

/** Parses a JSON or YAML file. It is parsed again only if it has changed. */
export function readDocument(file: string): ParsedFile {
  const stamp = stampOf(file)
  const known = parsedFiles.get(file)
  if (known?.stamp === stamp) return known
  const text = readAll(decode(openBytes(file, MAX_BYTES))).toString()
  const value = /\.json$/i.test(file) ? parseJson(text) : parseYaml(text)
  if (!isSchemaValue(value)) {
    throw new InputError(`${file} holds ${describeType(value)}, which is not a schema.`)
  }
  parsedFiles.set(file, { value, stamp })
  return { value, stamp }
}

function parseYaml(text: string): unknown {
  const yaml = unmocked(() => require('yaml') as typeof import('yaml'))
  try {
    const document = yaml.parseDocument(text, { merge: true, logLevel: 'error', intAsBigInt: true })
    if (document.errors[0]) throw document.errors[0]
    // As in JSON, an integer is a bigint only if a number cannot hold it.
    yaml.visit(document, {
      Scalar(_, node) {
        if (typeof node.value === 'bigint' && Number.isSafeInteger(Number(node.value))) {
          node.value = Number(node.value)
        }
      },
    })
    // The aliases of an anchor share one object, so their number needs no limit.
    return document.toJS({ maxAliasCount: -1 })
  } catch (error) {
    throw new InputError(`broken YAML: ${(error as Error).message.replace(/:?\n[^]*/, '')}`)
  }
}
