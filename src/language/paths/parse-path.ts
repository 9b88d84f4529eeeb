import type { Side } from '../../data/cells/same-type'
import { LONE_CELL } from '../../data/cells/sheet'
import { InputError } from '../../data/input-error'
import { isQuoted, QUOTED, unquote } from '../../data/quotes'

export const EVERY = Symbol('every element')

export type PathPart = string | number | typeof EVERY | Filter

/** `[sku="A1"]`: the elements whose field has that value. */
export interface Filter {
  readonly text: string
  readonly parts: readonly PathPart[]
  readonly wanted: Side
}

const NAME = String.raw`[^.[\]]+`
const PART = String.raw`(?:^|(?<!^)\.)(${NAME})|\[\s*(?:(\*)|(-?\d+)|(${QUOTED})|([^[\]="'!<>~?@]+?)\s*=\s*(${QUOTED}|[^\s[\]="'][^[\]"']*?))\s*\]`

/** Splits `items[0].name`, `items[*]` or `headers["x.y"]`. Nothing in it is ever evaluated. */
export function parsePath(text: string): PathPart[] {
  const path = text.trim()
  const next = new RegExp(PART, 'y')
  const parts: PathPart[] = []
  do {
    const at = next.lastIndex
    const [, name, every, index, quoted, field, value] = next.exec(path) ?? []
    if (name?.trim()) parts.push(name.trim())
    else if (every) parts.push(EVERY)
    else if (index) parts.push(Number(index))
    else if (quoted) parts.push(quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1'))
    else if (field && value) {
      const wanted = isQuoted(value) ? { value: unquote(value) } : { value, column: LONE_CELL }
      parts.push({ text: `${field}=${value}`, parts: parsePath(field), wanted })
    } else {
      throw new InputError(
        `the path "${path}" is broken at character ${at + 1}. ` +
          'Write it like items[0].name, items[*], items[sku="A1"] or ["odd key"].',
      )
    }
  } while (next.lastIndex < path.length)
  return parts
}

/** Whether a part may lead to several places. */
export function isPlural(part: PathPart): part is Filter | typeof EVERY {
  return part === EVERY || typeof part === 'object'
}

/** Extends a path so that `parsePath` reads it back. */
export function extendPath(path: string, part: PathPart): string {
  if (typeof part === 'object') return `${path}[${part.text}]`
  if (typeof part !== 'string') return `${path}[${part === EVERY ? '*' : part}]`
  if (!/^[\p{L}\p{N}_$-]+$/u.test(part)) return `${path}["${part.replace(/["\\]/g, '\\$&')}"]`
  return path === '' ? part : `${path}.${part}`
}
