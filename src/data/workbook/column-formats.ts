import { areEqual } from '../../values/are-equal'
import type { ShownValues } from '../cells/as-shown'
import type { FormatKind, NumberFormat } from './number-format'
import { normalizeClockText } from './serial-number'

/** This marks a text that two formats of a column show for different values. */
const AMBIGUOUS = Symbol('ambiguous')

/**
 * Remembers the formatted numbers of one column, so that we can tell which value a text such as
 * `20260304` or `12 kg` stands for. Formatting is slow, so we do it only when we are first asked.
 */
export class ColumnFormats implements ShownValues {
  private readonly numbersByFormat = new Map<NumberFormat, number[]>()
  private readonly kinds = new Set<FormatKind>()
  private readonly valuesByText: { date?: Map<string, unknown>; other?: Map<string, unknown> } = {}
  private hasMinutesFirst = false
  private amountsByCurrency: Map<string, Set<unknown>> | undefined
  hasCurrencies = false

  add(format: NumberFormat, stored: number): void {
    const numbers = this.numbersByFormat.get(format)
    if (numbers) {
      numbers.push(stored)
      return
    }
    this.numbersByFormat.set(format, [stored])
    this.kinds.add(format.kind)
    this.hasCurrencies ||= format.currency !== undefined
    this.hasMinutesFirst ||= format.startsWithMinutes
  }

  get hasPercentages(): boolean {
    return this.kinds.has('percentage')
  }

  get hasTimes(): boolean {
    return this.kinds.has('date') || this.kinds.has('time') || this.kinds.has('duration')
  }

  currenciesOf(value: number): string[] {
    this.amountsByCurrency ??= this.indexAmounts()
    return [...this.amountsByCurrency].flatMap(([currency, amounts]) =>
      amounts.has(value) ? [currency] : [],
    )
  }

  /** Returns the text of the first formatted cell that has this value. */
  textOf(value: unknown): string | undefined {
    for (const [format, numbers] of this.numbersByFormat) {
      const stored = numbers.find((number) => areEqual(format.valueOf(number), value) === true)
      if (stored !== undefined) return format.textOf(stored)
    }
    return undefined
  }

  numberShownAs(text: string): unknown {
    return lookUp((this.valuesByText.other ??= this.index(['number', 'percentage'])), text)
  }

  timeShownAs(text: string): unknown {
    const value = lookUp(
      (this.valuesByText.date ??= this.index(['date', 'time', 'duration'])),
      text,
    )
    const hasClocks = this.kinds.has('time') || this.kinds.has('duration')
    if (value !== undefined || !hasClocks) return value
    const isAmbiguous = this.hasMinutesFirst && !/:.*:|m$/i.test(text)
    return isAmbiguous ? undefined : normalizeClockText(text.trim())
  }

  private indexAmounts(): Map<string, Set<unknown>> {
    const index = new Map<string, Set<unknown>>()
    for (const [format, numbers] of this.numbersByFormat) {
      if (format.currency === undefined) continue
      const amounts = index.get(format.currency) ?? new Set()
      for (const stored of numbers) amounts.add(format.valueOf(stored))
      index.set(format.currency, amounts)
    }
    return index
  }

  private index(kinds: readonly FormatKind[]): Map<string, unknown> {
    const values = new Map<string, unknown>()
    for (const [format, numbers] of this.numbersByFormat) {
      if (!kinds.includes(format.kind)) continue
      for (const stored of new Set(numbers)) {
        const text = simplifySpaces(format.exactTextOf(stored) ?? '')
        if (text === '') continue
        const value = format.valueOf(stored)
        const isClear = !values.has(text) || areEqual(values.get(text), value) === true
        values.set(text, isClear ? value : AMBIGUOUS)
      }
    }
    return values
  }
}

function lookUp(values: ReadonlyMap<string, unknown>, text: string): unknown {
  const value = values.get(simplifySpaces(text))
  return value === AMBIGUOUS ? undefined : value
}

/** Programs pad a cell in different ways, so a space counts only between two digits. */
function simplifySpaces(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/(?<!\d) | (?!\d)/g, '')
}
