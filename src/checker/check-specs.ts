// This file lists the checker's methods that compare values, with the options that each accepts.

import { CATALOGUE, type CheckSpec, describeChecks } from '../checks/catalogue'
import { equalIgnoring, fieldsIgnoring } from '../checks/ignoring'
import { misuse } from '../checks/mismatch'
import type { OptionRules } from '../collector/note'
import { FLAG, NAMES, oneOf, type OptionRule } from '../collector/options'
import type { InputError } from '../data/input-error'
import { onFirstUse } from '../format/on-first-use'
import { areColumnRules } from '../rows/column-rule'
import type { Ignoring } from './value-checks'

const ignoring = onFirstUse(
  () => require('../language/ignoring') as typeof import('../language/ignoring'),
)
const rowChecks = onFirstUse(
  () => require('../rows/check-rows') as typeof import('../rows/check-rows'),
)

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

export const IGNORE_RULES: OptionRules = { ignore: NAMES }

const rows: CheckSpec['compare'] = (actual, expected, note) =>
  rowChecks().rows(actual, expected, note)

const WHEN_IGNORING: Partial<Record<string, typeof equalIgnoring | typeof fieldsIgnoring>> = {
  equal: equalIgnoring,
  fields: fieldsIgnoring,
}

/** Makes `equal` and `fields` follow the option `ignore`. Every other check refuses that option. */
function withIgnore(spec: CheckSpec): CheckSpec {
  const { name, compare } = spec
  const compareIgnoring = WHEN_IGNORING[name]
  if (!compareIgnoring) return spec
  return {
    ...spec,
    compare(actual, expected, note) {
      const paths = (note as Ignoring | null | undefined)?.ignore
      if (paths === undefined) return compare(actual, expected, note, undefined)
      let ignore
      try {
        ignore = ignoring().parseIgnored(paths)
      } catch (error) {
        return misuse(`${name}()`, (error as InputError).message)
      }
      return ignore
        ? compareIgnoring(actual, expected, ignore)
        : compare(actual, expected, note, undefined)
    },
  }
}

const EXTRA_RULES: Partial<Record<string, OptionRules>> = {
  equal: IGNORE_RULES,
  fields: IGNORE_RULES,
  almostEqual: TOLERANCE_RULES,
  notAlmostEqual: TOLERANCE_RULES,
  between: { ge: FLAG, le: FLAG },
  rows: ROWS_RULES,
}

/** A MethodSpec describes a checker method that compares values, such as `equal`. */
export interface MethodSpec extends CheckSpec {
  /** These rules describe the options that its note accepts in addition to the common ones. */
  readonly extraRules: OptionRules | undefined
  /** This runs instead if the call has a note, so that a call without one pays nothing for it. */
  readonly withNote: CheckSpec
}

export const CHECK_SPECS: readonly MethodSpec[] = [
  ...CATALOGUE,
  ...describeChecks(2, { rows }),
].map((spec) => ({ ...spec, extraRules: EXTRA_RULES[spec.name], withNote: withIgnore(spec) }))
