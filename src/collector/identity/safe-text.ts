// An identity is committed in the baseline file, so each text in it is masked first. A hash is only
// ever made of masked text, because a short secret could be guessed from its hash.
import { createHash } from 'node:crypto'
import type { Draft } from '../../format/draft'
import type { Table } from '../../format/mask/gherkin'
import { findSecrets, maskValue } from '../../format/mask/mask'
import type { Redactor } from '../../format/mask/redactor'
import { REDACTED } from '../../format/mask/secrets'
import { DisplayText } from '../../format/prune'
import { show } from '../../format/show'
import { isLiteral, joinTokens, type SourceCall } from '../../format/source-call'
import { oneLine, truncate } from '../../format/text'
import { isObject, ownValueOf } from '../../values/kinds'

const MAX_LENGTH = 160
/** Two wide rows may differ only in their last column, so we read more than a message shows. */
const VALUE_LIMITS = { members: 1000, values: 2000 }

/** Returns one short line. A hash stands for the rest of a long text, so the rest still counts. */
export function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return oneLine(text)
  const hash = createHash('sha256').update(text).digest('base64url').slice(0, 8)
  return `${oneLine(truncate(text, MAX_LENGTH - 10))}#${hash}`
}

/** Turns the parts of one failure into text that holds no secret. */
export class SafeText {
  /** True if the compared values are secret as a whole. */
  readonly isSecretField: boolean
  /** True if a call reads a secret, as `equal(user.tokens, [])` does. Any item may then be one. */
  readonly namesSecret: boolean
  private readonly redactor: Redactor | undefined

  constructor(
    draft: Draft,
    redact: readonly string[],
    getTables: () => readonly Table[],
    calls: readonly SourceCall[],
    docString: string,
  ) {
    const found = findSecrets(draft, redact, getTables)
    this.redactor = found?.redactor
    this.isSecretField = found?.isSecretField ?? false
    const code = calls.map(({ tokens }) => joinTokens(tokens))
    for (const text of [...code, docString]) this.redactor?.collectFromText(text, true)
    // The key of an object, as in `{ tokens: [] }`, is masked by its path instead.
    this.namesSecret = calls.some(({ tokens }) =>
      tokens.some((token, at) => tokens[at + 1] !== ':' && this.isSecretName(token)),
    )
  }

  isSecretName(name: unknown): boolean {
    return this.redactor?.names.matches(name) ?? false
  }

  text(text: string): string {
    return this.redactor?.maskText(text) ?? text
  }

  /** Shows a value that was found at `path`. The text can be long, so pass it through `shorten`. */
  value(value: unknown, path = ''): string {
    if (this.isSecretField || this.isSecretName(path)) return REDACTED
    this.redactor?.collect(value)
    if (isObject(value)) return DisplayText.of(value, this.redactor, VALUE_LIMITS).text
    const masked = this.redactor ? maskValue(value, this.redactor) : value
    return typeof masked === 'string' ? `'${masked}'` : show(masked)
  }

  /** Shows a field of an object. The other fields may reveal that its value is a secret. */
  member(owner: object, name: string): string {
    if (this.isSecretName(name)) return REDACTED
    this.redactor?.collect(owner)
    const value = ownValueOf(owner, name)
    return this.isKnownSecret(String(value))
      ? REDACTED
      : show(typeof value === 'string' ? this.text(value) : value)
  }

  /** In `equal(user.password, 'abc')` any literal may be the secret, so all of them are masked. */
  call({ tokens }: SourceCall): string {
    if (!this.redactor) return joinTokens(tokens)
    const hidesAll = this.isSecretField || tokens.some((token) => this.isSecretName(token))
    const isSecret = (token: string): boolean =>
      hidesAll || this.text(token) !== token || this.isKnownSecret(token.replace(/^'|'$/g, ''))
    return joinTokens(tokens.map((one) => (isLiteral(one) && isSecret(one) ? REDACTED : one)))
  }

  row(cells: readonly string[], header: readonly string[]): string {
    const masked = cells.map((cell, index) => {
      if (this.isSecretName(header[index]) || this.isKnownSecret(cell)) return REDACTED
      const mayHoldSecret = this.isSecretField || cells.some((one) => this.isSecretName(one))
      return mayHoldSecret && !this.isSecretName(cell) ? REDACTED : this.text(cell)
    })
    return `| ${masked.join(' | ')} |`
  }

  table(table: Table): string {
    return table.map((cells) => this.row(cells, table[0] as string[])).join(' ')
  }

  private isKnownSecret(text: string): boolean {
    return this.redactor?.secrets.has(text) ?? false
  }
}
