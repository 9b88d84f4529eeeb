import { isObject } from '../values/kinds'
import { cached, type Place, type Resource, type SchemaDocument } from './documents'
import { DATA_KEYWORDS, DEFINITION_KEYWORDS, SCHEMA_MAP_KEYWORDS } from './keywords'

const indexes = new WeakMap<SchemaDocument, Map<string, Place>>()

/** Finds the schema whose `$id` is this URL. */
export function findById(document: SchemaDocument, url: string): Place | undefined {
  return cached(indexes, document, () => indexOf(document)).get(url)
}

/** Finds the schema that has an anchor, such as `order` for `$ref: '#order'`. */
export function findAnchor({ root, url }: Resource, name: string): Place | undefined {
  return findById(root.document, `${url}#${name}`)
}

/** The keys inside these are names that the author chose, so `default` is no keyword there. */
function holdsNames(key: string): boolean {
  return (
    SCHEMA_MAP_KEYWORDS.has(key) ||
    DEFINITION_KEYWORDS.has(key) ||
    key === 'schemas' ||
    key === 'responses'
  )
}

/** This visits the whole document, so we call it only for a `$ref` that is more than a pointer. */
function indexOf(document: SchemaDocument): Map<string, Place> {
  const index = new Map<string, Place>()
  const seen = new Set<unknown>()
  const visit = (place: Place, isMap: boolean): void => {
    if (seen.has(place.value)) return
    seen.add(place.value)
    for (const name of isMap ? [] : namesOf(place)) cached(index, name, () => place)
    for (const [key, member] of Object.entries(place.fields)) {
      if (!isObject(member) || (!isMap && DATA_KEYWORDS.has(key))) continue
      visit(place.at(key), !isMap && holdsNames(key))
    }
  }
  visit(document.root, false)
  return index
}

function namesOf(place: Place): string[] {
  const { root, url, dialect } = place.resource
  const { $anchor, $dynamicAnchor, [dialect.idKeyword]: id } = place.fields
  // Before draft 2019-09, an anchor was written as the fragment of an id.
  const fragment = typeof id === 'string' ? /#(.+)/.exec(id)?.[1] : undefined
  const anchors = [$anchor, $dynamicAnchor, fragment].filter((name) => typeof name === 'string')
  return [...(root === place ? [url] : []), ...anchors.map((name) => `${url}#${name}`)]
}
