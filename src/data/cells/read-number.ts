// Reads numbers in the formats of many locales, such as `1,234.50`, `1.234,50 €` and `(12)`.
import { CellError } from './cell-error'

export type DecimalMark = '.' | ','

const SIMPLE_NUMBER = /^-?(?:0|[1-9]\d{0,13})(?:\.\d{1,2})?$/
const CURRENCY = /^([+-]?)\s*(?:\p{Sc}|EUR|USD|GBP|CHF)\s*|\s*(?:\p{Sc}|EUR|USD|GBP|CHF)$/u
const NUMERAL = /^([+-]?)(\d[\d.,' ]*|[.,]\d+)(e[+-]?\d+)?$/i
/**
 * Group 1 is the integer part, and group 2 is its thousands mark. The pattern for a decimal point
 * also accepts Indian grouping, as in `12,34,567`.
 */
const DIGITS_BY_DECIMAL_MARK: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?<fraction>\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\2)*\d{3})(?:,(?<fraction>\d+))?$/,
}

/**
 * Reads a number, or returns `undefined` if the text is not one. Text with leading zeros, such as
 * `007`, does not count. An integer that a number cannot hold exactly becomes a bigint.
 * `findDecimalMark` is called only if the text is ambiguous, as `1,234` is.
 */
export function readNumber(
  text: string,
  findDecimalMark: () => DecimalMark | undefined,
): number | bigint | undefined {
  // `|| 0` turns -0 into 0.
  if (SIMPLE_NUMBER.test(text)) return Number(text) || 0
  const numeral = readNumeral(text, findDecimalMark)
  if (numeral === undefined || /^-?0\d/.test(numeral)) return undefined
  const value = Number(numeral) || 0
  const integer = /^(-?\d+)(?:\.0+)?$/.exec(numeral)?.[1]
  if (integer !== undefined && !Number.isSafeInteger(value)) return BigInt(integer)
  return Number.isFinite(value) ? value : undefined
}

/** Rewrites a number in JavaScript's notation. For example, `1.234,5` becomes `1234.5`. */
export function readNumeral(
  text: string,
  findDecimalMark: () => DecimalMark | undefined,
): string | undefined {
  const { '.': withPoint, ',': withComma } = numeralsByMark(text)
  const isAmbiguous = withPoint !== undefined && withComma !== undefined && withPoint !== withComma
  if (!isAmbiguous) return withPoint ?? withComma
  const mark = findDecimalMark()
  if (!mark) {
    throw new CellError(
      'the cell is ambiguous: its point or comma may be a decimal separator or a thousands separator. ' +
        'Write it without thousands separators, or add a zero to the decimals',
    )
  }
  return mark === '.' ? withPoint : withComma
}

/** Returns the decimal mark of a number that can be read in only one way, such as `1,5`. */
export function detectDecimalMark(text: string): DecimalMark | undefined {
  if (!/[.,．，]/.test(text) || !/\p{Nd}/u.test(text)) return undefined
  const { '.': withPoint, ',': withComma } = numeralsByMark(text)
  if ((withPoint === undefined) === (withComma === undefined)) return undefined
  return withPoint === undefined ? ',' : '.'
}

/** Returns true if some choice of decimal marks makes the two texts the same number. */
export function mayBeSameNumber(a: string, b: string): boolean {
  const numbersOf = (text: string): number[] => Object.values(numeralsByMark(text)).map(Number)
  const numbersOfB = numbersOf(b)
  return numbersOf(a).some((number) => numbersOfB.some((other) => number === other))
}

const CURRENCY_SYMBOLS: Partial<Record<string, string>> = { EUR: '€', USD: '$', GBP: '£' }

/** Returns the currency symbol of an amount, if it has one. Both `5 EUR` and `€5` give `€`. */
export function currencyOf(text: string): string | undefined {
  const currency = /\p{Sc}|EUR|USD|GBP|CHF/u.exec(text.normalize('NFKC'))?.[0]
  return currency && (CURRENCY_SYMBOLS[currency] ?? currency)
}

/**
 * Reads the text once with each decimal mark. For `1,234` the point gives `1234` and the comma
 * gives `1.234`. A mark with which the text is not a valid number gives `undefined`.
 */
function numeralsByMark(text: string): Partial<Record<DecimalMark, string>> {
  const cleaned = text
    .trim()
    .replace(/\s/g, ' ')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[−–]/, '-')
    .replaceAll('’', "'")
    .replace(/^\((.+)\)$|^([^-]+)-$/, '-$1$2')
    .replace(CURRENCY, '$1')
  const [, sign, digits, exponent = ''] = (cleaned.length <= 400 && NUMERAL.exec(cleaned)) || []
  if (digits === undefined) return {}
  const readWith = (mark: DecimalMark): string | undefined => {
    const match = DIGITS_BY_DECIMAL_MARK[mark].exec(digits)
    if (!match || (exponent && match[2])) return undefined
    const integer = (match[1] as string).replace(/\D/g, '') || '0'
    const fraction = match.groups?.fraction
    return `${sign === '-' ? '-' : ''}${integer}${fraction ? `.${fraction}` : ''}${exponent}`
  }
  return { '.': readWith('.'), ',': readWith(',') }
}
