import { CellError } from './cell-error'

export type DecimalMark = '.' | ','

const PLAIN = /^-?(?:0|[1-9]\d{0,13})(?:\.\d{1,2})?$/
const CURRENCY = /^([+-]?)\s*(?:\p{Sc}|EUR|USD|GBP|CHF)\s*|\s*(?:\p{Sc}|EUR|USD|GBP|CHF)$/u
const NUMERAL = /^([+-]?)(\d[\d.,' ]*|[.,]\d+)(e[+-]?\d+)?$/i
const WITH_MARK: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?<part>\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\2)*\d{3})(?:,(?<part>\d+))?$/,
}

/**
 * A number as people write it, or `undefined` if the text is none. An integer that is too long
 * for a number becomes a bigint. `findMark` is asked only when the text can be read two ways.
 */
export function readNumber(
  text: string,
  findMark: () => DecimalMark | undefined,
): number | bigint | undefined {
  if (PLAIN.test(text)) return Number(text) || 0
  const numeral = readNumeral(text, findMark)
  if (numeral === undefined || /^-?0\d/.test(numeral)) return undefined
  const value = Number(numeral) || 0
  const whole = /^(-?\d+)(?:\.0+)?$/.exec(numeral)?.[1]
  if (whole !== undefined && !Number.isSafeInteger(value)) return BigInt(whole)
  return Number.isFinite(value) ? value : undefined
}

/** The same number, as JavaScript writes one. */
export function readNumeral(
  text: string,
  findMark: () => DecimalMark | undefined,
): string | undefined {
  const { '.': withPoint, ',': withComma } = readings(text)
  const isAmbiguous = withPoint !== undefined && withComma !== undefined && withPoint !== withComma
  const mark = isAmbiguous ? findMark() : withPoint === undefined ? ',' : '.'
  if (!mark) {
    throw new CellError(
      'the cell is ambiguous: its mark may be a decimal mark or a thousands mark. ' +
        'Write it without thousands marks, or add a zero to the decimals',
    )
  }
  return mark === '.' ? withPoint : withComma
}

/** The decimal mark that a text gives away, if it can be read one way only. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,．，]/.test(text) || !/\p{Nd}/u.test(text)) return undefined
  const { '.': withPoint, ',': withComma } = readings(text)
  if ((withPoint === undefined) === (withComma === undefined)) return undefined
  return withPoint === undefined ? ',' : '.'
}

/** Whether two texts are one number under some reading of their marks. */
export function mayBeOneNumber(a: string, b: string): boolean {
  const [left, right] = [a, b].map((text) => Object.values(readings(text)).map(Number))
  return left?.some((one) => right?.some((other) => one === other)) ?? false
}

const SIGNS: Partial<Record<string, string>> = { EUR: '€', USD: '$', GBP: '£' }

/** The sign of the currency that an amount is in, if it names one. */
export function currencyOf(text: string): string | undefined {
  const found = /\p{Sc}|EUR|USD|GBP|CHF/u.exec(text.normalize('NFKC'))?.[0]
  return found && (SIGNS[found] ?? found)
}

/** The text as a JavaScript numeral, under each decimal mark that makes it one. */
function readings(text: string): Partial<Record<DecimalMark, string>> {
  const tidy = text
    .trim()
    .replace(/\s/g, ' ')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/, '-')
    .replaceAll('’', "'")
    .replace(/^\((.+)\)$|^([^-]+)-$/, '-$1$2')
    .replace(CURRENCY, '$1')
  const [, sign, digits, exponent = ''] = (tidy.length <= 400 && NUMERAL.exec(tidy)) || []
  if (digits === undefined) return {}
  const under = (mark: DecimalMark): string | undefined => {
    const match = WITH_MARK[mark].exec(digits)
    if (!match || (exponent && match[2])) return undefined
    const whole = (match[1] as string).replace(/\D/g, '') || '0'
    const part = match.groups?.part
    return `${sign === '-' ? '-' : ''}${whole}${part ? `.${part}` : ''}${exponent}`
  }
  return { '.': under('.'), ',': under(',') }
}
