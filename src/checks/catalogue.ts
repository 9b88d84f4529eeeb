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

/** What a check returns: nothing for a pass, or one or more mismatches. */
export type CheckReturn =
  Mismatch | Iterable<Mismatch> | PromiseLike<Iterable<Mismatch>> | undefined

/** A check of values, such as `equal`, and how it is called. */
export interface CheckSpec {
  readonly name: string
  /** How many values come before the note. */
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

/** The checks that code and sentences share. */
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
  // This failure is the news. A rejection that nobody handles would end the whole run.
  for (const value of values) if (types.isPromise(value)) value.catch(() => undefined)
  return { ...asCall(spec, values), reason: MISSING_AWAIT, kind: 'misuse' }
}

export function mismatchOfError(spec: CheckSpec, values: unknown[], error: unknown): Mismatch {
  const { words, values: shown } = asCall(spec, values)
  return {
    ...mismatch([...words.slice(0, -1), ') threw ', ''], ...shown, error),
    kind: 'incomparable',
  }
}

function asCall({ name, arity }: CheckSpec, values: unknown[]): Mismatch {
  return mismatch(
    [`${name}(`, ...Array<string>(arity - 1).fill(', '), ')'],
    ...values.slice(0, arity),
  )
}
