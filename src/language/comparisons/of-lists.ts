import { types } from 'node:util'
import { failIfSame } from '../../checks/from-differences'
import { isFailing, mismatchOfDifference } from '../../checks/mismatch'
import { numberOf, timeOf } from '../../data/cells/orderable'
import { isCell, type Side, toSameType } from '../../data/cells/same-type'
import { findName, Sheet } from '../../data/cells/sheet'
import { areEqual } from '../../values/are-equal'
import { Comparer } from '../../values/comparer'
import { Instant, instantOf } from '../../values/instant'
import { toJsonTypesOf } from '../../values/json-types'
import { describeType, isObject, isPromiseLike, MISSING_AWAIT } from '../../values/kinds'
import { isList, memberOf, sizeOf } from '../../values/members'
import { compare, compareAlphabetically } from '../../values/order'
import { inAnyOrder } from '../../values/patterns/composite'
import type { Pattern } from '../../values/patterns/pattern'
import { foldCase } from '../../values/predicates'
import { compareByMeaning } from '../../values/spelled-order'
import { extendPath, isMultiSelector, type PathPart } from '../paths/parse-path'
import type { CheckResult } from '../result'
import { answer, mismatchOf, passWithDoubt } from './answer'
import type { ComparisonInput } from './comparison'
import { contain } from './of-values'

/** The options after `be sorted` or `have no duplicates`, such as `descending by "price"`. */
export interface Sorting {
  readonly isDescending: boolean
  readonly by: readonly PathPart[]
  readonly ignoresCase: boolean
}

/**
 * Returns the items of the operand, or `undefined` if it is not a list. A cell is converted to the
 * type of the actual item that it equals.
 */
function expectedItems({ actual, operands }: ComparisonInput): unknown[] | undefined {
  const { value: list, column } = operands[0] as Side
  if (!isList(list)) return undefined
  const items = isList(actual.value) ? [...actual.value] : []
  // To convert a cell, one actual item of each type is enough.
  const samples = [...new Map(items.map((item) => [describeType(item), item])).values()]
  const present = new Set(items)
  return Array.from(list, (value) => {
    const conversions = samples.map((sample) => toSameType({ value: sample }, { value, column })[1])
    const isUsable = (item: unknown): boolean =>
      present.has(item) || types.isDate(item) || item instanceof Instant
    if (present.has(value)) return value
    return conversions.find(isUsable) ?? (column && conversions.length > 0 ? conversions[0] : value)
  })
}

/** Matches the value against a pattern. Each difference is a failure. Negated, it fails once. */
function matchPattern(input: ComparisonInput, pattern: Pattern): CheckResult {
  const differences = new Comparer({ isJson: true }).differences(input.actual.value, pattern)
  if (!input.isNegated) {
    return { check: 'equal', mismatches: Array.from(differences, mismatchOfDifference) }
  }
  const failure = failIfSame(mismatchOf(input), differences)
  return { check: 'notEqual', mismatches: failure ? [failure] : [] }
}

export function haveSameItems(input: ComparisonInput): CheckResult {
  const expected = expectedItems(input)
  return expected ? matchPattern(input, inAnyOrder(expected)) : answer(input, 'that is not a list')
}

/** Implements `contain all of` and `contain any of`, which run `contain` for each expected item. */
export const containItems =
  (needsAll: boolean) =>
  (input: ComparisonInput): CheckResult => {
    const { value: list, column } = input.operands[0] as Side
    if (!isList(list)) return answer(input, 'that is not a list')
    if (sizeOf(list) === 0) return answer(input, 'the list is empty, so nothing would be checked')
    const { isNegated } = input
    const perItem = Array.from(list, (value) => [
      ...contain({ ...input, operands: [{ value, column }] }).mismatches,
    ])
    const check = isNegated ? 'isNotIn' : 'isIn'
    // For `contain all of` and `not contain any of`, every item must pass. Otherwise one is enough.
    if (needsAll !== isNegated)
      return { check, mismatches: perItem.flat().map((one) => ({ ...one, isPart: true })) }
    const undecided = perItem
      .flat()
      .filter(
        (mismatch) =>
          mismatch.kind && isFailing(mismatch) && (isNegated || mismatch.kind === 'misuse'),
      )
    const best =
      perItem.find((mismatches) => mismatches.length === 0) ??
      perItem.find((mismatches) => !mismatches.some(isFailing))
    return { check, mismatches: undecided.length > 0 ? undecided : (best ?? [mismatchOf(input)]) }
  }

/**
 * Returns the value to compare for each item: the item itself, or its field after `by`. If that is
 * impossible, it returns the reason.
 */
function keysOfItems({ actual, operands }: ComparisonInput): Side[] | string {
  if (!isList(actual.value)) return 'it is not a list'
  const { by } = operands[0]?.value as Sorting
  if (by.some(isMultiSelector)) return '"by" must name a single field'
  const sheet = Sheet.of(actual.value)
  const parts = by.map(
    (part) => (sheet && findName(sheet.names, String(part as string))) ?? part,
  ) as (string | number)[]
  const column = sheet?.column(String(parts[0]))
  const values = Array.from(actual.value, (item) => parts.reduce(memberOf, item))
  const missingIndex = values.findIndex((value) => value === undefined)
  if (missingIndex !== -1) {
    const problem = by.length > 0 ? `has no ${by.reduce(extendPath, '')}` : 'is undefined'
    return `item [${missingIndex}] ${problem}`
  }
  if (values.some(isPromiseLike)) return MISSING_AWAIT
  return values.map((value) => ({ value, column }))
}

