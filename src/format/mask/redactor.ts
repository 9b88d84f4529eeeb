import { types } from 'node:util'
import { type Fields, isObject, ownValueOf } from '../../values/kinds'
import { isMapLike } from '../../values/members'
import { hasHiddenState, readVisibleState, symbolsOf } from '../../values/visible-state'
import type { Masker } from '../prune'
import { findNamedSecrets } from './named-in-text'
import type { SecretNames } from './names'
import { REDACTED, Secrets } from './secrets'

const MAX_VISITED = 50_000
const NAME_KEYS = ['name', 'key', 'Name', 'Key']
const VALUE_KEY = /^values?$/i

/**
 * Masks the secrets of one failure, in two phases. First the `collect` methods find the secrets in
 * all parts of the failure. Then each secret is masked wherever it appears, even without its name.
 */
export class Redactor implements Masker {
  readonly secrets = new Secrets()
  // An object is visited again if we later reach it through a secret name.
  private readonly visitedAsPlain = new Set<object>()
  private readonly visitedAsSecret = new Set<object>()

  constructor(readonly names: SecretNames) {}

  /** Collects every secret inside a value. If `isRootSecret` is true, the whole value is secret. */
  collect(root: unknown, isRootSecret = false): void {
    const queue: [unknown, boolean][] = [[root, isRootSecret]]
    for (const [value, isSecret] of queue) {
      const visited = isSecret ? this.visitedAsSecret : this.visitedAsPlain
      try {
        if (!isObject(value)) this.collectFromPrimitive(value, isSecret)
        else if (isSecret && types.isUint8Array(value)) this.collectFromBytes(Buffer.from(value))
        else if (!ArrayBuffer.isView(value) && !visited.has(value)) {
          visited.add(value)
          for (const [key, member] of membersOf(value)) {
            if (queue.length >= MAX_VISITED) break
            queue.push([member, isSecret || this.isSecretMember(key, value)])
          }
        }
      } catch {
        // A value that cannot be read is not shown either, so it cannot leak.
      }
    }
  }

  /**
   * Collects the secrets in a text. If the text is code, unquoted values are ignored, because
   * `input` in `password: input` is a variable and not the secret.
   */
  collectFromText(text: string, isCode = false): void {
    for (const { value, isQuoted } of findNamedSecrets(text, this.names)) {
      if (isCode && !isQuoted) continue
      this.secrets.add(value)
      for (const decoded of decodingsOf(value)) this.collect(decoded, true)
    }
  }

  /**
   * Returns true if the key has a secret name, or if the member is the value that belongs to a
   * secret name, as in `['token', 'abc']` or `{ name: 'token', value: 'abc' }`.
   */
  isSecretMember(key: unknown, owner: object): boolean {
    if (this.names.matches(key)) return true
    if (Array.isArray(owner)) return this.isValueOfPair(owner as unknown[], key as number)
    const isValue = typeof key === 'string' && VALUE_KEY.test(key)
    return isValue && NAME_KEYS.some((name) => this.names.matches(ownValueOf(owner, name)))
  }

  isSecretNumber(value: number | bigint): boolean {
    return this.secrets.hasDistinctive(String(value))
  }

  maskText(text: string): string {
    let masked = ''
    let maskedUpTo = 0
    for (const { from, to } of findNamedSecrets(text, this.names)) {
      masked += text.slice(maskedUpTo, Math.max(from, maskedUpTo)) + REDACTED
      maskedUpTo = to
    }
    return this.secrets.mask(masked + text.slice(maskedUpTo))
  }

  /**
   * Returns true if the item follows a secret name in a pair, or in a flat list of pairs such as
   * `rawHeaders`. A longer list of plain words, such as column names, does not count.
   */
  private isValueOfPair(list: unknown[], index: number): boolean {
    if (index % 2 !== 1 || list.length % 2 !== 0 || !this.names.matches(list[index - 1]))
      return false
    return list.length === 2 || !/^[a-z_]{1,15}$/i.test(String(list[index]))
  }

  private collectFromPrimitive(value: unknown, isSecret: boolean): void {
    if (typeof value === 'string') {
      if (isSecret) this.secrets.add(value)
      else this.collectFromText(value)
    } else if (isSecret && (typeof value === 'number' || typeof value === 'bigint')) {
      this.secrets.add(String(value))
    }
  }

  private collectFromBytes(bytes: Buffer): void {
    for (const encoding of ['utf8', 'hex', 'base64'] as const) {
      this.secrets.add(bytes.toString(encoding))
    }
  }
}

function* membersOf(value: Fields): Iterable<readonly [unknown, unknown]> {
  if (value instanceof URL) {
    yield* [['', value.href] as const, ...value.searchParams]
    return
  }
  if (Array.isArray(value) || types.isSet(value) || isMapLike(value)) {
    yield* value.entries()
    return
  }
  if (types.isNativeError(value)) {
    for (const key of ['message', 'cause', 'errors']) yield [key, ownValueOf(value, key)]
  }
  for (const key of [...Object.keys(value), ...symbolsOf(value)]) {
    yield [key, ownValueOf(value, key)]
  }
  if (hasHiddenState(value)) yield* readVisibleState(value)
}

/**
 * Returns the values that a text may stand for when it is read as JSON, unescaped or URL-decoded.
 */
function decodingsOf(text: string): unknown[] {
  const unescape = (escaped: string): string => JSON.parse(`"${escaped}"`) as string
  const decoders = [
    () => (/^[[{]/.test(text) ? (JSON.parse(text) as unknown) : undefined),
    () => unescape(text),
    () => unescape(unescape(text)),
    () => unescape(unescape(unescape(text))),
    () => decodeURIComponent(text.replaceAll('+', ' ')),
    // An unquoted value may include the rest of a sentence. So we also take its first word, if
    // that word contains something other than letters.
    () => /^[^\s"']*[^\sa-z"'][^\s"']*/i.exec(text.slice(0, 200))?.[0],
  ]
  return decoders.map((decode) => {
    try {
      return decode()
    } catch {
      return undefined
    }
  })
}
