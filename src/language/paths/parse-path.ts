import { InputError } from '../../data/input-error'
import { QUOTED } from '../../data/quotes'

export const EVERY = Symbol('every element')

export type Part = string | number | typeof EVERY

const NAME = String.raw`[^.[\]]+`
const PART = String.raw`(?:^|(?<!^)\.)(${NAME})|\[\s*(?:(\*)|(-?\d+)|(${QUOTED}))\s*\]`

/** Splits `items[0].name`, `items[*]` or `headers["x.y"]`. Nothing in it is ever evaluated. */
export function parsePath(text: string): Part[] {
  const path = text.trim()
  const next = new RegExp(PART, 'y')
  const parts: Part[] = []
  do {
    const at = next.lastIndex
    const [, name, every, index, quoted] = next.exec(path) ?? []
    if (name?.trim()) parts.push(name.trim())
    else if (every) parts.push(EVERY)
    else if (index) parts.push(Number(index))
    else if (quoted) parts.push(quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1'))
    else {
      throw new InputError(
        `the path "${path}" is broken at character ${at + 1}. ` +
          'Write it like items[0].name, items[*] or ["odd key"].',
      )
    }
  } while (next.lastIndex < path.length)
  return parts
}

/** Extends a path so that `parsePath` reads it back. */
export function extendPath(path: string, part: Part): string {
  if (typeof part !== 'string') return `${path}[${part === EVERY ? '*' : part}]`
  if (!/^[\p{L}\p{N}_$-]+$/u.test(part)) return `${path}["${part.replace(/["\\]/g, '\\$&')}"]`
  return path === '' ? part : `${path}.${part}`
}
