import { InputError, listOf, withLocation } from '../data/input-error'
import { type Fields, isObject, isPlainObject } from '../values/kinds'
import { findIntendedName } from '../values/typo'
import { type Documents, pointInto } from './documents'

const words = (text: string): string[] => text.split(' ')
const OF_ONE = words(
  'items additionalItems additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames not if then else allOf anyOf oneOf prefixItems',
)
const OF_EACH = words('properties patternProperties dependentSchemas dependencies')
const ASSERTING = [
  ...OF_ONE,
  ...OF_EACH,
  ...words(
    '$ref $dynamicRef $recursiveRef type enum const required dependentRequired format pattern multipleOf uniqueItems',
  ),
  ...words(
    'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
  ),
]
const DESCRIBING = words(
  'title description default example examples deprecated readOnly writeOnly nullable discriminator xml externalDocs definitions $defs $comment $anchor $id',
)

/** Goes through every schema that one leads to: reads its files, and puts it in the words of ajv. */
export class SchemaVisitor {
  readonly doubts = new Set<string>()
  readonly formats = new Set<string>()
  hasPrefixItems = false
  private readonly seen = new Set<unknown>()

  constructor(private readonly documents: Documents) {}

  /** A pointer that stops short of a schema would let every value pass. */
  start(url: URL): void {
    if (url.hash.length > 1 && !url.hash.startsWith('#/'))
      throw new InputError(
        'write the pointer with a slash first, as in #/components/schemas/Order.',
      )
    const schema = this.follow(url)
    const keys = isPlainObject(schema) ? Object.keys(schema) : undefined
    if (keys?.some((key) => ASSERTING.includes(key))) return
    if (keys?.every((key) => DESCRIBING.includes(key) && !/def/.test(key)) ?? schema === true) {
      return void this.doubts.add('the schema asks nothing, so any value would do')
    }
    throw new InputError(
      `that is no schema${keys ? `: it has ${listOf(keys)}` : ''}. Point at one, as in "openapi.yaml#/components/schemas/Order".`,
    )
  }

  private follow(url: URL): unknown {
    const file = url.href.replace(/#.*/, '')
    const document = this.documents.at(file)
    const isAnchor = url.hash !== '' && !url.hash.startsWith('#/')
    const schema = isAnchor
      ? Object.values((document.$defs ?? document.definitions ?? {}) as Fields)
      : pointInto(document, url.hash)
    this.visit(schema, file)
    return schema
  }

  private visit(schema: unknown, file: string): void {
    if (!isObject(schema) || this.seen.has(schema)) return
    this.seen.add(schema)
    if (Array.isArray(schema)) return schema.forEach((one) => this.visit(one, file))
    this.question(schema)
    const target = typeof schema.$ref === 'string' && this.documents.resolve(schema.$ref, file)
    if (target) {
      withLocation(`$ref ${schema.$ref as string}`, () => this.follow(target))
      schema.$ref = target.href
    }
    for (const key of OF_ONE) this.visit(schema[key], file)
    for (const key of OF_EACH)
      if (isObject(schema[key])) this.visit(Object.values(schema[key]), file)
    this.modernise(schema)
  }

  private question(schema: Fields): void {
    if (typeof schema.format === 'string') this.formats.add(schema.format)
    this.hasPrefixItems ||= 'prefixItems' in schema
    for (const key of Object.keys(schema)) {
      const meant =
        !ASSERTING.includes(key) && !DESCRIBING.includes(key) && findIntendedName(key, ASSERTING)
      if (meant) this.doubts.add(`the schema has ${key}, which means nothing: ${meant} does`)
    }
  }

  /** OpenAPI 3.0 and draft 4 say some things in their own way. */
  private modernise(schema: Fields): void {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (schema[flag] === true) schema[flag] = schema[bound]
      else if (schema[flag] === false) Reflect.deleteProperty(schema, flag)
    }
    // With this ajv would answer with a promise.
    delete schema.$async
    const isNullable =
      schema.nullable === true && !/^3\.[1-9]/.test(this.documents.dialects[0] as string)
    if (isNullable && schema.type !== undefined) return
    delete schema.nullable
    if (!isNullable) return
    const rest = { ...schema }
    for (const key of ASSERTING)
      if (!OF_EACH.includes(key) && key !== 'items') Reflect.deleteProperty(schema, key)
    Object.assign(schema, { if: { type: 'null' }, else: rest })
  }
}
