import { types } from 'node:util'
import type { Mismatch } from '../checks/mismatch'
import { isAssertionError } from '../checks/thrown'
import { type Difference, FIELD_MISSING } from '../values/difference'
import { isObject } from '../values/kinds'
import { joinPaths } from '../values/path'
import { ABSENT_PATTERN } from '../values/patterns/absent'
import { listDifferences } from './diff'
import { ABSENT } from './differences'
import type { Frame, ScenarioInfo, StepInfo } from './failure'
import { DisplayText } from './prune'

export type NamedValue = readonly [name: string, value: unknown]

/** All that a failure will say, with its values and texts still whole. It is masked, and then worded. */
export interface Draft {
  readonly claim?: Mismatch
  /** The path of the values: that of the note, and then that of the claim. */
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

/** What a block threw, be it an error or not. */
export interface Thrown {
  /** That of an error which is no assertion's. */
  readonly name?: string
  readonly text: string
  /** Shown after the text: the cause of an error, or the thing itself. */
  readonly values: readonly unknown[]
  /** The actual and the expected value of an assertion error. */
  readonly sides?: readonly unknown[]
  /** The text does not hold them. */
  readonly showsSides?: boolean
}

export type DraftedClaim = Pick<Draft, 'claim' | 'field' | 'rowKey' | 'thrown' | 'differences'>

export function draftOfMismatch(claim: Mismatch, name = ''): DraftedClaim {
  const { row, values } = claim
  return {
    claim,
    field: row ? name : joinPaths(name, claim.field ?? ''),
    rowKey: row && pairsOf(row.key),
    differences: claim.diff
      ? listDifferences(values[0], values[1])
      : claim.differences?.map(differenceOf),
  }
}

function differenceOf({
  field: path,
  actual,
  expected,
  verb,
  reason,
  context: around,
}: Difference): Difference {
  const isLacking = verb !== undefined || reason === FIELD_MISSING
  const isExtra = expected === ABSENT_PATTERN
  return {
    field: path,
    actual: isLacking ? ABSENT : actual,
    expected: isExtra ? ABSENT : expected,
    reason: reason,
    context: around,
  }
}

export function draftOfThrown(error: unknown, field = ''): DraftedClaim {
  try {
    if (!isObject(error) || !(types.isNativeError(error) || error instanceof Error)) {
      return { field, thrown: { text: 'threw ', values: [error] } }
    }
    const { actual, expected } = isObject(error.matcherResult) ? error.matcherResult : error
    const hasOwnMessage = error.generatedMessage === false
    // Chai cuts values short in its message, and node:assert leaves them out when given a message.
    const omitsValues =
      error.showDiff === true ||
      (hasOwnMessage && /^(deep)?(strict)?equal$/i.test(String(error.operator)))
    const text = `${isAssertionError(error) ? '' : `${error.name}: `}${error.message}`
    const thrown = {
      name: isAssertionError(error) ? undefined : String(error.name),
      text: error.cause === undefined ? text : `${text}\ncaused by `,
      values: error.cause === undefined ? [] : [error.cause],
      sides: actual !== undefined || expected !== undefined ? [actual, expected] : undefined,
      showsSides: omitsValues && hasOwnMessage,
    }
    return {
      field,
      thrown,
      differences: omitsValues ? listDifferences(actual, expected) : undefined,
    }
  } catch {
    return { field, thrown: { text: 'threw <unreadable>', values: [] } }
  }
}

/** The same scenario, with each of the user's texts changed. */
export function mapScenario(
  scenario: ScenarioInfo,
  change: (text: string) => string,
): ScenarioInfo {
  const { name, example } = scenario
  return { ...scenario, name: change(name), ...(example && { example: change(example) }) }
}

/** The parameters of a scope, or the key of a row. */
export function pairsOf(record: object | undefined): NamedValue[] {
  try {
    return record ? Object.entries(record).slice(0, 20) : []
  } catch {
    return [['parameters', new DisplayText('<unreadable>')]]
  }
}
