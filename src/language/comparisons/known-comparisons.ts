import { customDefinitions } from '../define-comparison'
import { BUILT_IN } from './built-in'
import { createCustomComparison } from './of-user'
import { addSpellings } from './spellings'

BUILT_IN.forEach(addSpellings)

let addedCount = 0

/**
 * Lets tables and placeholders use every comparison that is defined so far. The sentences and
 * `check.table` both call it, because either may be loaded without the other.
 */
export function updateKnownComparisons(): void {
  for (const [phrase, test] of customDefinitions.slice(addedCount)) {
    addedCount++
    addSpellings(createCustomComparison(phrase, test))
  }
}
