import { InputError } from '../data/input-error'
import { show } from '../format/show'
import { isObject, isPlainObject } from '../values/kinds'
import { findIntendedName } from '../values/typo'
import { cached, type Place } from './documents'
import { FORMATS } from './formats'
import {
  ANNOTATION_KEYWORDS,
  isSchemaValue,
  SCHEMA_MAP_KEYWORDS,
  SUBSCHEMA_KEYWORDS,
  VALIDATION_KEYWORDS,
} from './keywords'
import { followRefs, resolveRef } from './references'
import { requireSchema } from './schema-position'

/** Holds the schemas in which, with all that they refer to, we have found nothing wrong. */
const sound = new WeakSet<Place>()

/**
 * Visits a schema and every schema that it refers to. It throws if one is broken, and returns a
 * doubt for each keyword or format that has a typo.
 */
export function inspectSchema(start: Place): string[] {
  const doubts = new Set<string>()
  const seen = new Set<unknown>()
  const targets = new Set([start])

  const visit = (schema: Place): void => {
    const { value } = schema
    if (!isPlainObject(value) || seen.has(value)) return
    seen.add(value)
    for (const key of Object.keys(value)) {
      const member = value[key]
      const form = VALIDATION_KEYWORDS.get(key)
      if (form && !form.fits(member)) {
        throw new InputError(
          `the schema is broken: ${key} in ${schema.pointer} must be ${form.name}, not ${show(member)}.`,
        )
      }
      const doubt = key === 'format' ? doubtOfFormat(member as string) : !form && doubtOfKey(key)
      if (doubt) doubts.add(doubt)
      if (key === '$ref' || key === '$dynamicRef' || key === '$recursiveRef') {
        targets.add(resolveRef(schema, member as string))
      } else if (SUBSCHEMA_KEYWORDS.has(key) && !Array.isArray(member)) {
        if (isObject(member)) visit(schema.at(key))
      } else if (SUBSCHEMA_KEYWORDS.has(key) || SCHEMA_MAP_KEYWORDS.has(key)) {
        schema.at(key).children().forEach(visit)
      }
    }
  }

  // The set grows while we go through it, so a long chain of references needs no deep recursion.
  for (const target of targets) {
    if (sound.has(target)) continue
    // This throws if the references form a circle.
    followRefs(target)
    if (target !== start || !isSchemaValue(target.value)) requireSchema(target, { isRef: true })
    visit(target)
  }
  if (doubts.size === 0) for (const target of targets) sound.add(target)
  return [...doubts]
}

const keyDoubts = new Map<string, string>()
const formatDoubts = new Map<string, string>()

function doubtOfKey(key: string): string {
  return cached(keyDoubts, key, () => {
    if (ANNOTATION_KEYWORDS.has(key) || /^x-/i.test(key)) return ''
    const intended = findIntendedName(key, VALIDATION_KEYWORDS.keys())
    return intended ? `the schema has ${key}, which means nothing: ${intended} does` : ''
  })
}

function doubtOfFormat(format: string): string {
  return cached(formatDoubts, format, () => {
    const intended = !FORMATS.has(format) && findIntendedName(format, FORMATS.keys())
    return intended ? `the format ${format} is not checked: ${intended} would be` : ''
  })
}
