import { inspect, types } from 'node:util'
import { type Fields, isNamedList, isObject, isRecord, tagOf } from '../values/kinds'
import type { Redactor } from './redactor'
import { clip } from './text'

const MOST_MEMBERS = 30
const MOST_DEPTH = 5
const MOST_VALUES = 200
const MOST_CHARACTERS = 1000

/** A small copy of a value, fit for `util.inspect`: bounded, redacted, and without stack traces. */
export function prune(root: unknown, redactor?: Redactor): unknown {
  const above = new Set<object>()
  let budget = MOST_VALUES

  function copy(value: unknown): unknown {
    budget--
    if (typeof value === 'string') return maskedStart(value, MOST_CHARACTERS, redactor)
    if (typeof value === 'function') return literal(value.name || '<anonymous function>')
    if (!isObject(value)) return value
    if (above.has(value)) return literal('[Circular]')
    if (above.size >= MOST_DEPTH || budget < 0) return literal('…')
    above.add(value)
    try {
      return copyObject(value)
    } catch {
      return literal('<unreadable>')
    } finally {
      above.delete(value)
    }
  }

  function copyMember(key: unknown, value: unknown): unknown {
    return redactor?.hidesKey(key) ? literal(redactor.hide(value)) : copy(value)
  }

  function copyObject(value: Fields): unknown {
    if (types.isPromise(value)) return literal('Promise')
    if (types.isNativeError(value) || value instanceof Error) {
      return literal(`[${value.name}: ${copy(String(value.message)) as string}]`)
    }
    if (Array.isArray(value)) return copyItems(value, value.length, copy)
    if (types.isSet(value)) return tagged(`Set(${value.size})`, copyItems(value, value.size, copy))
    if (types.isMap(value) || isNamedList(value)) {
      const entries = copyItems<[unknown, unknown]>(
        value,
        value.size ?? [...value].length,
        ([key, item]) => literal(`${inline(copy(key))} => ${inline(copyMember(key, item))}`),
      )
      return tagged(tagOf(value), entries)
    }
    if (value instanceof URL) return literal(`URL ${inline(copy(value.href))}`)
    if (isRecord(value) && !(inspect.custom in value)) return copyRecord(value)
    const text = inspect(value, { ...ONE_LINE, depth: 2, maxArrayLength: MOST_MEMBERS })
    return literal(maskedStart(text, MOST_CHARACTERS, redactor))
  }

  function copyRecord(value: Fields): Fields {
    const result = Object.create(Object.getPrototypeOf(value) as object | null) as Fields
    const keys = [...Object.keys(value), ...Object.getOwnPropertySymbols(value)]
    for (const key of keys.slice(0, MOST_MEMBERS)) {
      // Descriptors, so that no getter runs.
      const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
      if ('value' in property) property.value = copyMember(key, property.value)
      Object.defineProperty(result, typeof key === 'string' ? clip(key, 100) : key, {
        ...property,
        configurable: true,
      })
    }
    if (keys.length > MOST_MEMBERS) result.more = literal(`… ${keys.length - MOST_MEMBERS} keys`)
    return result
  }

  return copy(root)
}

/** Masks before it cuts, since half a secret would not be recognised. */
export function maskedStart(text: string, most: number, redactor?: Redactor): string {
  return clip(redactor ? redactor.mask(text.slice(0, most + 10_000)) : text, most)
}

const ONE_LINE = { breakLength: Infinity, compact: true, depth: null, colors: false }

export function inline(pruned: unknown): string {
  return inspect(pruned, ONE_LINE)
}

function copyItems<T>(items: Iterable<T>, size: number, copy: (item: T) => unknown): unknown[] {
  const result: unknown[] = []
  for (const item of items) {
    if (result.length === MOST_MEMBERS) return [...result, literal(`… ${size - MOST_MEMBERS} more`)]
    result.push(copy(item))
  }
  return result
}

function tagged(tag: string, items: unknown[]): unknown {
  return literal(`${tag} {${inline(items).slice(1, -1)}}`)
}

function literal(text: string): unknown {
  return { [inspect.custom]: () => text.replaceAll('\n', '\\n') }
}
