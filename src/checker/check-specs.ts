// This file lists the checker's methods that compare values, with the options that each accepts.

import { CATALOGUE, type CheckSpec, describeChecks } from '../checks/catalogue'
import type { OptionRules } from '../collector/note'
import { FLAG, NAMES, oneOf, type OptionRule } from '../collector/options'
import { unmocked } from '../format/unmocked'
import { areColumnRules } from '../rows/column-rule'

const NON_NEGATIVE_NUMBER: OptionRule = {
  description: 'a finite number, 0 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
}
const TOLERANCE_RULES = { rel: NON_NEGATIVE_NUMBER, abs: NON_NEGATIVE_NUMBER }
const ROWS_RULES: OptionRules = {
  key: { ...NAMES, accepts: (value) => NAMES.accepts(value) && (value as string).length > 0 },
  convert: { description: 'a function', accepts: (value) => typeof value === 'function' },
  allowEmpty: FLAG,
  allowExtra: FLAG,
  order: oneOf(['any', 'same']),
  columns: {
    description:
      "an object of rules: 'ignore', or { abs, rel, ms, ignoreCase, ignoreSpaces, named }",
    accepts: areColumnRules,
  },
}

export const TABLE_RULES: OptionRules = { ...ROWS_RULES, header: oneOf(['row', 'column', 'none']) }

/** The code that compares rows is loaded at its first use, because many suites never need it. */
const rows: CheckSpec['compare'] = (actual, expected, note) =>
  unmocked(() => require('../rows/check-rows') as typeof import('../rows/check-rows')).rows(
    actual,
    expected,
    note,
  )

const EXTRA_RULES: Partial<Record<string, OptionRules>> = {
  almostEqual: TOLERANCE_RULES,
  notAlmostEqual: TOLERANCE_RULES,
  between: { ge: FLAG, le: FLAG },
  rows: ROWS_RULES,
}

/** A MethodSpec describes a checker method that compares values, such as `equal`. */
export interface MethodSpec extends CheckSpec {
  /** These rules describe the options that its note accepts in addition to the common ones. */
  readonly extraRules: OptionRules | undefined
}

export const CHECK_SPECS: readonly MethodSpec[] = [
  ...CATALOGUE,
  ...describeChecks(2, { rows }),
].map((spec) => ({ ...spec, extraRules: EXTRA_RULES[spec.name] }))
