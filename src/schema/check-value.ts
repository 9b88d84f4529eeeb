// The keywords that look at a value itself, and not at its members.
import { show } from '../format/show'
import type { Evaluation } from './evaluation'
import { FORMATS, regExpOf } from './formats'
import {
  isMultipleOf,
  isOfType,
  isSameJson,
  type JsonNumber,
  jsonTypeOf,
  roundedLike,
} from './json-values'

export function isNullable({ schema, keywords }: Evaluation): boolean {
  return schema.resource.dialect.nullableKeywords.some((keyword) => keywords[keyword] === true)
}

export function checkType(it: Evaluation): void {
  if (it.keywords.type === undefined) return
  const types = [it.keywords.type].flat() as string[]
  if (types.some((type) => isOfType(it.value, type))) return
  if (it.value === null && isNullable(it)) return
  it.fail('type', `must be ${types.join()}${it.value === null ? explainNull(it) : ''}`)
}

export function checkAllowedValues(it: Evaluation): void {
  const { keywords, value } = it
  if (it.schema.has('const') && !isSameJson(value, keywords.const)) {
    it.fail('const', `must be equal to constant: ${show(keywords.const)}`)
  }
  if (Array.isArray(keywords.enum) && !keywords.enum.some((one) => isSameJson(value, one))) {
    const note =
      value === null && isNullable(it) ? '; with nullable, enum must still list null' : ''
    // An enum of one value is how OpenAPI 3.0 writes a constant.
    it.fail(
      keywords.enum.length === 1 ? 'const' : 'enum',
      `must be equal to one of the allowed values: ${show(keywords.enum)}${note}`,
    )
  }
}

/** Says why null is refused where a schema seems to allow it. */
function explainNull(it: Evaluation): string {
  const { nullableKeywords } = it.schema.resource.dialect
  for (const { fields } of [it.schema, ...it.enclosing()]) {
    const keyword = ['nullable', 'x-nullable'].find((name) => fields[name] === true)
    if (!keyword) continue
    if (nullableKeywords.includes(keyword)) {
      return `; ${keyword} does not reach into allOf, anyOf, oneOf or $ref, so the schema there needs it too`
    }
    return nullableKeywords.length === 0
      ? `; OpenAPI 3.1 has no ${keyword}, so add "null" to the type`
      : `; only Swagger 2.0 has ${keyword}, so write nullable`
  }
  return ''
}

const RELATIONS = {
  '<=': (a: JsonNumber, b: JsonNumber) => a <= b,
  '>=': (a: JsonNumber, b: JsonNumber) => a >= b,
  '<': (a: JsonNumber, b: JsonNumber) => a < b,
  '>': (a: JsonNumber, b: JsonNumber) => a > b,
}

export function checkNumber(it: Evaluation): void {
  const value = it.value as JsonNumber
  const { maximum, minimum, exclusiveMaximum, exclusiveMinimum, multipleOf } = it.keywords
  const limit = (relation: keyof typeof RELATIONS, bound: unknown): void => {
    if (typeof bound !== 'number' && typeof bound !== 'bigint') return
    if (RELATIONS[relation](value, roundedLike(value, bound))) return
    it.fail('limit', `must be ${relation} ${bound}`)
  }
  // In draft 4 and OpenAPI 3.0, `exclusiveMaximum: true` changes the meaning of `maximum`.
  limit(exclusiveMaximum === true ? '<' : '<=', maximum)
  limit(exclusiveMinimum === true ? '>' : '>=', minimum)
  limit('<', exclusiveMaximum)
  limit('>', exclusiveMinimum)
  const divisor = multipleOf as JsonNumber | undefined
  if (divisor !== undefined && !isMultipleOf(value, divisor)) {
    it.fail('multipleOf', `must be multiple of ${divisor}`)
  }
}

export function checkString(it: Evaluation): void {
  const text = it.value as string
  checkSize(it, 'Length', 'characters', () => Array.from(text).length)
  const { pattern } = it.keywords
  if (typeof pattern === 'string' && !regExpOf(pattern).test(text)) {
    it.fail('pattern', `must match pattern "${pattern}"`)
  }
}

/** Checks a pair of keywords such as `maxItems` and `minItems`. */
export function checkSize(it: Evaluation, name: string, unit: string, sizeOf: () => number): void {
  const max = it.keywords[`max${name}`] as number | undefined
  const min = it.keywords[`min${name}`] as number | undefined
  if (max !== undefined && sizeOf() > max) it.fail('size', `must NOT have more than ${max} ${unit}`)
  if (min !== undefined && sizeOf() < min)
    it.fail('size', `must NOT have fewer than ${min} ${unit}`)
}

const FORMAT_LIMITS = [
  ['formatMaximum', '<='],
  ['formatMinimum', '>='],
  ['formatExclusiveMaximum', '<'],
  ['formatExclusiveMinimum', '>'],
] as const

export function checkFormat(it: Evaluation): void {
  const name = it.keywords.format as string
  const format = FORMATS.get(name)
  if (!format) return
  if (format.type !== jsonTypeOf(it.value)) {
    it.otherType ??= format.type
    return
  }
  it.isChecked = true
  if (!format.accepts(it.value as never)) it.fail('format', `must match format "${name}"`)
  for (const [keyword, relation] of FORMAT_LIMITS) {
    const bound = it.keywords[keyword]
    if (typeof bound !== 'string') continue
    const order = format.compare?.(it.value as string, bound)
    if (order === undefined || !RELATIONS[relation](order, 0)) {
      it.fail('limit', `should be ${relation} ${bound}`)
    }
  }
}
