import { findName, type Row, type Sheet } from '../cells/sheet'
import { InputError, listOf } from '../input-error'
import { keysOf, memberOf } from '../../values/members'

/** The expected rows' own names for the key columns that a step names. */
export function findKeys(wanted: readonly string[], rows: readonly Row[], sheet?: Sheet): string[] {
  const names = sheet?.names ?? namesIn(rows)
  const split = wanted.flatMap((key) => (findName(names, key) ? [key] : key.split(',')))
  if (names.length === 0) return split
  return split.map((key) => {
    const name = findName(names, key.trim())
    if (name !== undefined) return name
    throw new InputError(
      `the expected rows have no column "${key.trim()}". They have: ${listOf(names)}.`,
    )
  })
}

/**
 * Finds the actual rows' name for each header. With `isLoose` its letter case may differ, and a
 * header such as `address.city` reaches into a row, which is then given a field of that name.
 */
export function matchColumns(
  rows: Row[],
  headers: readonly string[],
  isLoose: boolean,
): { actual: Row[]; nameOf: Map<string, string> } {
  const hasAll = headers.every((header) => memberOf(rows[0], header) !== undefined)
  if (hasAll || !isLoose) return { actual: rows, nameOf: new Map(headers.map((one) => [one, one])) }
  const names = namesIn(rows)
  const nameOf = new Map<string, string>()
  for (const header of headers) {
    const name = findName(names, header) ?? header
    const isTaken = headers.includes(name) || [...nameOf.values()].includes(name)
    nameOf.set(header, isTaken ? header : name)
  }
  const nested = headers.filter((header) => header.includes('.') && !findName(names, header))
  const flatten = (row: Row): Row => {
    const entries = [...nameOf.values()].map((name) => {
      const parts = nested.includes(name) ? name.split('.') : [name]
      return [name, parts.reduce<unknown>(memberOf, row)] as const
    })
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  }
  return { actual: nested.length > 0 ? rows.map(flatten) : rows, nameOf }
}

export function namesIn(rows: readonly unknown[]): string[] {
  const [first] = rows
  const names = new Set(typeof first === 'object' && first !== null ? keysOf(first) : [])
  for (const row of rows) if (typeof row === 'object') for (const name in row) names.add(name)
  return [...names]
}
