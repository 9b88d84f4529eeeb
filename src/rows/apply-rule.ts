// A rule is never skipped in silence. If it cannot read two cells that differ, the failure says so.
import { readAsShown, rejectOtherCurrency } from '../data/cells/as-shown'
import { timeOf } from '../data/cells/orderable'
import { isNullText, numeralInCell } from '../data/cells/read-cell'
import { currencyOf } from '../data/cells/read-number'
import type { Pair, Side } from '../data/cells/same-type'
import { STANDALONE_COLUMN } from '../data/cells/sheet'
import { Instant, instantOf } from '../values/instant'
import { type Decimal, isDecimal, multiply } from '../values/numeral'
import { foldCase } from '../values/predicates'
import { exactMargin, isWithin } from '../values/tolerance'
import type { ExactRule } from './column-rule'

/**
 * Applies a rule to two cells that are not equal, and returns true if they pass. If they fail, it
 * returns a reason such as `not within 0.01`, or undefined if it has nothing to add.
 */
export function applyRule(
  rule: ExactRule,
  actual: unknown,
  expected: unknown,
): true | string | undefined {
  const sides = [{ value: actual }, { value: expected }] as const
  const amounts = needsNumbers(rule) ? toAmounts(...sides) : undefined
  if (amounts) {
    if (isWithin(...amounts, rule)) return true
    return hasTolerance(rule) ? `not within ${exactMargin(amounts[1], rule).text}` : undefined
  }
  if (rule.ms !== undefined) {
    const times = toBoth(sides, toInstant) ?? toBoth(sides, toTimeOfDay)
    const seconds = String(multiply(rule.ms, 0.001))
    if (times) return times[0].isWithin(rule.ms, times[1]) || `not within ${seconds} s`
  }
  const needsText = rule.ignoreCase || rule.ignoreSpaces
  if (needsText && typeof actual === 'string' && typeof expected === 'string') {
    return normalise(actual, rule) === normalise(expected, rule) || undefined
  }
  if (isMissing(actual) || isMissing(expected)) return undefined
  if (needsNumbers(rule)) return 'the rule needs two numbers of the same kind'
  if (rule.ms !== undefined) return 'the rule needs two times'
  return needsText ? 'the rule needs two texts' : undefined
}

/**
 * Reads two cells as the numbers or the times that a rule needs, with the hints of their columns.
 * Returns undefined if the rule needs neither, or if a cell is something else.
 */
export function convertForRule(actual: Side, expected: Side, rule: ExactRule): Pair | undefined {
  rejectOtherCurrency(actual, expected)
  const sides = [withoutFormat(actual, expected), withoutFormat(expected, actual)] as const
  const amounts = needsNumbers(rule) ? toAmounts(...sides) : undefined
  return amounts ?? (rule.ms === undefined ? undefined : toBoth(sides, timeOf))
}

/** Reads text as a workbook shows it. A percentage stays text, since its tolerance is in points. */
function withoutFormat(side: Side, { column }: Side): Side {
  return column?.shownValues && unitOf(side) !== '%' ? readAsShown(side, column) : side
}

function hasTolerance({ abs, rel }: ExactRule): boolean {
  return (abs ?? rel) !== undefined
}

function needsNumbers(rule: ExactRule): boolean {
  return hasTolerance(rule) || rule.asNumber === true
}

function isMissing(value: unknown): boolean {
  return value == null || (typeof value === 'string' && isNullText(value))
}

function normalise(text: string, { ignoreCase, ignoreSpaces }: ExactRule): string {
  const stripped = ignoreSpaces ? text.replace(/\s+/g, '') : text
  return ignoreCase ? foldCase(stripped) : stripped
}

function toBoth<T>(
  [actual, expected]: readonly [Side, Side],
  read: (side: Side) => T | undefined,
): [T, T] | undefined {
  const first = read(actual)
  const second = first === undefined ? undefined : read(expected)
  return second === undefined ? undefined : [first as T, second]
}

/**
 * Reads two amounts, unless they have different currencies. If one is a percentage, both are given
 * in percentage points: `12.5%` and 0.125 become 12.5.
 */
function toAmounts(actual: Side, expected: Side): [Decimal, Decimal] | undefined {
  const unit = unitOf(actual)
  const otherUnit = unitOf(expected)
  if (unit && otherUnit && unit !== otherUnit) return undefined
  const isInPoints = (unit ?? otherUnit) === '%'
  return toBoth([actual, expected], (side) => {
    const amount = toAmount(side)
    const isFraction = isInPoints && unitOf(side) !== '%' && Number.isFinite(Number(amount))
    return isFraction ? multiply(amount as Decimal, 100) : amount
  })
}

function unitOf({ value }: Side): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.trimEnd().endsWith('%') ? '%' : currencyOf(value)
}

function toAmount({ value, column = STANDALONE_COLUMN }: Side): Decimal | undefined {
  if (typeof value !== 'string') return isDecimal(value) && !Number.isNaN(value) ? value : undefined
  // This is the fast path, for text that has one meaning and that a number holds exactly.
  if (/^-?\d{1,13}(?:\.\d\d?)?$/.test(value)) return Number(value) || 0
  return numeralInCell(value.trimEnd().replace(/%$/, ''), column)?.simplify()
}

function toInstant(side: Side): Instant | undefined {
  return instantOf(timeOf(side) ?? side.value)
}

/** Reads a time without a date, such as `09:30:00.5`. */
function toTimeOfDay({ value }: Side): Instant | undefined {
  const match =
    typeof value === 'string' && /^(\d{1,6}):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?$/.exec(value)
  if (!match) return undefined
  const [, hours, minutes, seconds = 0, fraction] = match
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  return Instant.at(total * 1000, fraction)
}
