import { types } from 'node:util'
import { failIfSame } from '../../checks/from-differences'
import { isFailing, mismatchOfDifference } from '../../checks/mismatch'
import { numberOf, timeOf } from '../../data/cells/orderable'
import { isCell, type Side, toSameType } from '../../data/cells/same-type'
import { findName, Sheet } from '../../data/cells/sheet'
import { areEqual } from '../../values/are-equal'
import { Comparer } from '../../values/comparer'
import { instantOf } from '../../values/instant'
import { describeType, isObject, isPromiseLike, MISSING_AWAIT } from '../../values/kinds'
import { isList, memberOf, sizeOf } from '../../values/members'
import { compare } from '../../values/order'
import { inAnyOrder } from '../../values/patterns/composite'
import type { Pattern } from '../../values/patterns/pattern'
import { foldCase } from '../../values/predicates'
import { extendPath, isPlural, type PathPart } from '../paths/parse-path'
import type { CheckResult } from '../result'
import { answer, claimOf, doubted } from './answer'
import type { ComparisonInput } from './comparison'
import { contain } from './of-values'

/** What follows `be sorted` or `have no duplicates`. */
export interface Sorting {
  readonly isDescending: boolean
  readonly by: readonly PathPart[]
  readonly ignoresCase: boolean
}

/** The operand's elements. A cell takes the type of the item that it equals. */
function wantedIn({ actual, operands }: ComparisonInput): unknown[] | undefined {
  const { value: list, column } = operands[0] as Side
  if (!isList(list)) return undefined
  const items = isList(actual.value) ? [...actual.value] : []
  // One item of each type is enough to read a cell by.
  const likes = [...new Map(items.map((item) => [describeType(item), item])).values()]
  const present = new Set(items)
  return Array.from(list, (value) => {
    const readings = likes.map((like) => toSameType({ value: like }, { value, column })[1])
    const isRead = (one: unknown): boolean => present.has(one) || types.isDate(one)
    return present.has(value)
      ? value
      : (readings.find(isRead) ?? (column && readings.length > 0 ? readings[0] : value))
  })
}

/** Asks a pattern of the value: one failure for each gap, or the one failure of its negation. */
function askPattern(trial: ComparisonInput, pattern: Pattern): CheckResult {
  const gaps = new Comparer({ isJson: true }).differences(trial.actual.value, pattern)
  if (!trial.isNegated)
    return { check: 'equal', mismatches: Array.from(gaps, mismatchOfDifference) }
  const found = failIfSame(claimOf(trial), gaps)
  return { check: 'notEqual', mismatches: found ? [found] : [] }
}

export function haveSameItems(trial: ComparisonInput): CheckResult {
  const wanted = wantedIn(trial)
  return wanted ? askPattern(trial, inAnyOrder(wanted)) : answer(trial, 'that is not a list')
}

/** `contain all of` and `contain any of` ask `contain` of each element. */
export const containSome =
  (needsAll: boolean) =>
  (trial: ComparisonInput): CheckResult => {
    const { value: list, column } = trial.operands[0] as Side
    if (!isList(list)) return answer(trial, 'that is not a list')
    if (sizeOf(list) === 0) return answer(trial, 'the list is empty, so nothing would be checked')
    const { isNegated } = trial
    const each = Array.from(list, (value) => [
      ...contain({ ...trial, operands: [{ value, column }] }).mismatches,
    ])
    const check = isNegated ? 'isNotIn' : 'isIn'
    if (needsAll !== isNegated) return { check, mismatches: each.flat() }
    const undecided = each
      .flat()
      .filter((one) => one.kind && isFailing(one) && (isNegated || one.kind === 'misuse'))
    const best =
      each.find((found) => found.length === 0) ?? each.find((found) => !found.some(isFailing))
    return { check, mismatches: undecided.length > 0 ? undecided : (best ?? [claimOf(trial)]) }
  }

/** Each item, or its field, as a side; or why there is no such list. */
function keysIn({ actual, operands }: ComparisonInput): Side[] | string {
  if (!isList(actual.value)) return 'it is not a list'
  const { by, ignoresCase } = operands[0]?.value as Sorting
  if (by.some(isPlural)) return 'the field after by must be a single one'
  const sheet = Sheet.of(actual.value)
  const parts = by.map(
    (part) => (sheet && findName(sheet.names, String(part as string))) ?? part,
  ) as (string | number)[]
  const column = sheet?.column(String(parts[0]))
  const values = Array.from(actual.value, (item) => parts.reduce(memberOf, item))
  const lacking = values.findIndex((value) => value === undefined)
  if (lacking !== -1)
    return `item [${lacking}] ${by.length > 0 ? `has no ${by.reduce(extendPath, '')}` : 'is undefined'}`
  if (values.some(isPromiseLike)) return MISSING_AWAIT
  return values.map((value) => ({
    value: ignoresCase && typeof value === 'string' ? foldCase(value) : value,
    column,
  }))
}

/** Puts a question of a whole list, whose answer is the first place that breaks the rule. */
const ofKeys =
  (
    findBreak: (keys: readonly Side[], sorting: Sorting) => { broken?: string; senseless?: string },
  ) =>
  (trial: ComparisonInput): CheckResult => {
    const keys = keysIn(trial)
    if (typeof keys === 'string') return answer(trial, keys)
    if (keys.length === 0 && !trial.isNegated) return doubted(trial, 'the list is empty')
    const { broken, senseless } = findBreak(keys, trial.operands[0]?.value as Sorting)
    const { check, mismatches: found } = answer(trial, senseless ?? !broken)
    return { check, mismatches: Array.from(found, (one) => ({ reason: broken, ...one })) }
  }

export const beSorted = ofKeys((keys, { isDescending }) => {
  // One reading for the whole list, since an order that changes from pair to pair is none.
  const readers = [
    (key: Side) => (typeof key.value === 'string' ? numberOf(key) : undefined),
    (key: Side) => (isCell(key) ? timeOf(key)?.getTime() : instantOf(key.value)),
  ]
  const values =
    readers.map((read) => keys.map(read)).find((all) => !all.includes(undefined)) ??
    keys.map(({ value }) => value)
  let broken: string | undefined
  for (let at = Math.min(1, values.length - 1); at < values.length && at >= 0; at++) {
    const order = compare(values[Math.max(at - 1, 0)], values[at])
    if (typeof order === 'string') return { senseless: `at item [${at}]: ${order}` }
    if (isDescending ? order < 0 : order > 0)
      broken ??= `item [${at}] belongs before item [${at - 1}]`
  }
  return { broken }
})

export const haveNoDuplicates = ofKeys((keys) => {
  const seen = new Map<unknown, number[]>()
  for (const [at, { value }] of keys.entries()) {
    const print = roughPrint(value)
    const alike = seen.get(print) ?? []
    for (const earlier of alike) {
      const same = areEqual(keys[earlier]?.value, value)
      if (same)
        return same === true
          ? { broken: `item [${at}] repeats item [${earlier}]` }
          : { senseless: same }
    }
    alike.push(at)
    seen.set(print, alike)
  }
  return {}
})

/** The same for equal values, and seldom for others. */
function roughPrint(value: unknown, depth = 0): unknown {
  if (types.isDate(value)) return value.getTime()
  if (!isObject(value)) return value
  if (depth > 3) return ''
  return Object.keys(value)
    .sort()
    .map((key) => String(roughPrint(value[key], depth + 1)))
    .join()
}
