import { statSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ErrorObject, ValidateFunction } from 'ajv'
import { InputError, withLocation } from '../data/input-error'
import { show } from '../format/show'
import { unmocked } from '../format/unmocked'
import { findIntendedName } from '../values/typo'
import { Documents, keysOfPointer } from './documents'
import { SchemaVisitor } from './schema-visitor'

export interface Violation {
  readonly message: string
  readonly path: readonly string[]
  /** True if the value itself has the wrong type, and not just one of its members. */
  readonly isWrongType: boolean
}

/** A schema that was loaded from a file. It has the Standard Schema interface. */
export interface FileSchema {
  readonly '~standard': { validate(value: unknown): { issues?: Violation[] } }
  /** Reasons why the schema may check less than its author meant, such as a misspelled keyword. */
  readonly doubts: readonly string[]
}

/** A compiled schema is reused until the modification time of one of its files changes. */
const cache = new Map<string, { schema: FileSchema; mtimes: Map<string, number> }>()
const mtimeOf = (url: string): number =>
  statSync(new URL(url), { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Loads `file` or `file#/pointer`. The file is JSON Schema or OpenAPI 3, in JSON or YAML. */
export function loadSchema(reference: string, cwd: string): FileSchema {
  const [, file = '', pointer = ''] = /^([^#]*)(#.*)?$/s.exec(reference) ?? []
  const url = pathToFileURL(path.resolve(cwd, file))
  url.hash = pointer.replace(/%(?![\da-f]{2})/gi, '%25')
  const cached = cache.get(url.href)
  if (cached && [...cached.mtimes].every(([href, mtime]) => mtimeOf(href) === mtime)) {
    return cached.schema
  }

  const documents = new Documents()
  const schema = withLocation(reference, () => {
    if (/^https?:/i.test(file)) throw new InputError(NO_NETWORK)
    return compile(url, documents)
  })
  const mtimes = new Map([...documents.all.keys()].map((href) => [href, mtimeOf(href)]))
  cache.set(url.href, { schema, mtimes })
  return schema
}

const NO_NETWORK = 'a schema is never fetched from the network. Save it as a file, and name that.'

function compile(url: URL, documents: Documents): FileSchema {
  const visitor = new SchemaVisitor(documents)
  visitor.start(url)
  const isDraft2020 =
    visitor.hasPrefixItems || /2020|^3\.[1-9]/.test(documents.dialects[0] as string)
  const { default: Ajv } = unmocked(
    () => require(`ajv/dist/${isDraft2020 ? 2020 : 2019}`) as typeof import('ajv'),
  )
  const { default: addFormats } = unmocked(
    () => require('ajv-formats') as typeof import('ajv-formats'),
  )
  const ajv = new Ajv({
    allErrors: true,
    strict: false,
    strictNumbers: true,
    validateSchema: false,
    meta: false,
    logger: false,
    multipleOfPrecision: 9,
    inlineRefs: false,
  })
  addFormats(ajv)
  for (const format of visitor.formats) {
    const intended = !(format in ajv.formats) && findIntendedName(format, Object.keys(ajv.formats))
    if (intended) visitor.doubts.add(`the format ${format} is not checked: ${intended} would be`)
  }
  let validate: ValidateFunction
  try {
    for (const [file, document] of documents.all) ajv.addSchema(document, file)
    validate = ajv.compile({ $ref: url.href })
  } catch (error) {
    const { message, missingRef } = error as Error & { missingRef?: string }
    throw new InputError(
      /^https?:/.test(missingRef ?? '')
        ? `$ref ${missingRef}: ${NO_NETWORK}`
        : `the schema is broken: ${message}.`,
    )
  }
  const check = (value: unknown): { issues?: Violation[] } =>
    validate(value) ? {} : { issues: violationsOf(validate.errors ?? []) }
  return { '~standard': { validate: check }, doubts: [...visitor.doubts] }
}

/**
 * Converts Ajv's errors to violations, without duplicates. A failed `anyOf`, `oneOf` or `contains`
 * counts as one violation, so we drop the errors of its branches, which Ajv lists just before it.
 */
function violationsOf(errors: readonly ErrorObject[]): Violation[] {
  const kept: ErrorObject[] = []
  for (const error of errors) {
    const { keyword, instancePath, schemaPath } = error
    const isBranch = (earlier: ErrorObject | undefined): boolean =>
      earlier !== undefined &&
      `${earlier.instancePath}/`.startsWith(`${instancePath}/`) &&
      (earlier.schemaPath.startsWith(`${schemaPath}/`) ||
        (earlier.instancePath === instancePath && earlier.keyword === 'type'))
    if (/^(anyOf|oneOf|contains)$/.test(keyword)) while (isBranch(kept.at(-1))) kept.pop()
    if (keyword !== 'if') kept.push(error)
  }
  const violations = kept.map(({ keyword, instancePath, params, message = keyword }): Violation => {
    const name: unknown =
      params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty
    const allowed: unknown = params.allowedValues ?? params.allowedValue
    return {
      message: allowed === undefined ? message : `${message}: ${show(allowed)}`,
      path: [...keysOfPointer(instancePath), ...(typeof name === 'string' ? [name] : [])],
      isWrongType: keyword === 'type' && instancePath === '',
    }
  })
  const unique = new Map(violations.map((violation) => [JSON.stringify(violation), violation]))
  return [...unique.values()]
}
