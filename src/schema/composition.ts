import type { Place } from './documents'
import { targetOf } from './references'

/** Lists a schema and all that it includes through `$ref` and `allOf`. */
export function includedIn(schema: Place): Place[] {
  const found = new Map([[schema.value, schema]])
  for (const one of found.values()) {
    for (const next of [targetOf(one), ...one.at('allOf').children()]) {
      if (next && !found.has(next.value)) found.set(next.value, next)
    }
  }
  return [...found.values()]
}

export function includes(schema: Place, other: Place): boolean {
  return includedIn(schema).some(({ value }) => value === other.value)
}

/** Lists the schemas that a schema gives to one of its properties. */
export function schemasOfProperty(schema: Place, name: string): Place[] {
  return includedIn(schema)
    .map((one) => one.at('properties'))
    .filter((properties) => properties.has(name))
    .flatMap((properties) => includedIn(properties.at(name)))
}
