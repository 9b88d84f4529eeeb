import { fullFormats } from 'ajv-formats/dist/formats'
import { InputError } from '../data/input-error'
import { cached } from './documents'

export interface Format {
  readonly type: 'string' | 'number'
  accepts(value: never): boolean
  /** Dates and times have an order, which `formatMinimum` and `formatMaximum` use. */
  readonly compare?: (a: string, b: string) => number | undefined
}

type Test = true | RegExp | ((value: unknown) => boolean)
type Definition = Test | (Partial<Pick<Format, 'type' | 'compare'>> & { validate: Test })

function toFormat(definition: Definition): Format {
  if (definition === true) return { type: 'string', accepts: () => true }
  if (typeof definition === 'function') return { type: 'string', accepts: definition }
  if (definition instanceof RegExp) return ofText((text) => definition.test(text))
  const { validate, type = 'string', compare } = definition
  return { ...toFormat(validate), type, compare }
}

function ofText(accepts: (text: string) => boolean): Format {
  return { type: 'string', accepts }
}

/** These are the formats of ajv-formats. We correct and add some below. */
export const FORMATS = new Map(
  Object.entries(fullFormats).map(([name, format]) => [name, toFormat(format as Definition)]),
)

// ajv-formats refuses `localhost` and private addresses, which are what a test server has.
FORMATS.set(
  'url',
  ofText((text) => /^(?:https?|ftp):\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text)),
)
// ajv-formats accepts any text that has one line of base64, or one empty line.
FORMATS.set(
  'byte',
  ofText((text) => {
    const joined = text.replace(/\r?\n/g, '')
    return joined.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(joined)
  }),
)

// An international format is its ASCII format, in which other scripts count as letters.
for (const [name, ascii] of [
  ['iri', 'uri'],
  ['iri-reference', 'uri-reference'],
  ['idn-email', 'email'],
  ['idn-hostname', 'hostname'],
] as const) {
  const format = FORMATS.get(ascii) as Format
  FORMATS.set(
    name,
    ofText((text) => format.accepts(text.replace(/[\u00a0-\u{10ffff}]/gu, 'a') as never)),
  )
}

for (const bits of [8n, 16n, 32n, 64n]) {
  FORMATS.set(`int${bits}`, integersFrom(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n))
  FORMATS.set(`uint${bits}`, integersFrom(0n, 2n ** bits - 1n))
}

function integersFrom(min: bigint, max: bigint): Format {
  return {
    type: 'number',
    accepts: (value: number | bigint) =>
      typeof value === 'bigint'
        ? value >= min && value <= max
        : Number.isInteger(value) && value >= Number(min) && value <= Number(max),
  }
}

const patterns = new Map<string, RegExp>()

/** Compiles a `pattern`. It also takes the spellings that other languages allow, such as `\-`. */
export function regExpOf(pattern: string): RegExp {
  return cached(patterns, pattern, () => {
    const portable = pattern.replace(/\\(.)/gs, (escape, character: string) => {
      if (character === 'A') return '(?<![^])'
      if (character === 'z' || character === 'Z') return '(?![^])'
      return /[\da-z]/i.test(character) ? escape : toCodeEscape(character)
    })
    try {
      return new RegExp(portable, 'u')
    } catch (error) {
      // Without the `u` flag, a lone brace is allowed. But `\p{L}` or `\h` would be misread.
      const lenient = /\\[^\dbBdDsSwWfnrtvux]|\\[ux]\{|\[:\w+:\]/.test(portable)
        ? undefined
        : tryRegExp(portable)
      if (lenient) return lenient
      const cause = (error as Error).message.replace(/.*: /s, '')
      throw new InputError(
        `the schema is broken: JavaScript cannot read the pattern ${pattern} (${cause}).`,
      )
    }
  })
}

function toCodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function tryRegExp(pattern: string): RegExp | undefined {
  try {
    return new RegExp(pattern)
  } catch {
    return undefined
  }
}
