// This file lists the checks of values, such as `equal` and `isIn`. Each check is a pure function
// that returns undefined if it passes, and mismatches otherwise. Only the collector records them.
//
// The checks are collected with `import * as`. So every export of closeness.ts, equality.ts,
// membership.ts, order.ts and truth.ts becomes a check: do not export a helper from those files.

import { types } from 'node:util'
import { isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { isPattern } from '../values/patterns/find-pattern'
import * as closeness from './closeness'
import { conforms } from './conforms'
import * as equality from './equality'
import { fields } from './fields'
import * as instance from './instance'
import * as membership from './membership'
import { mismatch, type Mismatch, misuse } from './mismatch'
import * as order from './order'
import * as regex from './regex'
import * as truth from './truth'

/** A check returns undefined if it passes, and one or more mismatches otherwise. */
export type CheckReturn =
  Mismatch | Iterable<Mismatch> | PromiseLike<Iterable<Mismatch>> | undefined

/** Describes a check of values, such as `equal`, and how to call it. */
export interface CheckSpec {
  readonly name: string
  /** The check takes this many values before the note. */
  readonly arity: 1 | 2 | 3
  readonly compare: (a: unknown, b: unknown, c: unknown, d: unknown) => CheckReturn
  readonly takesPromises: boolean
  readonly takesPatterns: boolean
}

export function describeChecks(
  arity: CheckSpec['arity'],
  checks: Record<string, CheckSpec['compare']>,
): CheckSpec[] {
  return Object.entries(checks).map(([name, compare]) => {
    const takesPromises = ['is', 'isNot', 'isInstance', 'isNotInstance'].includes(name)
    const takesPatterns = ['equal', 'notEqual', 'fields', 'rows', 'isIn', 'isNotIn'].includes(name)
    return { name, arity, compare, takesPromises, takesPatterns }
  })
}

const { between, betweenEqual, ...inequalities } = order
const { isInstance, isNotInstance } = instance
const { matches, notMatches } = regex

/** These checks are used both by step code and by the built-in sentences. */
export const CATALOGUE: readonly CheckSpec[] = [
  ...describeChecks(1, truth),
  ...describeChecks(2, { ...equality, ...membership, ...inequalities, matches, notMatches }),
  ...describeChecks(2, { isInstance, isNotInstance, fields, conforms, ...closeness }),
  ...describeChecks(3, { between, betweenEqual }),
]

/**
 * Runs a check on its values. It records nothing and never throws: an error becomes a mismatch.
 * The arguments are separate, and not a list, so that a passing check allocates no memory.
 */
export function runCheck(
  spec: CheckSpec,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  isNoteValid = true,
): CheckReturn {
  try {
    if (!spec.takesPromises && (isPromiseLike(a) || isPromiseLike(b) || isPromiseLike(c))) {
      return missingAwait(spec, [a, b, c])
    }
    if (!spec.takesPatterns && (isPattern(a) || isPattern(b))) {
      return misuse(`${spec.name}()`, 'takes no pattern')
    }
    return isNoteValid ? spec.compare(a, b, c, d) : misuse('the note', 'it is not valid')
  } catch (error) {
    return mismatchOfError(spec, [a, b, c], error)
  }
}

function missingAwait(spec: CheckSpec, values: unknown[]): Mismatch {
  // We report the missing await and ignore a rejection, which would otherwise end the whole run.
  for (const value of values) if (types.isPromise(value)) value.catch(() => undefined)
  return { ...asCall(spec, values), reason: MISSING_AWAIT, kind: 'misuse' }
}

/** Creates the mismatch for a check that threw an error, for example in a getter. */
export function mismatchOfError(spec: CheckSpec, values: unknown[], error: unknown): Mismatch {
  const { words, values: shown } = asCall(spec, values)
  return {
    ...mismatch([...words.slice(0, -1), ') threw ', ''], ...shown, error),
    kind: 'incomparable',
  }
}

/** Writes a check as a call, such as `equal(1, 2)`. */
function asCall({ name, arity }: CheckSpec, values: unknown[]): Mismatch {
  return mismatch(
    [`${name}(`, ...Array<string>(arity - 1).fill(', '), ')'],
    ...values.slice(0, arity),
  )
}
