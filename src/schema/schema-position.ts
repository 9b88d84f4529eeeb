// Any value would pass against something that is not a schema, such as a response object. This file
// tells the two apart.
import { formatNames, InputError } from '../data/input-error'
import { isObject, isPlainObject } from '../values/kinds'
import { isApiDescription } from './dialect'
import { escapeKey, type Place } from './documents'
import {
  ANNOTATION_KEYWORDS,
  DATA_KEYWORDS,
  DEFINITION_KEYWORDS,
  hasValidationKeyword,
  isSchemaValue,
  isTypeName,
  SCHEMA_MAP_KEYWORDS,
  SUBSCHEMA_KEYWORDS,
} from './keywords'
import { followRefs } from './references'

/** `schemas` is a list or a map of schemas. `api` is any other object of an API description. */
type Role = 'schema' | 'schemas' | 'api' | 'data' | 'unknown'

const API_SECTIONS = /^(?:info|servers|paths|webhooks|components|parameters|responses|tags)$/
const MAX_OFFERED = 5
const MAX_SEARCHED = 2000

/** Says what a place is, by the keys that lead to it. */
function roleOf({ parent, key, value }: Place): Role {
  if (!parent) return isApiDescription(value) ? 'api' : 'unknown'
  const outer = roleOf(parent)
  if (outer === 'data') return 'data'
  if (outer === 'schemas') return 'schema'
  if (DEFINITION_KEYWORDS.has(key)) return 'schemas'
  if (outer === 'api') {
    if (key === 'schema') return 'schema'
    if (key === 'schemas' && parent.key === 'components') return 'schemas'
    if (key === 'example' || key === 'examples') return 'data'
    const isExtension = key.startsWith('x-') && parent.key !== 'headers'
    return isExtension || (!parent.parent && !API_SECTIONS.test(key)) ? 'unknown' : 'api'
  }
  if (SCHEMA_MAP_KEYWORDS.has(key)) return 'schemas'
  if (outer === 'unknown' && !hasValidationKeyword(parent.value)) return 'unknown'
  if (SUBSCHEMA_KEYWORDS.has(key)) return Array.isArray(value) ? 'schemas' : 'schema'
  return DATA_KEYWORDS.has(key) ? 'data' : 'unknown'
}

function isSchema(place: Place, isRef: boolean): boolean {
  const { value, fields } = place
  if (!isSchemaValue(value)) return false
  const role = roleOf(place)
  if (role === 'schema') return true
  // In Swagger 2.0, a header or a parameter has the keywords of a schema itself.
  if (role === 'api') return isTypeName(fields.type)
  // People do use `$ref` to borrow a schema from an odd place.
  if (role !== 'unknown') return isRef && (isTypeName(fields.type) || role === 'data')
  if (!isPlainObject(value)) return isRef || !place.parent
  if (hasValidationKeyword(value)) return true
  if (isRef) return !place.has('content') && !place.has('schema')
  return Object.keys(value).every((key) => ANNOTATION_KEYWORDS.has(key) || key.startsWith('x-'))
}

interface Naming {
  /** True if a `$ref` names the place. Otherwise a step does. */
  readonly isRef?: boolean
  /** This is the pointer as the step wrote it. */
  readonly pointer?: string
}

/** Throws unless the place is a schema. The error offers the schemas that are nearest below it. */
export function requireSchema(
  place: Place,
  { isRef = false, pointer = place.pointer }: Naming,
): void {
  const target = followRefs(place)
  const isBareRef = target !== place && Object.keys(place.fields).length === 1
  if (isSchema(place, isRef) && (!isBareRef || isSchema(target, true))) return
  const keys = isPlainObject(target.value) ? Object.keys(target.fields) : []
  const has = keys.length > 0 ? `: it has ${formatNames(keys)}` : ''
  if (isRef) throw new InputError(`a $ref leads to ${pointer}, which is not a schema${has}.`)
  const below = schemasBelow(target, pointer)
  const advice =
    below.length > 0
      ? `The nearest schemas are: ${below.join(', ')}`
      : 'Point at one, as in "openapi.yaml#/components/schemas/Order".'
  throw new InputError(`that is not a schema${has}. ${advice}`)
}

function schemasBelow(start: Place, startPointer: string): string[] {
  const found: string[] = []
  const queue = [{ place: start, pointer: startPointer }]
  for (const { place, pointer } of queue) {
    for (const child of place.children()) {
      if (!isObject(child.value) || DATA_KEYWORDS.has(child.key)) continue
      const entry = { place: child, pointer: `${pointer}/${escapeKey(child.key)}` }
      if (child.key === 'schema' || roleOf(child) === 'schema') found.push(entry.pointer)
      else if (queue.length < MAX_SEARCHED) queue.push(entry)
      if (found.length === MAX_OFFERED) return found
    }
  }
  return found
}
