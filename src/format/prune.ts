// Turns any value into a short text. We first make a small copy of the value and then print that
// copy, so even a huge value is fast to show.
import { inspect, types } from 'node:util'
import { type Fields, isObject, isRecord, tagOf } from '../values/kinds'
import { isMapLike } from '../values/members'
import { isPattern } from '../values/patterns/find-pattern'
import { Pattern } from '../values/patterns/pattern'
import { hasHiddenState, hasOwnState, readVisibleState } from '../values/visible-state'
import { REDACTED } from './mask/secrets'
import { truncate } from './text'

/** Says how many members of one object or list are copied, and how many values in all. */
interface Limits {
  readonly members: number
  readonly values: number
}

const DISPLAY_LIMITS: Limits = { members: 30, values: 200 }
const MAX_DEPTH = 5
const MAX_TEXT_LENGTH = 1000
const MAX_GETTERS = 8

/** Masks secrets. It sees each part of a value before that part is shortened. */
export interface Masker {
  isSecretMember(key: unknown, owner: object): boolean
  isSecretNumber(value: number | bigint): boolean
  maskText(text: string): string
}

/** Wraps a text that is ready to be shown, so that it is printed without quotes. */
export class DisplayText {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  /** Converts any value. It never throws. */
  static of(value: unknown, masker?: Masker, limits = DISPLAY_LIMITS): DisplayText {
    try {
      if (value instanceof DisplayText) return value
      return new DisplayText(inspectInline(new Pruner(masker, limits).copy(value)))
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

const ONE_LINE = {
  breakLength: Infinity,
  compact: true,
  depth: null,
  maxArrayLength: null,
  colors: false,
}

export function inspectInline(pruned: unknown): string {
  return inspect(pruned, ONE_LINE)
}

/** Makes a copy of a value for `util.inspect`. The copy has a limited size and no stack traces. */
class Pruner {
  private readonly ancestors = new Set<object>()
  private readonly maxMembers: number
  private remainingValues: number

  constructor(
    private readonly masker: Masker | undefined,
    limits: Limits,
  ) {
    this.maxMembers = limits.members
    this.remainingValues = limits.values
  }

  copy(value: unknown): unknown {
    this.remainingValues--
    if (typeof value === 'string') return this.copyText(value)
    if (typeof value === 'function') return new DisplayText(value.name || '<anonymous function>')
    if (typeof value === 'number' || typeof value === 'bigint') {
      return this.masker?.isSecretNumber(value) ? new DisplayText(REDACTED) : value
    }
    if (!isObject(value)) return value
    if (this.ancestors.has(value)) return new DisplayText('[Circular]')
    if (this.ancestors.size >= MAX_DEPTH || this.remainingValues < 0) return new DisplayText('…')
    this.ancestors.add(value)
    try {
      return this.copyObject(value)
    } catch {
      return new DisplayText('<unreadable>')
    } finally {
      this.ancestors.delete(value)
    }
  }

  private copyText(text: string): string {
    return truncate(this.masker ? this.masker.maskText(text) : text, MAX_TEXT_LENGTH)
  }

  private copyMember(owner: object, key: unknown, value: unknown): unknown {
    return this.masker?.isSecretMember(key, owner) ? new DisplayText(REDACTED) : this.copy(value)
  }

  private copyObject(value: Fields): unknown {
    if (types.isPromise(value)) return new DisplayText('Promise')
    if (isPattern(value)) {
      const { words, values } = Pattern.of(value)
      const parts = [this.copyText(words), ...values.map((item) => inspectInline(this.copy(item)))]
      return new DisplayText(`(${parts.join(' ')})`)
    }
    if (types.isNativeError(value) || value instanceof Error) return this.copyError(value)
    if (Array.isArray(value)) {
      return this.copyItems<unknown>(value, value.length, (item, index) =>
        this.copyMember(value, index, item),
      )
    }
    if (types.isSet(value)) {
      const items = this.copyItems(value, value.size, (item) => this.copy(item))
      return formatCollection(`Set(${value.size})`, items)
    }
    if (isMapLike(value)) {
      const copyEntry = ([key, item]: [unknown, unknown]): DisplayText =>
        new DisplayText(
          `${inspectInline(this.copy(key))} => ${inspectInline(this.copyMember(value, key, item))}`,
        )
      return formatCollection(
        tagOf(value),
        this.copyItems(value, value.size ?? [...value].length, copyEntry),
      )
    }
    if (value instanceof URL) return new DisplayText(`URL ${inspectInline(this.copy(value.href))}`)
    if (!(inspect.custom in value)) {
      const needsAccessors = hasHiddenState(value) || !hasOwnState(value)
      const visibleState = needsAccessors ? this.copyVisibleState(value) : undefined
      if (visibleState) return visibleState
      if (isRecord(value)) return this.copyRecord(value)
    }
    const inspected = inspect(value, { ...ONE_LINE, depth: 2, maxArrayLength: this.maxMembers })
    return new DisplayText(this.copyText(inspected))
  }

  private copyError(error: Error & { errors?: unknown }): DisplayText {
    const head = `[${error.name}: ${this.copyText(String(error.message))}]`
    const details = Object.entries({ cause: error.cause, errors: error.errors }).filter(
      ([, value]) => value !== undefined,
    )
    if (details.length === 0) return new DisplayText(head)
    return new DisplayText(`${head} ${inspectInline(this.copy(Object.fromEntries(details)))}`)
  }

  /**
   * Shows an instance with private state by its getters, if it has only a few. Otherwise it uses
   * the result of a call such as `toJSON()` or `toString()`.
   */
  private copyVisibleState(value: Fields): DisplayText | undefined {
    const state = [...readVisibleState(value)].filter(([, result]) => result !== undefined)
    const getters = state.filter(([name]) => /^[^[(]*$/.test(name))
    const [firstCall] = state.filter((entry) => !getters.includes(entry))
    if (state.length === 0) return undefined
    const name = (value.constructor as { name?: string } | undefined)?.name ?? tagOf(value)
    const hasFewGetters = getters.length > 0 && getters.length <= MAX_GETTERS
    if (firstCall && !hasFewGetters && !hasOwnState(value)) {
      return new DisplayText(`${name} ${inspectInline(this.copy(firstCall[1]))}`)
    }
    const fields = Object.fromEntries([
      ...Object.entries(value),
      ...(getters.length > 0 ? getters : state),
    ])
    return new DisplayText(`${name} ${inspectInline(this.copyRecord(fields))}`)
  }

  private copyRecord(value: Fields): Fields {
    const result = Object.create(Object.getPrototypeOf(value) as object | null) as Fields
    const keys = [...Object.keys(value), ...Object.getOwnPropertySymbols(value)]
    for (const key of keys.slice(0, this.maxMembers)) {
      // We copy property descriptors and not values, so that no getter runs.
      const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
      if ('value' in property) property.value = this.copyMember(value, key, property.value)
      const name = typeof key === 'string' ? truncate(this.copyText(key), 100) : key
      Object.defineProperty(result, name, { ...property, configurable: true })
    }
    if (keys.length > this.maxMembers) {
      result.more = new DisplayText(`… ${keys.length - this.maxMembers} keys`)
    }
    return result
  }

  private copyItems<T>(
    items: Iterable<T>,
    size: number,
    copy: (item: T, index: number) => unknown,
  ): unknown[] {
    const result: unknown[] = []
    for (const item of items) {
      if (result.length === this.maxMembers) {
        return [...result, new DisplayText(`… ${size - this.maxMembers} more`)]
      }
      result.push(copy(item, result.length))
    }
    return result
  }
}

/** Formats a Set or a Map, as in `Set(1) { 'a' }`. */
function formatCollection(tag: string, items: unknown[]): DisplayText {
  return new DisplayText(`${tag} {${inspectInline(items).slice(1, -1)}}`)
}
