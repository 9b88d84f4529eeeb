import { InputError, withLocation } from '../data/input-error'
import { cached, openDocument, type Place, type SchemaDocument } from './documents'
import { inspectSchema } from './inspect-schema'
import { VALIDATION_KEYWORDS } from './keywords'
import { followPointer, refChainOf, splitReference } from './references'
import { requireSchema } from './schema-position'
import { validate, type Validation } from './validate'

export type { Violation } from './validate'

/** A schema that was loaded from a file. */
export interface FileSchema {
  validate(value: unknown): Validation
}

/** Loads `file` or `file#/pointer`. The file is JSON Schema, OpenAPI or Swagger, in JSON or YAML. */
export function loadSchema(reference: string, cwd: string): FileSchema {
  return withLocation(reference, () => {
    const [file, pointer] = splitReference(reference)
    if (pointer !== '' && !pointer.startsWith('/')) {
      throw new InputError(
        'write the pointer with a slash first, as in #/components/schemas/Order.',
      )
    }
    const place = followPointer(openDocument(file, cwd), pointer)
    requireSchema(place, { pointer: `#${pointer}` })
    const schema = schemaAt(place)
    const ownDoubts = refChainOf(place).some(asksSomething)
      ? []
      : ['the schema has no rules, so any value would pass']
    return {
      validate(value) {
        const { violations, doubts } = withLocation(reference, () => schema.validate(value))
        return { violations, doubts: [...ownDoubts, ...doubts] }
      },
    }
  })
}

function asksSomething({ value, fields }: Place): boolean {
  const isDemand = (key: string): boolean => key !== '$ref' && VALIDATION_KEYWORDS.has(key)
  return value === false || Object.keys(fields).some(isDemand)
}

const doubtsByPointer = new WeakMap<SchemaDocument, Map<string, string[]>>()

/**
 * Returns the schema at a place, and throws if it is broken. In a response, a `writeOnly` property
 * is not required, and must not be there.
 */
export function schemaAt(place: Place, { isResponse = false } = {}): FileSchema {
  const known = cached(doubtsByPointer, place.document, () => new Map<string, string[]>())
  const typos = cached(known, place.pointer, () => inspectSchema(place))
  return {
    validate(value) {
      const { violations, doubts } = validate(place, value, isResponse)
      return { violations, doubts: [...new Set([...typos, ...doubts])] }
    },
  }
}
