import { InputError, formatNames, withLocation } from '../data/input-error'
import { type Fields, isObject, isPlainObject } from '../values/kinds'
import { findIntendedName } from '../values/typo'
import { type Documents, resolvePointer } from './documents'

const words = (text: string): string[] => text.split(' ')
/** The value of each of these keywords is a schema or a list of schemas. */
const SUBSCHEMA_KEYWORDS = words(
  'items additionalItems additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames not if then else allOf anyOf oneOf prefixItems',
)
/** The value of each of these keywords maps names to schemas. */
const SCHEMA_MAP_KEYWORDS = words('properties patternProperties dependentSchemas dependencies')
/** These keywords can make a value invalid. */
const VALIDATION_KEYWORDS = [
  ...SUBSCHEMA_KEYWORDS,
  ...SCHEMA_MAP_KEYWORDS,
  ...words(
    '$ref $dynamicRef $recursiveRef type enum const required dependentRequired format pattern multipleOf uniqueItems',
  ),
  ...words(
    'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
  ),
]
/** These keywords never make a value invalid. */
const ANNOTATION_KEYWORDS = words(
  'title description default example examples deprecated readOnly writeOnly nullable discriminator xml externalDocs definitions $defs $comment $anchor $id',
)

/**
 * Visits a schema and every schema that it refers to. On the way it loads their files, collects
 * doubts, and rewrites the schemas in place into the form that Ajv expects.
 */
export class SchemaVisitor {
  readonly doubts = new Set<string>()
  readonly formats = new Set<string>()
  hasPrefixItems = false
  private readonly seen = new Set<unknown>()

  constructor(private readonly documents: Documents) {}

  /**
   * Visits the schema at the URL. It throws if the URL points at something else, such as
   * `#/components/schemas`, because every value would pass against that.
   */
  start(url: URL): void {
    if (url.hash.length > 1 && !url.hash.startsWith('#/')) {
      throw new InputError(
        'write the pointer with a slash first, as in #/components/schemas/Order.',
      )
    }
    const schema = this.follow(url)
    const keys = isPlainObject(schema) ? Object.keys(schema) : undefined
    if (keys?.some((key) => VALIDATION_KEYWORDS.includes(key))) return
    const isNote = (key: string): boolean => ANNOTATION_KEYWORDS.includes(key) && !/def/.test(key)
    if (keys?.every(isNote) ?? schema === true) {
      this.doubts.add('the schema asks nothing, so any value would do')
      return
    }
    throw new InputError(
      `that is no schema${keys ? `: it has ${formatNames(keys)}` : ''}. Point at one, as in "openapi.yaml#/components/schemas/Order".`,
    )
  }

  private follow(url: URL): unknown {
    const file = url.href.replace(/#.*/, '')
    const document = this.documents.load(file)
    // Ajv resolves an anchor such as `#order` itself, so we visit every definition that may have
    // it.
    const isAnchor = url.hash !== '' && !url.hash.startsWith('#/')
    const schema = isAnchor
      ? Object.values((document.$defs ?? document.definitions ?? {}) as Fields)
      : resolvePointer(document, url.hash)
    this.visit(schema, file)
    return schema
  }

  private visit(schema: unknown, file: string): void {
    if (!isObject(schema) || this.seen.has(schema)) return
    this.seen.add(schema)
    if (Array.isArray(schema)) return schema.forEach((item) => this.visit(item, file))
    this.inspectKeywords(schema)
    const target = typeof schema.$ref === 'string' && this.documents.resolve(schema.$ref, file)
    if (target) {
      withLocation(`$ref ${schema.$ref as string}`, () => this.follow(target))
      schema.$ref = target.href
    }
    for (const key of SUBSCHEMA_KEYWORDS) this.visit(schema[key], file)
    for (const key of SCHEMA_MAP_KEYWORDS) {
      if (isObject(schema[key])) this.visit(Object.values(schema[key]), file)
    }
    this.rewriteForAjv(schema)
  }

  /** Notes the formats and keywords in use, and raises a doubt for a keyword that has a typo. */
  private inspectKeywords(schema: Fields): void {
    if (typeof schema.format === 'string') this.formats.add(schema.format)
    this.hasPrefixItems ||= 'prefixItems' in schema
    for (const key of Object.keys(schema)) {
      if (VALIDATION_KEYWORDS.includes(key) || ANNOTATION_KEYWORDS.includes(key)) continue
      const intended = findIntendedName(key, VALIDATION_KEYWORDS)
      if (intended) this.doubts.add(`the schema has ${key}, which means nothing: ${intended} does`)
    }
  }

  /** Rewrites the keywords that work differently in OpenAPI 3.0 and JSON Schema draft 4. */
  private rewriteForAjv(schema: Fields): void {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (schema[flag] === true) schema[flag] = schema[bound]
      else if (schema[flag] === false) Reflect.deleteProperty(schema, flag)
    }
    // With `$async`, Ajv would return a promise.
    delete schema.$async
    const isNullable =
      schema.nullable === true && !/^3\.[1-9]/.test(this.documents.dialects[0] as string)
    if (isNullable && schema.type !== undefined) return
    delete schema.nullable
    if (!isNullable) return
    // Ajv accepts `nullable` only next to `type`. Without `type`, we allow null with `if` and
    // `else`.
    const original = { ...schema }
    for (const key of VALIDATION_KEYWORDS) {
      if (!SCHEMA_MAP_KEYWORDS.includes(key) && key !== 'items') Reflect.deleteProperty(schema, key)
    }
    Object.assign(schema, { if: { type: 'null' }, else: original })
  }
}
