import { isPlainObject } from '../values/kinds'

const words = (text: string): string[] => text.split(' ')

/** The value of each of these keywords is a schema or a list of schemas. */
export const SUBSCHEMA_KEYWORDS = new Set(
  words(
    'items additionalItems additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames not if then else allOf anyOf oneOf prefixItems',
  ),
)
/** The value of each of these keywords maps names to schemas. */
export const SCHEMA_MAP_KEYWORDS = new Set(
  words('properties patternProperties dependentSchemas dependencies'),
)
/** These keywords hold schemas that apply only where a `$ref` names them. */
export const DEFINITION_KEYWORDS = new Set(words('$defs definitions'))
/** These keywords hold values. Nothing in them is a schema, even if it has a `$id` or a `$ref`. */
export const DATA_KEYWORDS = new Set(words('example examples default enum const'))
/** These keywords never make a value invalid. */
export const ANNOTATION_KEYWORDS = new Set(
  words(
    'title description default example examples deprecated readOnly writeOnly nullable xml externalDocs $comment $anchor $dynamicAnchor $recursiveAnchor $vocabulary $id id $schema contentEncoding contentMediaType contentSchema',
  ),
)

const TYPE_NAMES = words('null boolean integer number string array object file')

export function isSchemaValue(value: unknown): boolean {
  return typeof value === 'boolean' || isPlainObject(value)
}

export function isTypeName(value: unknown): boolean {
  return TYPE_NAMES.includes(value as string)
}

interface Form {
  readonly name: string
  fits(value: unknown): boolean
}

const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint'
const isListOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(fits)
const isMapOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  isPlainObject(value) && Object.values(value).every(fits)
const isNames = (value: unknown): boolean =>
  isListOf(value, (name) => typeof name === 'string' || typeof name === 'number')

function forms(keywords: string, name: string, fits: Form['fits']): [string, Form][] {
  return words(keywords).map((keyword) => [keyword, { name, fits }])
}

/** Lists the keywords that can make a value invalid, each with the form that it must have. */
export const VALIDATION_KEYWORDS = new Map<string, Form>([
  ...forms(
    'additionalItems additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames not if then else',
    'a schema',
    isSchemaValue,
  ),
  ...forms('items', 'a schema', (value) => isSchemaValue(value) || isListOf(value, isSchemaValue)),
  ...forms('allOf anyOf oneOf prefixItems', 'a list of schemas', (value) =>
    isListOf(value, isSchemaValue),
  ),
  ...forms('properties patternProperties dependentSchemas', 'an object of schemas', (value) =>
    isMapOf(value, isSchemaValue),
  ),
  ...forms('dependencies', 'an object of schemas or lists of names', (value) =>
    isMapOf(value, (member) => isSchemaValue(member) || isNames(member)),
  ),
  ...forms('dependentRequired', 'an object of lists of names', (value) => isMapOf(value, isNames)),
  ...forms(
    '$ref $dynamicRef $recursiveRef format pattern formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum',
    'a string',
    (value) => typeof value === 'string',
  ),
  ...forms(
    'type',
    `one of ${TYPE_NAMES.slice(0, -1).join(', ')}`,
    (value) => isTypeName(value) || isListOf(value, isTypeName),
  ),
  ...forms('enum', 'a list', Array.isArray),
  ...forms('const', 'a value', () => true),
  ...forms('required', 'a list of names', isNames),
  ...forms('uniqueItems', 'true or false', (value) => typeof value === 'boolean'),
  ...forms(
    'multipleOf',
    'a number above 0',
    (value) => isNumber(value) && (value as number) > 0 && value !== Infinity,
  ),
  ...forms(
    'exclusiveMinimum exclusiveMaximum',
    'a number, true or false',
    (value) => isNumber(value) || typeof value === 'boolean',
  ),
  ...forms(
    'minimum maximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    'a number',
    isNumber,
  ),
])

export function hasValidationKeyword(value: unknown): boolean {
  return isPlainObject(value) && Object.keys(value).some((key) => VALIDATION_KEYWORDS.has(key))
}

/** The keywords that only one type of value can break. */
export const KEYWORDS_BY_TYPE = {
  number: words('minimum maximum exclusiveMinimum exclusiveMaximum multipleOf'),
  string: words('minLength maxLength pattern'),
  array: words(
    'items prefixItems additionalItems unevaluatedItems contains minItems maxItems uniqueItems',
  ),
  object: words(
    'properties patternProperties additionalProperties unevaluatedProperties propertyNames required dependencies dependentRequired dependentSchemas minProperties maxProperties',
  ),
}
