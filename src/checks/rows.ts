import { inspect } from 'node:util'
import {
  type Fields,
  MISSING_AWAIT,
  isIterable,
  isObject,
  isPromiseLike,
  kindOf,
} from '../values/kinds'
import { fieldsOf } from '../values/members'
import { isPattern } from '../values/patterns/find-pattern'
import { hidesState, viewOf } from '../values/view'
import { equal } from './equality'
import { type Mismatch, doubt, explain, mismatch, misuse } from './mismatch'

type Convert = (
  actual: unknown,
  expected: unknown,
  column: string,
  index: number,
) => readonly [unknown, unknown]

/** Stands in the index for an actual row once an expected row has claimed it. */
const CLAIMED: Fields = {}

/** One pass over each list, and one index entry per row. */
export function* rows(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Generator<Mismatch, void, void> {
  const { key, convert, allowEmpty } = (isObject(note) ? note : {}) as {
    key?: string | string[]
    convert?: Convert
    allowEmpty?: boolean
  }
  if (key === undefined) return yield misuse('rows()', "name the key, as in { key: 'id' }")
  if (!isIterable(actual) || !isIterable(expected)) {
    const reason = `needs two lists, not ${kindOf(actual)} and ${kindOf(expected)}`
    return yield explain(mismatch`${actual} has the rows ${expected}`, reason)
  }
  const columns = [key].flat()
  const byKey = new Map<unknown, Fields>()
  for (const row of actual) {
    const id = identify(row, columns)
    if (id === undefined) yield unkeyed(row, columns, 'actual')
    else if (byKey.has(id)) yield wrongRow('duplicate row', row as Fields, columns)
    else byKey.set(id, row as Fields)
  }
  const unseen = new Set<string>()
  const seen = new Set<string>()
  let index = 0
  for (const row of expected as Iterable<Fields>) {
    const id = identify(row, columns)
    const partner = byKey.get(id)
    if (id === undefined) yield unkeyed(row, columns, 'expected', index)
    else if (!partner) yield wrongRow('missing row', row, columns, index)
    else if (partner === CLAIMED) yield wrongRow('duplicate expected row', row, columns, index)
    else {
      for (const column of fieldsOf(row)) {
        const found = compareCell(partner, row, column, index, convert)
        if (found)
          yield {
            ...found,
            field: column,
            row: { key: keyOf(row, columns), index },
            around: [partner, row],
          }
        if (!seen.has(column))
          (found || column in partner || isPattern(row[column]) ? seen : unseen).add(column)
      }
    }
    byKey.set(id, CLAIMED)
    index++
  }
  for (const row of byKey.values()) if (row !== CLAIMED) yield wrongRow('extra row', row, columns)
  const claim = mismatch`${actual} has the rows ${expected}`
  if (index + byKey.size === 0 && !allowEmpty)
    yield doubt(claim, 'there are no rows, so nothing was compared')
  for (const column of unseen) {
    if (!seen.has(column))
      yield doubt(
        mismatch`the column ${column} is empty`,
        'no actual row has it, so it is never looked at',
      )
  }
}

function compareCell(
  partner: Fields,
  row: Fields,
  column: string,
  index: number,
  convert?: Convert,
): Mismatch | undefined {
  let actual: unknown
  let expected: unknown
  try {
    expected = row[column]
    actual = partner[column]
    const pair = convert?.(actual, expected, column, index)
    const found = pair ? equal(pair[0], pair[1]) : equal(actual, expected)
    return found && !(column in partner) ? explain(found, 'the column is missing') : found
  } catch (error) {
    if (
      isObject(error) &&
      error.name === 'InputError' &&
      /^the placeholder/.test(String(error.message))
    )
      throw error as unknown as Error
    const reason = isObject(error) ? error.message : error
    return explain(mismatch`${actual} == ${expected}`, String(reason))
  }
}

/** Rows with equal keys get the same identity. A row without its key gets none. */
function identify(row: unknown, columns: readonly string[]): unknown {
  if (!isObject(row) || columns.some((column) => row[column] == null)) return undefined
  const first = row[columns[0] as string]
  if (columns.length === 1 && !isObject(first) && !String(first).startsWith('\0')) return first
  return `\0${columns.map((column) => spell(row[column])).join('\0')}`
}

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true }

function spell(value: unknown): string {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string'
    ? JSON.stringify(value)
    : inspect([value, shownBy(value)], IN_FULL)
}

function shownBy(value: unknown): unknown {
  return isObject(value) && hidesState(value)
    ? [...viewOf(value).values()].filter((one) => !isObject(one))
    : undefined
}

function keyOf(row: Fields, columns: readonly string[]): Fields {
  return Object.fromEntries(columns.map((column) => [column, row[column]]))
}

function wrongRow(
  problem: string,
  row: Fields,
  columns: readonly string[],
  index?: number,
): Mismatch {
  const subject = index === undefined ? 0 : 1
  return { ...mismatch`${row}`, subject, row: { problem, key: keyOf(row, columns), index } }
}

function unkeyed(row: unknown, columns: readonly string[], side: string, index?: number): Mismatch {
  const problem = `${side} row without its key (${columns.join(', ')})`
  const found = { ...mismatch`${row}`, row: { problem, key: {}, index } }
  return explain(found, isPromiseLike(row) && MISSING_AWAIT)
}
