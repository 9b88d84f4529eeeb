import { types } from 'node:util'
import { type Fields, isObject, ownValueOf } from '../../values/kinds'
import { isMapLike } from '../../values/members'
import { hasHiddenState, readVisibleState, symbolsOf } from '../../values/visible-state'
import type { Masker } from '../prune'
import { findNamed } from './named-in-text'
import type { SecretNames } from './names'
import { REDACTED, Secrets } from './secrets'

const MOST_VISITED = 50_000
const NAME_KEYS = ['name', 'key', 'Name', 'Key']
const VALUE_KEY = /^values?$/i

/** Knows the secrets of one failure. First it learns from all that the failure holds; then it masks. */
export class Redactor implements Masker {
  readonly secrets = new Secrets()
  private readonly visited = [new Set<object>(), new Set<object>()]

  constructor(readonly names: SecretNames) {}

  /** Takes in each secret in a value. With `isSecret`, the whole value is one. */
  learn(root: unknown, isSecret = false): void {
    const waiting: [unknown, boolean][] = [[root, isSecret]]
    for (const [value, isHidden] of waiting) {
      try {
        if (!isObject(value)) this.learnPlain(value, isHidden)
        else if (isHidden && types.isUint8Array(value)) this.learnBytes(Buffer.from(value))
        else if (!ArrayBuffer.isView(value) && !this.visited[Number(isHidden)]?.has(value)) {
          this.visited[Number(isHidden)]?.add(value)
          for (const [key, member] of membersOf(value)) {
            if (waiting.length >= MOST_VISITED) break
            waiting.push([member, isHidden || this.hides(key, value)])
          }
        }
      } catch {
        // What cannot be read is not shown either.
      }
    }
  }

  /** In a line of code, what follows `password:` without quotes is no value. */
  learnText(text: string, isCode = false): void {
    for (const { value, isQuoted } of findNamed(text, this.names)) {
      if (isCode && !isQuoted) continue
      this.secrets.add(value)
      for (const meant of readingsOf(value)) this.learn(meant, true)
    }
  }

  hides(key: unknown, owner: object): boolean {
    if (this.names.hides(key)) return true
    if (Array.isArray(owner)) return this.isValueOfPair(owner as unknown[], key as number)
    const isValue = typeof key === 'string' && VALUE_KEY.test(key)
    return isValue && NAME_KEYS.some((name) => this.names.hides(ownValueOf(owner, name)))
  }

  hidesNumber(value: number | bigint): boolean {
    return this.secrets.isTelling(String(value))
  }

  text(text: string): string {
    let masked = ''
    let done = 0
    for (const { from, to } of findNamed(text, this.names)) {
      masked += text.slice(done, Math.max(from, done)) + REDACTED
      done = to
    }
    return this.secrets.mask(masked + text.slice(done))
  }

  /** A pair, or a flat list of pairs such as `rawHeaders`. A mere list of names is neither. */
  private isValueOfPair(list: unknown[], at: number): boolean {
    if (at % 2 !== 1 || list.length % 2 !== 0 || !this.names.hides(list[at - 1])) return false
    return list.length === 2 || !/^[a-z_]{1,15}$/i.test(String(list[at]))
  }

  private learnPlain(value: unknown, isHidden: boolean): void {
    if (typeof value === 'string') {
      if (isHidden) this.secrets.add(value)
      else this.learnText(value)
    } else if (isHidden && (typeof value === 'number' || typeof value === 'bigint')) {
      this.secrets.add(String(value))
    }
  }

  private learnBytes(bytes: Buffer): void {
    for (const encoding of ['utf8', 'hex', 'base64'] as const)
      this.secrets.add(bytes.toString(encoding))
  }
}

function* membersOf(value: Fields): Iterable<readonly [unknown, unknown]> {
  if (value instanceof URL) return yield* [['', value.href] as const, ...value.searchParams]
  if (Array.isArray(value) || types.isSet(value) || isMapLike(value)) return yield* value.entries()
  if (types.isNativeError(value)) {
    for (const key of ['message', 'cause', 'errors']) yield [key, ownValueOf(value, key)]
  }
  for (const key of [...Object.keys(value), ...symbolsOf(value)])
    yield [key, ownValueOf(value, key)]
  if (hasHiddenState(value)) yield* readVisibleState(value)
}

/** What the text of a value stands for, once its escapes are read. */
function readingsOf(text: string): unknown[] {
  const unescape = (one: string): string => JSON.parse(`"${one}"`) as string
  const readers = [
    () => (/^[[{]/.test(text) ? (JSON.parse(text) as unknown) : undefined),
    () => unescape(text),
    () => unescape(unescape(text)),
    () => unescape(unescape(unescape(text))),
    () => decodeURIComponent(text.replaceAll('+', ' ')),
    () => /^[^\s"']*[^\sa-z"'][^\s"']*/i.exec(text.slice(0, 200))?.[0],
  ]
  return readers.map((read) => {
    try {
      return read()
    } catch {
      return undefined
    }
  })
}
