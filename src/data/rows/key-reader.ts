import { mismatch, type Mismatch } from '../../checks/mismatch'
import { type Side, typed } from '../cells/meet'
import type { Row } from '../cells/sheet'

interface KeyReader {
  /** The keys that could not be read. */
  readonly unread: Mismatch[]
  /** Gives the key cells of a row the types that those columns have in `others`. */
  like(others: Iterable<Row>, sideOf: (value: unknown, name: string) => Side): (row: Row) => Row
}

export function keyReader(key: readonly string[]): KeyReader {
  const unread: Mismatch[] = []
  return {
    unread,
    like(others, sideOf) {
      const columns = key.map((name) => ({ name, ...survey(others, name) }))
      return (row) => {
        const result = { ...row }
        for (const { name, like, texts } of columns) {
          const side = sideOf(row[name], name)
          try {
            result[name] = texts.has(side.value) ? side.value : typed(side, like)
          } catch (error) {
            unread.push({
              ...mismatch`${side.value}`,
              field: `, key column ${name}`,
              says: (error as Error).message,
            })
          }
        }
        return result
      }
    },
  }
}

/** A key that is not text, if the column has one, and then also the keys that are. */
function survey(rows: Iterable<Row | null>, name: string): { like: unknown; texts: Set<unknown> } {
  let like: unknown
  for (const row of rows) {
    like = row?.[name] ?? like
    if (like !== undefined && typeof like !== 'string') break
  }
  const texts = new Set<unknown>()
  if (typeof like !== 'string') {
    for (const row of rows) if (typeof row?.[name] === 'string') texts.add(row[name])
  }
  return { like: like ?? '', texts }
}
