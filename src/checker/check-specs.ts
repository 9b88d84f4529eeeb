import * as closeness from '../checks/closeness'
import * as equality from '../checks/equality'
import * as instance from '../checks/instance'
import * as membership from '../checks/membership'
import * as order from '../checks/order'
import * as pattern from '../checks/regex'
import * as truth from '../checks/truth'
import { conforms } from '../checks/conforms'
import { fields } from '../checks/fields'
import { areColumnRules } from '../checks/rows/rule'
import type { OwnRules } from '../collector/note'
import { FLAG, NAMES, oneOf, type Rule } from '../collector/options'
import type { CheckSpec } from './soften'

const MARGIN: Rule = {
  wants: 'a finite number, 0 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
}
const TOLERANCE = { rel: MARGIN, abs: MARGIN }
const ROWS: OwnRules = {
  key: { ...NAMES, accepts: (value) => NAMES.accepts(value) && (value as string).length > 0 },
  convert: { wants: 'a function', accepts: (value) => typeof value === 'function' },
  allowEmpty: FLAG,
  allowExtra: FLAG,
  order: oneOf(['any', 'same']),
  columns: {
    wants: "an object of rules: 'ignore', or { abs, rel, ms, ignoreCase, ignoreSpaces, named }",
    accepts: areColumnRules,
  },
}

function specs(
  arity: CheckSpec['arity'],
  checks: Record<string, CheckSpec['compare']>,
  own?: OwnRules,
): CheckSpec[] {
  return Object.entries(checks).map(([name, compare]) => {
    const takesPromises = ['is', 'isNot', 'isInstance', 'isNotInstance'].includes(name)
    const takesPatterns = ['equal', 'notEqual', 'fields', 'rows', 'isIn', 'isNotIn'].includes(name)
    return { name, arity, compare, own, takesPromises, takesPatterns }
  })
}

/** Loaded at its first use, since many suites compare no rows. */
const rows: CheckSpec['compare'] = (actual, expected, note) =>
  (require('../checks/rows') as typeof import('../checks/rows')).rows(actual, expected, note)

const { between, betweenEqual, ...inequalities } = order
const { isInstance, isNotInstance } = instance
const { matches, notMatches } = pattern

/** Every check of values, with the number of values and the options of its own that it takes. */
export const CHECK_SPECS: readonly CheckSpec[] = [
  ...specs(1, truth),
  ...specs(2, { ...equality, ...membership, ...inequalities, matches, notMatches }),
  ...specs(2, { isInstance, isNotInstance, fields, conforms }),
  ...specs(2, closeness, TOLERANCE),
  ...specs(2, { rows }, ROWS),
  ...specs(3, { between }, { ge: FLAG, le: FLAG }),
  ...specs(3, { betweenEqual }),
]
