import { types } from 'node:util'
import { describeType, type Fields, isObject, isPromiseLike } from '../values/kinds'
import { joinPath } from '../values/path'
import { mismatch, type Mismatch, misuse } from './mismatch'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[]
}

interface ValidationResult {
  readonly issues?: readonly Issue[]
}

/** Validates a value with a Standard Schema, such as one of zod. Each issue gives one mismatch. */
export function conforms(value: unknown, schema: unknown): Mismatch[] | PromiseLike<Mismatch[]> {
  const standard = (schema as Fields | null | undefined)?.['~standard']
  if (!isObject(standard) || typeof standard.validate !== 'function') {
    return [misuse('conforms()', `needs a Standard Schema, not ${describeType(schema)}`)]
  }
  const result = standard.validate(value) as ValidationResult
  if (!isPromiseLike(result)) return mismatchesOf(value, result)
  return result.then((settled) => mismatchesOf(value, settled as ValidationResult))
}

function mismatchesOf(value: unknown, { issues }: ValidationResult): Mismatch[] {
  if (!issues) return []
  const reported = issues.length > 0 ? issues : [{ message: 'the schema gives no reason' }]
  return reported.map((issue) => mismatchOfIssue(value, issue))
}

/** Creates the mismatch for the part of the value at which an issue was found. */
export function mismatchOfIssue(value: unknown, { message, path = [] }: Issue): Mismatch {
  let field = ''
  let part = value
  let context: unknown[] | undefined
  for (const segment of path) {
    const rawKey = isObject(segment) ? segment.key : segment
    // yup gives an index as text.
    const key = Array.isArray(part) && /^\d+$/.test(String(rawKey)) ? Number(rawKey) : rawKey
    context = [part]
    // A member of a Set has no key, so valibot gives the member itself.
    if (types.isSet(part) && isObject(segment) && key == null) {
      field = joinPath(field, [...part].indexOf((segment as Fields).value))
      part = (segment as Fields).value
      continue
    }
    field = joinPath(field, key)
    part = part instanceof Map ? part.get(key) : (part as Fields | null | undefined)?.[key]
  }
  return { ...mismatch`${part} conforms to the schema`, field, reason: message, context }
}
