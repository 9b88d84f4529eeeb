import { marginAround } from '../values/closeness'
import { isPlainObject } from '../values/kinds'
import { foldCase, isNearInTime, isNumber } from '../values/predicates'

/** How the cells of one column are compared. Equal cells always agree. */
export interface ColumnRule {
  /** Numbers may differ by this much. */
  readonly abs?: number
  /** Numbers may differ by this share of the expected one. */
  readonly rel?: number
  /** Times may differ by this many milliseconds. */
  readonly ms?: number
  readonly ignoreCase?: boolean
  /** Text is compared without any of its white space. */
  readonly ignoreSpaces?: boolean
  /** The name of the column in the actual rows. */
  readonly named?: string
}

export type ColumnRules = Readonly<Record<string, ColumnRule | 'ignore'>>

const isMargin = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0
const isFlag = (value: unknown): boolean => typeof value === 'boolean'
const PARTS = new Map(
  Object.entries({
    abs: isMargin,
    rel: isMargin,
    ms: isMargin,
    ignoreCase: isFlag,
    ignoreSpaces: isFlag,
    named: (value: unknown) => typeof value === 'string',
  }),
)

export function areColumnRules(rules: unknown): boolean {
  const isRule = (rule: unknown): boolean =>
    rule === 'ignore' ||
    (isPlainObject(rule) && Object.entries(rule).every(([name, value]) => PARTS.get(name)?.(value)))
  return isPlainObject(rules) && Object.values(rules).every(isRule)
}

/** Whether it lets cells agree that are not equal. */
export function isLenient(rule: ColumnRule | 'ignore' | undefined): boolean {
  return rule === 'ignore' || Object.keys(rule ?? {}).some((part) => part !== 'named')
}

/** For cells that are not equal: true if the rule lets them pass, and else how far it goes. */
export function applyRule(
  rule: ColumnRule,
  actual: unknown,
  expected: unknown,
): true | string | undefined {
  if ((rule.abs ?? rule.rel) !== undefined && isNumber(actual) && isNumber(expected)) {
    const [a, b] = [Number(actual), Number(expected)]
    const margin = marginAround(b, { abs: rule.abs ?? 0, rel: rule.rel ?? 0 })
    const areWhole = [actual, expected].every(
      (one) => typeof one === 'bigint' || Number.isInteger(one),
    )
    const apart = areWhole ? Number(BigInt(actual as bigint) - BigInt(expected as bigint)) : a - b
    // As binary fractions, 0.08 and 0.07 are a little more than 0.01 apart.
    const slack = areWhole ? 0 : Number.EPSILON * Math.max(Math.abs(a), Math.abs(b))
    return (
      (Number.isFinite(apart) && Math.abs(apart) <= margin + slack) ||
      `not within ${Number(margin.toPrecision(6))}`
    )
  }
  const isNear = rule.ms !== undefined && isNearInTime(actual, expected, rule.ms)
  if (isNear === true) return true
  if (rule.ms !== undefined && isNear === false) return `not within ${rule.ms / 1000} s`
  if (typeof actual !== 'string' || typeof expected !== 'string') return undefined
  const plain = (text: string): string => {
    const bare = rule.ignoreSpaces ? text.replace(/\s+/g, '') : text
    return rule.ignoreCase ? foldCase(bare) : bare
  }
  return plain(actual) === plain(expected) || undefined
}

/** A rule that has no effect is a slip, and may leave a column unchecked that was meant to be. */
export function findRuleError(
  { rules, key }: { rules: ReadonlyMap<string, ColumnRule | 'ignore'>; key?: readonly string[] },
  inActual: (name: string) => boolean,
  inExpected: (name: string) => boolean,
): string | undefined {
  for (const [column, rule] of rules) {
    if (!inExpected(column) && !(rule === 'ignore' && inActual(column)))
      return `there is a rule for "${column}", but the expected rows have no such column`
    if (key?.includes(column) && isLenient(rule))
      return `"${column}" is a key, which must be the same on both sides. It can only be named`
    if (rule !== 'ignore' && rule.named !== undefined && !inActual(rule.named))
      return `"${column}" is named "${rule.named}", but the actual rows have no such column`
  }
  return undefined
}
