// Writes a value that is new to a golden file.
import { types } from 'node:util'
import { timestamp } from '../collector/clock'
import type { Redactor } from '../format/mask/redactor'
import { describeType, type Fields, isObject, isPlainObject, isRecord } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { joinPath } from '../values/path'
import { isDate, isUuid } from '../values/predicates'

const HOUR = 3_600_000

/** A value must not be recorded. The message says why, and shows no value. */
export class NotRecordable extends Error {}

export interface WriteRules {
  /** Knows the secrets of the whole value. It is undefined if the option `redact` names none. */
  readonly redactor: Redactor | undefined
  readonly isMatch: boolean
  readonly isIgnored: (path: string) => boolean
}

/** Says how the text around a new value is laid out. */
export interface Style {
  /** The line end and the indentation of the value's own line. Without it, all is on one line. */
  readonly lineStart?: string
  /** One level of indentation. */
  readonly indent: string
  /** What follows a colon, and a comma within a line. */
  readonly space: string
}

/** A value, and the place where it was found. */
export interface Found {
  readonly value: unknown
  readonly path: string
  readonly isSecret: boolean
}

export class JsonWriter {
  private readonly ancestors = new Set<object>()

  constructor(private readonly rules: WriteRules) {}

  /** Returns a field or an item of a value. */
  memberOf({ value, path, isSecret }: Found, key: string | number): Found {
    const owner = value as Fields
    return {
      value: types.isMap(owner) ? owner.get(key) : owner[key],
      path: joinPath(path, key),
      isSecret: isSecret || Boolean(this.rules.redactor?.isSecretMember(key, owner)),
    }
  }

  /**
   * Returns the text of a value. `model` is what the file has in its place, or in the item beside
   * it. Under `match`, only the fields that the model names are written.
   */
  write(found: Found, style: Style, model?: unknown): string {
    const { value, path } = found
    // An ignored item cannot be left out, because the length of its list counts.
    if (value === null || this.rules.isIgnored(path)) return 'null'
    if (value === undefined) throw new NotRecordable(`${path || 'the value'} is undefined`)
    if (found.isSecret || this.holdsSecret(value)) return '(exists)'
    // An id or a time that the file spells out was meant to be checked exactly.
    if (isUuid(value) === true && isUuid(model) !== true) return '(is a uuid)'
    if (isRecent(value) && !isDate(model)) return '(is a date)'
    if (typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value)
    if (Object.is(value, -0)) return '-0'
    if (typeof value === 'bigint' || Number.isFinite(value)) return String(value)
    const isObjectOrList = this.rules.isMatch ? isRecord(value) : isPlainObject(value)
    if (!isObjectOrList && !Array.isArray(value)) {
      const what = typeof value === 'number' ? String(value) : describeType(value)
      throw new NotRecordable(`${path || 'the value'} is ${what}, which JSON cannot hold`)
    }
    if (this.ancestors.has(value)) throw new NotRecordable(`${path} contains itself`)
    this.ancestors.add(value)
    const text = this.writeMembers(found, style, model)
    this.ancestors.delete(value)
    return text
  }

  /** Returns the quoted key of a field, with its colon. The keys of a secret are secret too. */
  label(key: string, owner: Found, style: Style): string {
    if (owner.isSecret || this.holdsSecret(key)) {
      throw new NotRecordable('the name of a field holds a secret')
    }
    return `${JSON.stringify(key)}:${style.space}`
  }

  private writeMembers(found: Found, style: Style, model: unknown): string {
    const { value, path } = found
    const { lineStart, indent, space } = style
    const inner = { ...style, lineStart: lineStart && lineStart + indent }
    let members: string[]
    if (Array.isArray(value)) {
      members = Array.from(value, (_, index) => this.write(this.memberOf(found, index), inner))
    } else {
      const all = fieldsOf(value as object).filter(
        (key) => !this.rules.isIgnored(joinPath(path, key)),
      )
      const named = this.rules.isMatch && isPlainObject(model) ? Object.keys(model) : []
      const common = named.filter((key) => all.includes(key))
      members = (common.length > 0 ? common : all).map((key) => {
        const innerModel = common.length > 0 ? (model as Fields)[key] : undefined
        const member = this.write(this.memberOf(found, key), inner, modelOfFields(innerModel))
        return this.label(key, found, style) + member
      })
    }
    const [open, close] = Array.isArray(value) ? '[]' : '{}'
    const padding = inner.lineStart ?? (Array.isArray(value) ? '' : space)
    if (members.length === 0) return `${open}${close}`
    const body = members.join(`,${inner.lineStart ?? space}`)
    return `${open}${padding}${body}${lineStart ?? padding}${close}`
  }

  private holdsSecret(value: unknown): boolean {
    const { redactor } = this.rules
    if (!redactor) return false
    if (typeof value === 'string') return redactor.maskText(value) !== value
    return (
      (typeof value === 'number' || typeof value === 'bigint') && redactor.isSecretNumber(value)
    )
  }
}

/** A neighbour says which fields to write, but not whether an id is to be checked exactly. */
export function modelOfFields(neighbour: unknown): unknown {
  return isObject(neighbour) ? neighbour : undefined
}

/** Returns true for a time within an hour of now. A date without a time of day is not one. */
function isRecent(value: unknown): boolean {
  if (!isDate(value) || (typeof value === 'string' && !value.includes(':'))) return false
  const time = new Date(value as string | Date).getTime()
  return Math.abs(time - Date.parse(timestamp())) <= HOUR
}
