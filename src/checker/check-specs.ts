import { CATALOGUE, type CheckSpec, describeChecks } from '../checks/catalogue'
import type { OptionRules } from '../collector/note'
import { FLAG, NAMES, oneOf, type OptionRule } from '../collector/options'
import { areColumnRules } from '../rows/column-rule'

const MARGIN: OptionRule = {
  description: 'a finite number, 0 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
}
const TOLERANCE = { rel: MARGIN, abs: MARGIN }
const ROWS: OptionRules = {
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

/** Loaded at its first use, since many suites compare no rows. */
const rows: CheckSpec['compare'] = (actual, expected, note) =>
  (require('../rows/check-rows') as typeof import('../rows/check-rows')).rows(
    actual,
    expected,
    note,
  )

const OWN_OPTIONS: Partial<Record<string, OptionRules>> = {
  almostEqual: TOLERANCE,
  notAlmostEqual: TOLERANCE,
  between: { ge: FLAG, le: FLAG },
  rows: ROWS,
}

/** A method of the checker that compares values. */
export interface MethodSpec extends CheckSpec {
  /** The options that its note takes in addition to the common ones. */
  readonly own: OptionRules | undefined
}

export const CHECK_SPECS: readonly MethodSpec[] = [
  ...CATALOGUE,
  ...describeChecks(2, { rows }),
].map((spec) => ({ ...spec, own: OWN_OPTIONS[spec.name] }))
