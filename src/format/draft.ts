// A failure is built in three steps. First we collect its raw values in a draft (this file). Then
// we mask the secrets (mask/mask.ts), and last we turn the draft into text (render.ts).
import { types } from 'node:util'
import type { Mismatch } from '../checks/mismatch'
import { isAssertionError } from '../checks/thrown'
import { type Difference, FIELD_MISSING } from '../values/difference'
import { isObject } from '../values/kinds'
import { NO_PROTOTYPE } from '../values/kinds'
import { joinPaths } from '../values/path'
import { ABSENT_PATTERN } from '../values/patterns/absent'
import { listDifferences } from './diff'
import { ABSENT } from './differences'
import type { Frame, ScenarioInfo, StepInfo } from './failure'
import { DisplayText } from './prune'

export type NamedValue = readonly [name: string, value: unknown]

/** Holds everything that a failure will say. Its values and texts are not yet shortened. */
export interface Draft {
  readonly mismatch?: Mismatch
  /**
   * The path of the values. It is the `field` of the note, followed by the `field` of the mismatch.
   * For a row, it is only the `field` of the note.
   */
  readonly field: string
  readonly rowKey?: readonly NamedValue[]
  readonly thrown?: Thrown
  readonly differences?: readonly Difference[]
  readonly msg?: string
  readonly category?: string
  readonly xfail?: string
  readonly scopes: readonly { readonly label: string; readonly params: readonly NamedValue[] }[]
  readonly step?: StepInfo
  readonly scenario?: ScenarioInfo
  readonly frames: readonly Frame[]
}

/** Describes what a block threw, which may be an error or any other value. */
export interface Thrown {
  /** The name of the error, such as `TypeError`. It is absent for an assertion error. */
  readonly name?: string
  readonly text: string
  /** These are shown after the text: the cause of an error, or a thrown value that is no error. */
  readonly values: readonly unknown[]
  /** The actual and the expected value of an assertion error, in that order. */
  readonly sides?: readonly unknown[]
  /** True if the text does not contain the two sides, so that the diff has to show them. */
  readonly showsSides?: boolean
}

/** The part of a draft that says what went wrong. */
export type DraftProblem = Pick<Draft, 'mismatch' | 'field' | 'rowKey' | 'thrown' | 'differences'>

export function draftOfMismatch(mismatch: Mismatch, noteField = ''): DraftProblem {
  const { row, values } = mismatch
  const differences = mismatch.diff
    ? listDifferences(values[0], values[1])
    : mismatch.differences?.map(markAbsentSide)
  // A missing prototype is easy to overlook in the values, so the message names it.
  const lacksPrototype = differences?.some(({ reason }) => reason === NO_PROTOTYPE)
  return {
    mismatch: lacksPrototype ? { ...mismatch, reason: mismatch.reason ?? NO_PROTOTYPE } : mismatch,
    field: row ? noteField : joinPaths(noteField, mismatch.field ?? ''),
    rowKey: row && namedValuesOf(row.key),
    differences,
  }
}

/** Puts `ABSENT` on the empty side of a missing or an extra value, so the diff omits that side. */
function markAbsentSide({
  field,
  actual,
  expected,
  verb,
  reason,
  context,
}: Difference): Difference {
  const isMissing = verb !== undefined || reason === FIELD_MISSING
  const isExtra = expected === ABSENT_PATTERN
  return {
    field,
    actual: isMissing ? ABSENT : actual,
    expected: isExtra ? ABSENT : expected,
    reason,
    context,
  }
}

export function draftOfThrown(error: unknown, field = ''): DraftProblem {
  try {
    if (!isObject(error) || !(types.isNativeError(error) || error instanceof Error)) {
      return { field, thrown: { text: 'threw ', values: [error] } }
    }
    // Jest and Playwright keep the two values in `matcherResult`.
    const { actual, expected } = isObject(error.matcherResult) ? error.matcherResult : error
    const hasCustomMessage = error.generatedMessage === false
    // Chai shortens the values in its message, and node:assert omits them from a custom message.
    const omitsValues =
      error.showDiff === true ||
      (hasCustomMessage && /^(deep)?(strict)?equal$/i.test(String(error.operator)))
    const text = `${isAssertionError(error) ? '' : `${error.name}: `}${error.message}`
    const thrown: Thrown = {
      name: isAssertionError(error) ? undefined : String(error.name),
      text: error.cause === undefined ? text : `${text}\ncaused by `,
      values: error.cause === undefined ? [] : [error.cause],
      sides: actual !== undefined || expected !== undefined ? [actual, expected] : undefined,
      showsSides: omitsValues && hasCustomMessage,
    }
    const differences = omitsValues ? listDifferences(actual, expected) : undefined
    return { field, thrown, differences }
  } catch {
    return { field, thrown: { text: 'threw <unreadable>', values: [] } }
  }
}

/** Returns a copy of the scenario in which `change` was applied to its name and its example. */
export function mapScenario(
  scenario: ScenarioInfo,
  change: (text: string) => string,
): ScenarioInfo {
  const { name, example } = scenario
  return { ...scenario, name: change(name), ...(example && { example: change(example) }) }
}

/** Returns the first 20 entries of the parameters of a scope, or of the key of a row. */
export function namedValuesOf(record: object | undefined): NamedValue[] {
  try {
    return record ? Object.entries(record).slice(0, 20) : []
  } catch {
    return [['parameters', new DisplayText('<unreadable>')]]
  }
}
