import { inspect, types } from 'node:util'
import { type Fields, isObject, isRecord, tagOf } from '../values/kinds'
import { isMapLike } from '../values/members'
import { isPattern } from '../values/patterns/find-pattern'
import { Pattern } from '../values/patterns/pattern'
import { hasHiddenState, hasOwnState, readVisibleState } from '../values/visible-state'
import { REDACTED } from './mask/secrets'
import { clip } from './text'

const MOST_MEMBERS = 30
const MOST_DEPTH = 5
const MOST_VALUES = 200
const MOST_CHARACTERS = 1000
const MOST_GETTERS = 8

/** Has its say on each part of a value, before that part is cut. */
export interface Masker {
  hides(key: unknown, owner: object): boolean
  hidesNumber(value: number | bigint): boolean
  text(text: string): string
}

/** A value that is text already, and is shown as it is. */
export class DisplayText {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  static of(value: unknown, censor?: Masker): DisplayText {
    try {
      return value instanceof DisplayText
        ? value
        : new DisplayText(inline(new Pruning(censor).copy(value)))
    } catch {
      return new DisplayText('<unreadable>')
    }
  }

  get text(): string {
    return this.#text
  }

  [inspect.custom](): string {
    return this.#text.replaceAll('\n', '\\n')
  }
}

const ONE_LINE = { breakLength: Infinity, compact: true, depth: null, colors: false }

export function inline(pruned: unknown): string {
  return inspect(pruned, ONE_LINE)
}

/** Makes a small copy of a value, fit for `util.inspect`: bounded, and without stack traces. */
class Pruning {
  private readonly above = new Set<object>()
  private budget = MOST_VALUES

  constructor(private readonly censor: Masker | undefined) {}

  copy(value: unknown): unknown {
    this.budget--
    if (typeof value === 'string') return this.text(value)
    if (typeof value === 'function') return new DisplayText(value.name || '<anonymous function>')
    if (typeof value === 'number' || typeof value === 'bigint') {
      return this.censor?.hidesNumber(value) ? new DisplayText(REDACTED) : value
    }
    if (!isObject(value)) return value
    if (this.above.has(value)) return new DisplayText('[Circular]')
    if (this.above.size >= MOST_DEPTH || this.budget < 0) return new DisplayText('…')
    this.above.add(value)
    try {
      return this.copyObject(value)
    } catch {
      return new DisplayText('<unreadable>')
    } finally {
      this.above.delete(value)
    }
  }

  private text(text: string): string {
    return clip(this.censor ? this.censor.text(text) : text, MOST_CHARACTERS)
  }

  private member(owner: object, key: unknown, value: unknown): unknown {
    return this.censor?.hides(key, owner) ? new DisplayText(REDACTED) : this.copy(value)
  }

  private copyObject(value: Fields): unknown {
    if (types.isPromise(value)) return new DisplayText('Promise')
    if (isPattern(value)) {
      const { words, values } = Pattern.of(value)
      return new DisplayText(
        `(${[this.text(words), ...values.map((one) => inline(this.copy(one)))].join(' ')})`,
      )
    }
    if (types.isNativeError(value) || value instanceof Error) return this.copyError(value)
    if (Array.isArray(value)) {
      return copyItems<unknown>(value, value.length, (item, at) => this.member(value, at, item))
    }
    if (types.isSet(value)) {
      return tagged(
        `Set(${value.size})`,
        copyItems(value, value.size, (item) => this.copy(item)),
      )
    }
    if (isMapLike(value)) {
      const entry = ([key, item]: [unknown, unknown]): DisplayText =>
        new DisplayText(`${inline(this.copy(key))} => ${inline(this.member(value, key, item))}`)
      return tagged(tagOf(value), copyItems(value, value.size ?? [...value].length, entry))
    }
    if (value instanceof URL) return new DisplayText(`URL ${inline(this.copy(value.href))}`)
    if (!(inspect.custom in value)) {
      const shown = hasHiddenState(value) || !hasOwnState(value) ? this.copyView(value) : undefined
      if (shown) return shown
      if (isRecord(value)) return this.copyRecord(value)
    }
    return new DisplayText(
      this.text(inspect(value, { ...ONE_LINE, depth: 2, maxArrayLength: MOST_MEMBERS })),
    )
  }

  private copyError(error: Error & { errors?: unknown }): DisplayText {
    const head = `[${error.name}: ${this.text(String(error.message))}]`
    const more = Object.entries({ cause: error.cause, errors: error.errors }).filter(
      ([, one]) => one !== undefined,
    )
    return new DisplayText(
      more.length > 0 ? `${head} ${inline(this.copy(Object.fromEntries(more)))}` : head,
    )
  }

  /** An instance with private state is shown by its getters, if they are few, or else by its text. */
  private copyView(value: Fields): DisplayText | undefined {
    const view = [...readVisibleState(value)].filter(([, shown]) => shown !== undefined)
    const getters = view.filter(([name]) => /^[^[(]*$/.test(name))
    const [other] = view.filter((facet) => !getters.includes(facet))
    if (view.length === 0) return undefined
    const name = (value.constructor as { name?: string } | undefined)?.name ?? tagOf(value)
    if (other && (getters.length === 0 || getters.length > MOST_GETTERS) && !hasOwnState(value)) {
      return new DisplayText(`${name} ${inline(this.copy(other[1]))}`)
    }
    const fields = Object.fromEntries([
      ...Object.entries(value),
      ...(getters.length > 0 ? getters : view),
    ])
    return new DisplayText(`${name} ${inline(this.copyRecord(fields))}`)
  }

  private copyRecord(value: Fields): Fields {
    const result = Object.create(Object.getPrototypeOf(value) as object | null) as Fields
    const keys = [...Object.keys(value), ...Object.getOwnPropertySymbols(value)]
    for (const key of keys.slice(0, MOST_MEMBERS)) {
      // Descriptors, so that no getter runs.
      const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
      if ('value' in property) property.value = this.member(value, key, property.value)
      const name = typeof key === 'string' ? clip(this.text(key), 100) : key
      Object.defineProperty(result, name, { ...property, configurable: true })
    }
    if (keys.length > MOST_MEMBERS)
      result.more = new DisplayText(`… ${keys.length - MOST_MEMBERS} keys`)
    return result
  }
}

function copyItems<T>(
  items: Iterable<T>,
  size: number,
  copy: (item: T, at: number) => unknown,
): unknown[] {
  const result: unknown[] = []
  for (const item of items) {
    if (result.length === MOST_MEMBERS)
      return [...result, new DisplayText(`… ${size - MOST_MEMBERS} more`)]
    result.push(copy(item, result.length))
  }
  return result
}

function tagged(tag: string, items: unknown[]): DisplayText {
  return new DisplayText(`${tag} {${inline(items).slice(1, -1)}}`)
}
