import type { Side } from '../../data/cells/same-type'
import { STANDALONE_COLUMN } from '../../data/cells/sheet'
import { InputError } from '../../data/input-error'
import { isQuoted, QUOTED, unquote } from '../../data/quotes'

/** The path part `[*]`, which selects every element of a list. */
export const EVERY = Symbol('every element')

/**
 * A symbol other than `EVERY` is a name with a meaning in JSONPath, such as `*` or `$`. Its
 * description is that name. A path follows it only if there is such a key.
 */
export type PathPart = string | number | symbol | Filter

/** A path part such as `[sku="A1"]`, which selects the elements whose field has that value. */
export interface Filter {
  readonly text: string
  readonly parts: readonly PathPart[]
  readonly expected: Side
}

const NAME = String.raw`[^.[\]]+`
/** Matches one part of a path: `.name`, `[*]`, `[0]`, `["quoted key"]` or `[field=value]`. */
const PART = String.raw`(?:^|(?<!^)\.)(${NAME})|\[\s*(?:(\*)|(-?\d+)|(${QUOTED})|([^[\]="'!<>~?@]+?)\s*=\s*(${QUOTED}|[^\s[\]="'][^[\]"']*?))\s*\]`

const BROKEN_JSON_PATH: readonly (readonly [RegExp, string])[] = [
  [/^\.\./, ' There is no .. for any depth: name each level.'],
  [/^\[\s*\?/, ' A filter has no ? or @, and compares one field with =.'],
  [/^\[[-\d\s]*[:,]/, ' An index names one element, and [*] names all of them.'],
]

const JSON_PATH_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^[$@]$/, 'Leave it out, and start with the first key, as in body.id.'],
  [/\*/, 'For each element of a list, write [*], as in users[*].name.'],
  [/\(\)$/, 'A path calls nothing. For the size of a list, write items.length.'],
]

function partOfName(name: string): PathPart {
  return JSON_PATH_NAMES.some(([syntax]) => syntax.test(name)) ? Symbol(name) : name
}

/** Creates the error for a JSONPath name such as `*`, if no object has that name as a key. */
export function jsonPathError(name: string): InputError {
  const advice = JSON_PATH_NAMES.find(([syntax]) => syntax.test(name))?.[1]
  return new InputError(
    `a path is not JSONPath, and there is no key ${name}. ${advice} For a key of that name, write ["${name}"].`,
  )
}

/**
 * Splits a path such as `items[0].name`, `items[*]` or `headers["x.y"]` into its parts. Nothing in
 * a path is ever run as code.
 */
export function parsePath(text: string): PathPart[] {
  const path = text.trim()
  const partPattern = new RegExp(PART, 'y')
  const parts: PathPart[] = []
  do {
    const position = partPattern.lastIndex
    const [, name, every, index, quoted, field, value] = partPattern.exec(path) ?? []
    if (name?.trim()) parts.push(partOfName(name.trim()))
    else if (every) parts.push(EVERY)
    else if (index) parts.push(Number(index))
    else if (quoted) parts.push(quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1'))
    else if (field && value) {
      const expected = isQuoted(value)
        ? { value: unquote(value) }
        : { value, column: STANDALONE_COLUMN }
      parts.push({ text: `${field}=${value}`, parts: parsePath(field), expected })
    } else {
      throw new InputError(
        `the path "${path}" is broken at character ${position + 1}. ` +
          'Write it like items[0].name, items[*], items[sku="A1"] or ["odd key"].' +
          (BROKEN_JSON_PATH.find(([syntax]) => syntax.test(path.slice(position)))?.[1] ?? ''),
      )
    }
  } while (partPattern.lastIndex < path.length)
  return parts
}

/** Returns true if the part may select several values, as `[*]` and a filter do. */
export function isMultiSelector(part: PathPart): part is Filter | typeof EVERY {
  return part === EVERY || typeof part === 'object'
}

/** Adds a part to a path, in a form that `parsePath` can parse again. */
export function extendPath(path: string, part: PathPart): string {
  if (typeof part === 'object') return `${path}[${part.text}]`
  if (part === EVERY) return `${path}[*]`
  if (typeof part === 'symbol') return extendPath(path, part.description as string)
  if (typeof part === 'number') return `${path}[${part}]`
  if (!/^[\p{L}\p{N}_$-]+$/u.test(part)) return `${path}["${part.replace(/["\\]/g, '\\$&')}"]`
  return path === '' ? part : `${path}.${part}`
}
