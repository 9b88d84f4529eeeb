import type { Mismatch } from '../../checks/mismatch'
import { rows } from '../../checks/rows'
import { isList } from '../../values/members'
import { meet, type Side } from '../cells/meet'
import { type Row, Sheet } from '../cells/sheet'
import { isQuoted, unquote } from '../quotes'
import { keyReader } from './key-reader'
import { findKeys, matchColumns, namesIn } from './match-columns'

/** Compares two lists of rows by key, either or both of which may be a sheet of untyped cells. */
export function* compareRows(
  list: unknown,
  expected: readonly Row[],
  keyNames: readonly string[],
  placeholderIn?: (cell: unknown, actual: Side) => unknown,
): Iterable<Mismatch> {
  const isTable = placeholderIn !== undefined
  if (!isList(list)) return yield* rows(list, expected, { key: keyNames })
  const [found, wanted] = [Sheet.of(list), Sheet.of(expected)]
  const keys = findKeys(keyNames, expected, wanted)
  const headers = wanted?.names ?? [...new Set([...keys, ...namesIn(expected)])]
  const { actual, nameOf } = matchColumns([...list] as Row[], headers, Boolean(found ?? wanted))
  const key = keys.map((name) => nameOf.get(name) as string)
  const headerOf = new Map([...nameOf].map(([header, name]) => [name, header]))

  function expectedSide(value: unknown, name: string): Side {
    if (isTable && isQuoted(value as string)) return { value: unquote(value as string) }
    return { value, column: wanted?.column(headerOf.get(name) as string) }
  }
  const actualSide = (value: unknown, name: string): Side => ({
    value,
    column: found?.column(name),
  })

  // Keys get their types first, since a row finds its partner by them.
  const isRenamed = headers.some((header) => nameOf.get(header) !== header)
  const renamed = isRenamed ? mapRows(expected, (row) => rename(row, nameOf)) : expected
  const readKeys = keyReader(key)
  const compared = rows(
    found && !wanted ? mapRows(actual, readKeys.like(renamed, actualSide)) : actual,
    wanted ? mapRows(renamed, readKeys.like(actual, expectedSide)) : renamed,
    {
      key,
      // A table with a header alone says that there are no rows.
      allowEmpty: isTable,
      convert(a: unknown, b: unknown, name: string) {
        if (key.includes(name) || (a === b && !isTable)) return [a, b]
        const pattern = placeholderIn?.(b, actualSide(a, name))
        return pattern ? [a, pattern] : meet(actualSide(a, name), expectedSide(b, name))
      },
    },
  )
  for (const found of compared) yield* [...readKeys.unread.splice(0), found]
}

/** Lazily, so that a million rows are not held twice. */
function mapRows(rows: Iterable<Row>, change: (row: Row) => Row): Iterable<Row> {
  return {
    *[Symbol.iterator]() {
      for (const row of rows) yield typeof row === 'object' && row !== null ? change(row) : row
    },
  }
}

function rename(row: Row, nameOf: ReadonlyMap<string, string>): Row {
  const result: Row = {}
  for (const header in row) result[nameOf.get(header) ?? header] = row[header]
  return result
}
