import { keysOf, memberOf } from '../values/members'
import type { Adapter } from './adapter'
import { Elements, isElementSource } from './elements'
import { isPage, PAGES } from './pages'
import { explainMissingField, FETCH_RESPONSE, PLAYWRIGHT_RESPONSE } from './response'

const ADAPTERS: readonly Adapter<never>[] = [...PAGES, FETCH_RESPONSE, PLAYWRIGHT_RESPONSE]

function fieldsOf(owner: unknown): Adapter<never>['fields'] {
  // The `browser` that WebdriverIO exports is a proxy around a class, so its type is `function`.
  if (Object(owner) !== owner) return {}
  return ADAPTERS.find((adapter) => adapter.recognises(owner as object))?.fields ?? {}
}

/** Reads a member like `memberOf`, and also the fields of adapters. It may return a promise. */
export function readMember(owner: unknown, key: string | number): unknown {
  if (owner instanceof Elements) return memberOf(owner.source, key)
  const fields = fieldsOf(owner)
  return Object.hasOwn(fields, key) ? fields[key]?.(owner as never) : memberOf(owner, key)
}

/** Returns true if an adapter supplies this field of the object. */
export function isAdapterField(owner: unknown, key: string | number): boolean {
  return Object.hasOwn(fieldsOf(owner), key)
}

/** Returns the names to suggest for an object. If it has an adapter, they are that one's fields. */
export function readableKeysOf(owner: object): string[] {
  if (isElementSource(owner)) return ['text', 'value', 'count', 'attributes', 'rows']
  const names = Object.keys(fieldsOf(owner))
  return names.length > 0 ? names : keysOf(owner)
}

/**
 * Returns a doubt if a missing field proves nothing. An element never has a field such as
 * `disabled`, whatever the page shows. The same goes for a page and a response.
 */
export function doubtAboutMissing(owner: unknown, key: string | number): string | undefined {
  if (!isPage(owner) && !isElementSource(owner)) return explainMissingField(owner, key)
  if (Array.isArray(owner) || key in (owner as object)) return undefined
  const fields = readableKeysOf(owner as object).join(', ')
  return `${isPage(owner) ? 'a page' : 'an element'} has no field ${key}, only ${fields}`
}
