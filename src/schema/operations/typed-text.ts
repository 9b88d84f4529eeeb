// A header, or a body that is not JSON, is only text. Its schema says which value the text stands for.
import { jsonInText } from '../../data/json-in-text'
import { parseJson } from '../../data/parse-json'
import type { Place } from '../documents'
import { FORMATS } from '../formats'
import { KEYWORDS_BY_TYPE } from '../keywords'
import { childOf, refChainOf } from '../references'

const NUMBER_OR_BOOLEAN = /^(?:-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false)$/

/** Returns the schema, and every schema that it combines with `allOf`, `anyOf` or `oneOf`. */
function withBranches(schema: Place, seen = new Set<unknown>()): Place[] {
  if (seen.has(schema.value)) return []
  seen.add(schema.value)
  const branches = ['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => {
    const list = childOf(schema, keyword)
    if (!list || !Array.isArray(list.value)) return []
    return list.value.map((_, index) => childOf(list, String(index)) as Place)
  })
  return [schema, ...branches.flatMap((branch) => withBranches(branch, seen))]
}

/** Returns the types that a schema names or implies. An integer counts as a number. */
export function typesOf(schema: Place | undefined): Set<string> {
  const types = (schema ? withBranches(schema) : []).flatMap((part) => {
    const listOf = (keyword: string): unknown[] => [childOf(part, keyword)?.value ?? []].flat()
    const named = listOf('type').map(String)
    if (named.length > 0) return named.map((type) => type.replace('integer', 'number'))
    if (childOf(part, 'properties')) return 'object'
    if (childOf(part, 'items')) return 'array'
    const format = FORMATS.get(String(childOf(part, 'format')?.value))
    if (format) return format.type
    if (KEYWORDS_BY_TYPE.string.some((keyword) => childOf(part, keyword))) return 'string'
    return [...listOf('enum'), ...listOf('const')].map((value) => typeof value)
  })
  return new Set(types)
}

/** Returns true if a schema stands for a file, or for anything at all. */
export function acceptsAnyBytes(schema: Place): boolean {
  const isEmpty = ({ value, fields }: Place): boolean =>
    value !== false && Object.keys(fields).every((key) => key === '$ref' || key === 'description')
  const isData = (): boolean => ['object', 'array'].some((type) => typesOf(schema).has(type))
  return (
    (childOf(schema, 'format')?.value === 'binary' && !isData()) ||
    childOf(schema, 'type')?.value === 'file' ||
    refChainOf(schema).every(isEmpty)
  )
}

/** Returns the values that the text of a body may stand for. There is always at least one. */
export function valuesOfBody(text: string, schema: Place): unknown[] {
  const types = typesOf(schema)
  const json = types.has('object') || types.has('array') ? jsonInText(text) : undefined
  return withPlainValues(json ? [json] : [], text, types)
}

/** Returns the values that the text of a header may stand for. There is always at least one. */
export function valuesOfHeader(text: string, schema: Place, separator: string): unknown[] {
  const types = typesOf(schema)
  const parts = text === '' ? [] : text.split(separator).map((part) => part.trim())
  const valueOf = (part: string, ...keys: string[]): unknown => {
    const members = withBranches(schema).flatMap((branch) => childOf(branch, ...keys) ?? [])
    return withPlainValues([], part, typesOf(members[0]))[0]
  }
  const values: unknown[] = []
  if (types.has('array')) values.push(parts.map((part) => valueOf(part, 'items')))
  const pairs = types.has('object') ? pairsOf(parts) : undefined
  if (pairs) {
    const fields = pairs.map(([name, part]) => [name, valueOf(part, 'properties', name)])
    values.push(Object.fromEntries(fields))
  }
  return withPlainValues(values, text, types)
}

/** An object is written as `a=1,b=2` or as `a,1,b,2`. */
function pairsOf(parts: readonly string[]): [string, string][] | undefined {
  const isJoined = parts.every((part) => part.includes('='))
  const flat = isJoined ? parts.flatMap((part) => part.split(/=(.*)/s, 2)) : parts
  if (flat.length % 2 === 1) return undefined
  return flat.flatMap((name, index) => (index % 2 ? [] : [[name, flat[index + 1] as string]]))
}

function withPlainValues(values: unknown[], text: string, types: ReadonlySet<string>): unknown[] {
  const trimmed = text.trim()
  if (NUMBER_OR_BOOLEAN.test(trimmed)) {
    const isBoolean = /^[tf]/.test(trimmed)
    if (types.size === 0 || types.has(isBoolean ? 'boolean' : 'number')) {
      values.push(parseJson(trimmed.replace(/^(-?)0+(?=\d)/, '$1')))
    }
  }
  return values.length === 0 || types.has('string') ? [...values, text] : values
}
