// PostgreSQL has its own notation for some values, and psql exports them in it.
import { isObject } from '../../values/kinds'

export type ArrayItem = string | null | ArrayItem[]
export type ListStyle = 'JSON' | 'PostgreSQL'

const MAX_DIMENSIONS = 6
const ARRAY_ITEM = /\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"\s*|([^"\\{},\s][^"\\{},]*))/sy

/** Reads an array such as `{red,"dark blue",NULL}`. Returns undefined for any other text. */
export function readArray(cell: string): ArrayItem[] | undefined {
  const text = cell.trim()
  let offset = 0
  const take = (symbol: string): boolean => {
    while (text[offset] === ' ') offset++
    if (text[offset] !== symbol) return false
    offset++
    return true
  }
  const readItem = (depth: number): ArrayItem | undefined => {
    if (take('{')) return depth < MAX_DIMENSIONS ? readItems(depth + 1) : undefined
    ARRAY_ITEM.lastIndex = offset
    const [match, quoted, bare = ''] = ARRAY_ITEM.exec(text) ?? []
    if (match === undefined) return undefined
    offset += match.length
    if (quoted !== undefined) return quoted.replace(/\\(.)/gs, '$1')
    return /^null\s*$/i.test(bare) ? null : bare.trimEnd()
  }
  const readItems = (depth: number): ArrayItem[] | undefined => {
    const items: ArrayItem[] = []
    if (take('}')) return items
    do {
      const item = readItem(depth)
      if (item === undefined) return undefined
      items.push(item)
    } while (take(','))
    return take('}') ? items : undefined
  }
  const items = take('{') ? readItems(1) : undefined
  return offset === text.length ? items : undefined
}

/** Returns the notation of a list or an object. `{}` is valid in both, so it gives no hint. */
export function detectListStyle(text: string): ListStyle | undefined {
  if (!/^\s*(?:\[|\{(?!\s*\}))/.test(text)) return undefined
  return readArray(text) ? 'PostgreSQL' : 'JSON'
}

/** Reads `NaN`, `Infinity` and `-Infinity`. An endless date is written in lower case. */
export function readNonFinite(text: string): number | undefined {
  return /^(?:NaN|-?[Ii]nfinity)$/.test(text) ? Number(text.replace('inf', 'Inf')) : undefined
}

/** Reads a `bytea` such as `\x01ff`. */
export function readBytes(text: string): Buffer | undefined {
  const isHex = text.length % 2 === 0 && /^\\x[\da-f]*$/i.test(text)
  return isHex ? Buffer.from(text.slice(2), 'hex') : undefined
}

/**
 * Writes an interval of the `pg` package as psql does, such as `1 mon 2 days 03:00:00`. Returns
 * undefined for any other value.
 */
export function textOfInterval(value: unknown): string | undefined {
  if (!isObject(value) || value.constructor?.name !== 'PostgresInterval') return undefined
  const amountOf = (unit: string): number => Number(value[unit] ?? 0)
  const parts: string[] = []
  let plus = ''
  for (const [unit, word] of Object.entries({ years: 'year', months: 'mon', days: 'day' })) {
    const amount = amountOf(unit)
    if (amount === 0) continue
    parts.push(`${amount > 0 ? plus : ''}${amount} ${word}${amount === 1 ? '' : 's'}`)
    // A positive part has its sign if it follows a negative one.
    plus = amount < 0 ? '+' : ''
  }
  const clock = ['hours', 'minutes', 'seconds'].map(amountOf)
  const microseconds = Math.round(amountOf('milliseconds') * 1000)
  if (parts.length === 0 || microseconds !== 0 || clock.some(Boolean)) {
    const pad = (amount: number, width: number): string =>
      String(Math.abs(amount)).padStart(width, '0')
    const sign = Math.min(...clock, microseconds) < 0 ? '-' : plus
    const fraction = `.${pad(microseconds, 6)}`.replace(/\.?0*$/, '')
    parts.push(`${sign}${clock.map((amount) => pad(amount, 2)).join(':')}${fraction}`)
  }
  return parts.join(' ')
}
