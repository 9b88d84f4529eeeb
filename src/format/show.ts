import { inline, maskedStart, prune } from './prune'
import type { Redactor } from './redactor'
import { clip, escapeUnseen, oneLine } from './text'

export const MOST_SHOWN = 160

const NEEDS_NO_ESCAPE = /^[ -&(-[\]-~]*$/

/** Any value as one short line. It never throws, and runs no getter. */
export function show(value: unknown, redactor?: Redactor): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value)
  if (typeof value === 'string') {
    const start = maskedStart(value, MOST_SHOWN, redactor)
    const quoted = NEEDS_NO_ESCAPE.test(start) ? `'${start}'` : escapeUnseen(inline(start))
    return value.length > MOST_SHOWN ? `${quoted} (${value.length} characters)` : quoted
  }
  try {
    return clip(escapeUnseen(inline(prune(value, redactor))), MOST_SHOWN)
  } catch {
    return '<unreadable>'
  }
}

/** Each value of a scope's parameters or a row's key, as text. */
export function showEach(record: object, redactor?: Redactor): [name: string, value: string][] {
  try {
    return Object.entries(record)
      .slice(0, 20)
      .map(([name, value]) => [
        oneLine(name, 100),
        redactor?.hidesKey(name) ? redactor.hide(value) : show(value, redactor),
      ])
  } catch {
    return [['parameters', '<unreadable>']]
  }
}

/** As in `customer (id=7, tier='gold')`. */
export function withPairs(name: string, pairs: readonly [string, string][]): string {
  return pairs.length === 0 ? name : `${name} (${pairs.map((pair) => pair.join('=')).join(', ')})`
}
