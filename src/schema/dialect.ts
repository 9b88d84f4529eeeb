import { isPlainObject } from '../values/kinds'

/**
 * Holds the rules in which the versions of JSON Schema and OpenAPI contradict each other. Apart from
 * these, every keyword works in every version, because to ignore one would hide a failure.
 */
export interface Dialect {
  /** Drafts 4 to 7 ignore the keywords beside a `$ref`. */
  readonly ignoresRefSiblings: boolean
  /** Draft 4 writes `id` where later drafts write `$id`. */
  readonly idKeyword: 'id' | '$id'
  /** These keywords allow null when they are true. */
  readonly nullableKeywords: readonly string[]
  /** Except in draft 2019-09, `unevaluatedItems` leaves out the items that `contains` matched. */
  readonly containsEvaluates: boolean
  /** Before OpenAPI 3.1, only a property can be `writeOnly`, and an item of a list cannot. */
  readonly hasWriteOnlyItems: boolean
}

export const DEFAULT_DIALECT: Dialect = {
  ignoresRefSiblings: false,
  idKeyword: '$id',
  nullableKeywords: ['nullable'],
  containsEvaluates: true,
  hasWriteOnlyItems: false,
}

/** Returns the dialect that a document or a schema declares, or else the one that it inherits. */
export function dialectOf(value: unknown, inherited: Dialect): Dialect {
  if (!isPlainObject(value)) return inherited
  const { swagger, openapi, $schema } = value
  if (versionOf(swagger)) {
    return { ...DEFAULT_DIALECT, nullableKeywords: ['nullable', 'x-nullable'] }
  }
  if (/^3\.[1-9]/.test(versionOf(openapi))) {
    return { ...DEFAULT_DIALECT, nullableKeywords: [], hasWriteOnlyItems: true }
  }
  if (versionOf(openapi)) return DEFAULT_DIALECT
  if (typeof $schema !== 'string') return inherited
  return {
    ...inherited,
    ignoresRefSiblings: /draft-0[467]/.test($schema),
    idKeyword: $schema.includes('draft-04') ? 'id' : '$id',
    containsEvaluates: !$schema.includes('2019-09'),
  }
}

export function isApiDescription(value: unknown): boolean {
  return isPlainObject(value) && versionOf(value.openapi ?? value.swagger) !== ''
}

/** YAML reads a version without quotes, such as 3.1, as a number. */
function versionOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}
