// Some lookups give an ordinary value if they find no element: `page.$()` gives `null`, and
// `findElements()` and `locator.all()` give `[]`. Those values exist, and satisfy most negations.
// This file keeps a subject from passing for that reason alone.
import { doubtBecause, mismatch } from '../checks/mismatch'
import type { LocatedResult } from './result'

const LOOKUP_OF_ONE = /\.\$\(/
const LOOKUP_OF_LIST =
  /\.(?:findElements\(|\$\$(?:eval)?\(|(?:all|allInnerTexts|allTextContents|elementHandles)\(\))/

/** Returns true if the value is `null` or `[]`, and the expectation is `exist` or a negation. */
function isUnclear(value: unknown, expectation: string): boolean {
  const isEmpty = value === null || (Array.isArray(value) && value.length === 0)
  return isEmpty && (expectation === 'exist' || expectation.startsWith('not '))
}

/** Returns true if the source of the subject's function shows that the value means "no element". */
export function meansNoElement(value: unknown, expectation: string, source: string): boolean {
  const lookup = value === null ? LOOKUP_OF_ONE : LOOKUP_OF_LIST
  return isUnclear(value, expectation) && lookup.test(source)
}

/** The lookup may be in another function, such as a page object. So a plain pass becomes a doubt. */
export function doubtEmptySubject(
  value: unknown,
  expectation: string,
  results: LocatedResult[],
): LocatedResult[] {
  if (!isUnclear(value, expectation) || expectation === 'not be visible') return results
  const [name, advice] = value === null ? ['null', 'be null'] : ['an empty list', 'be empty']
  const reason =
    `the function returned ${name}, as a lookup does if it finds nothing: ` +
    `write "should ${advice}" or "should not ${advice}", or return a locator`
  return results.map((result) => {
    const found = [...result.mismatches]
    const mismatches = found.length > 0 ? found : [doubtBecause(mismatch`${value}`, reason)]
    return { ...result, mismatches }
  })
}