function valuesOf(keys: readonly Side[], { ignoresCase }: Sorting): unknown[] {
  return keys.map(({ value }) =>
    ignoresCase && typeof value === 'string' ? foldCase(value) : value,
  )
}

interface Finding {
  /** Describes the first item that breaks the rule. */
  readonly violation?: string
  /** Holds the indexes of all the items that break the rule, if their order does not matter. */
  readonly indexes?: ReadonlySet<number>
  /** Says why the items cannot be compared. */
  readonly error?: string
  /** Says why the opposite answer may be the right one. */
  readonly doubt?: string
}

/** Creates a comparison that checks a rule on a whole list. */
const listComparison =
  (findViolation: (keys: readonly Side[], sorting: Sorting) => Finding) =>
  (input: ComparisonInput): CheckResult => {
    const keys = keysOfItems(input)
    if (typeof keys === 'string') return answer(input, keys)
    if (keys.length === 0 && !input.isNegated) return passWithDoubt(input, 'the list is empty')
    const { violation, indexes, error, doubt } = findViolation(
      keys,
      input.operands[0]?.value as Sorting,
    )
    if (doubt && Boolean(violation) === input.isNegated) return passWithDoubt(input, doubt)
    const { check, mismatches } = answer(input, error ?? !violation)
    const offenders =
      indexes && [...(input.actual.value as unknown[])].filter((_, index) => indexes.has(index))
    return {
      check,
      mismatches: Array.from(mismatches, (mismatch) => ({
        reason: violation,
        offenders,
        ...mismatch,
      })),
    }
  }

export const beSorted = listComparison((keys, sorting) => {
  // All keys are read in the same way: as numbers, as times, or as they are. If that changed from
  // pair to pair, the order would not be consistent.
  const readers = [
    (key: Side) => (typeof key.value === 'string' ? numberOf(key) : undefined),
    (key: Side) => instantOf(isCell(key) ? timeOf(key) : key.value),
  ]
  const values =
    readers.map((read) => keys.map(read)).find((converted) => !converted.includes(undefined)) ??
    valuesOf(keys, sorting)
  const finding = findDisorder(values, sorting, compare)
  if (finding.error || typeof values[0] !== 'string') return finding
  return { ...finding, doubt: doubtTextOrder(values as string[], sorting, !finding.violation) }
})

export const beSortedAlphabetically = listComparison((keys, sorting) =>
  findDisorder(
    keys.map(({ value }) => value),
    sorting,
    compareAlphabetically,
  ),
)

/** Returns a reason if the answer may be different for the numbers or times that the texts spell. */
function doubtTextOrder(
  texts: readonly string[],
  { isDescending }: Sorting,
  isSorted: boolean,
): string | undefined {
  const fits = (order: number): boolean => (isDescending ? order >= 0 : order <= 0)
  let meaning: string | undefined
  for (const [index, text] of texts.slice(1).entries()) {
    const previous = texts[index] as string
    const spelled = compareByMeaning(previous, text)
    const fitsAsText = fits(compare(previous, text) as number)
    // One pair that is out of order in every reading proves that the list is not sorted.
    if (!isSorted && !(spelled?.orders.some(fits) ?? fitsAsText)) return undefined
    if (spelled?.orders.some((order) => fits(order) !== fitsAsText)) meaning ??= spelled.meaning
  }
  return meaning && `it passes only because the items are ordered as text, and not as ${meaning}`
}

function findDisorder(
  values: readonly unknown[],
  { isDescending }: Sorting,
  compareItems: typeof compare,
): Finding {
  let violation: string | undefined
  // A single item is compared with itself, so that a value that has no order is still reported.
  for (let index = Math.min(1, values.length - 1); index < values.length && index >= 0; index++) {
    const order = compareItems(values[Math.max(index - 1, 0)], values[index])
    if (typeof order === 'string') return { error: `at item [${index}]: ${order}` }
    if (isDescending ? order < 0 : order > 0) {
      violation ??= `item [${index}] belongs before item [${index - 1}]`
    }
  }
  return { violation }
}

export const haveNoDuplicates = listComparison((keys, sorting) => {
  const values = valuesOf(keys, sorting)
  const seen = new Map<unknown, number[]>()
  const indexes = new Set<number>()
  let violation: string | undefined
  for (const [index, value] of values.entries()) {
    const hash = roughHash(value)
    const sameHash = seen.get(hash) ?? []
    for (const earlier of sameHash) {
      const same = areEqual(values[earlier], toJsonTypesOf(values[earlier], value))
      if (same === true) {
        violation ??= `item [${index}] repeats item [${earlier}]`
        indexes.add(earlier).add(index)
        break
      }
      if (same && !violation) return { error: same }
    }
    if (!indexes.has(index)) sameHash.push(index)
    seen.set(hash, sameHash)
  }
  return violation ? { violation, indexes } : {}
})

const MAX_HASH_DEPTH = 3

/** Equal values get the same hash. Different values rarely do. */
function roughHash(value: unknown, depth = 0): unknown {
  if (types.isDate(value)) return value.getTime()
  if (!isObject(value)) return value
  if (depth > MAX_HASH_DEPTH) return ''
  return Object.keys(value)
    .sort()
    .map((key) => String(roughHash(value[key], depth + 1)))
    .join()
}
