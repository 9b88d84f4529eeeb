// A rule that is misspelled, or written in the wrong place, would let any response pass.
import { findIntendedName } from '../../values/typo'
import type { Place } from '../documents'
import { VALIDATION_KEYWORDS } from '../keywords'
import { followRefs } from '../references'

/** These keys hold the rules of each part of a description. */
const RULE_KEYS = {
  response: ['headers', 'content'],
  swaggerResponse: ['headers', 'schema'],
  content: ['schema'],
  header: ['required', 'schema', 'content'],
}

/** Returns a doubt if a key looks like a rule, but means nothing in this part. */
export function doubtsOfKeys(written: Place, part: keyof typeof RULE_KEYS): string[] {
  const { fields } = followRefs(written)
  const ruleKeys = RULE_KEYS[part]
  const isResponse = ruleKeys.includes('headers')
  const home = part === 'response' ? 'content' : 'schema'
  const doubts = Object.keys(fields).flatMap((key) => {
    if (ruleKeys.includes(key) || key.startsWith('x-')) return []
    const start = `${key} in ${written.pointer} is ignored`
    const intended = findIntendedName(key, ruleKeys)
    if (intended) return `${start}; write ${intended}`
    const isRule = VALIDATION_KEYWORDS.has(key) || (isResponse && /^(?:schema|content)$/.test(key))
    return isRule ? `${start}; a schema belongs under ${home}` : []
  })
  // A schema in the wrong place has many keys, and one doubt is enough.
  return doubts.slice(0, 1)
}
