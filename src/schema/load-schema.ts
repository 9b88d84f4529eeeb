import { statSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ErrorObject, ValidateFunction } from 'ajv'
import { InputError, withLocation } from '../data/input-error'
import { show } from '../format/show'
import { findIntendedName } from '../values/typo'
import { Documents, keysOfPointer } from './documents'
import { SchemaVisitor } from './schema-visitor'

export interface Violation {
  readonly message: string
  readonly path: readonly string[]
  /** The value as a whole is of another type. */
  readonly isUnfit: boolean
}

/** A schema from a file, as a Standard Schema. */
export interface FileSchema {
  readonly '~standard': { validate(value: unknown): { issues?: Violation[] } }
  readonly doubts: readonly string[]
}

const known = new Map<string, { schema: FileSchema; stamps: Map<string, number> }>()
const stampOf = (url: string): number =>
  statSync(new URL(url), { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Reads `file` or `file#/pointer`: JSON Schema or OpenAPI 3, as JSON or YAML. */
export function loadSchema(named: string, cwd: string): FileSchema {
  const [, file = '', pointer = ''] = /^([^#]*)(#.*)?$/s.exec(named) ?? []
  const url = pathToFileURL(path.resolve(cwd, file))
  url.hash = pointer.replace(/%(?![\da-f]{2})/gi, '%25')
  const kept = known.get(url.href)
  if (kept && [...kept.stamps].every(([one, stamp]) => stampOf(one) === stamp)) return kept.schema

  const documents = new Documents()
  const schema = withLocation(named, () => {
    if (/^https?:/i.test(file)) throw new InputError(NO_NETWORK)
    return compile(url, documents)
  })
  known.set(url.href, {
    schema,
    stamps: new Map([...documents.all.keys()].map((one) => [one, stampOf(one)])),
  })
  return schema
}

const NO_NETWORK = 'a schema is never fetched from the network. Save it as a file, and name that.'

function compile(url: URL, documents: Documents): FileSchema {
  const survey = new SchemaVisitor(documents)
  survey.start(url)
  const isNewest = survey.hasPrefixItems || /2020|^3\.[1-9]/.test(documents.dialects[0] as string)
  const { default: Ajv } = require(`ajv/dist/${isNewest ? 2020 : 2019}`) as typeof import('ajv')
  const { default: addFormats } = require('ajv-formats') as typeof import('ajv-formats')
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
  for (const format of survey.formats) {
    const meant = !(format in ajv.formats) && findIntendedName(format, Object.keys(ajv.formats))
    if (meant) survey.doubts.add(`the format ${format} is not checked: ${meant} would be`)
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
  return { '~standard': { validate: check }, doubts: [...survey.doubts] }
}

/** A choice that fails is one violation, and not one more for each of its branches. */
function violationsOf(errors: readonly ErrorObject[]): Violation[] {
  const kept: ErrorObject[] = []
  for (const error of errors) {
    const { keyword, instancePath, schemaPath } = error
    const isBranch = (one: ErrorObject | undefined): boolean =>
      one !== undefined &&
      `${one.instancePath}/`.startsWith(`${instancePath}/`) &&
      (one.schemaPath.startsWith(`${schemaPath}/`) ||
        (one.instancePath === instancePath && one.keyword === 'type'))
    if (/^(anyOf|oneOf|contains)$/.test(keyword)) while (isBranch(kept.at(-1))) kept.pop()
    if (keyword !== 'if') kept.push(error)
  }
  const all = kept.map(({ keyword, instancePath, params, message = keyword }): Violation => {
    const name: unknown =
      params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty
    const allowed: unknown = params.allowedValues ?? params.allowedValue
    return {
      message: allowed === undefined ? message : `${message}: ${show(allowed)}`,
      path: [...keysOfPointer(instancePath), ...(typeof name === 'string' ? [name] : [])],
      isUnfit: keyword === 'type' && instancePath === '',
    }
  })
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()]
}
