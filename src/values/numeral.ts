import { inspect } from 'node:util'

const DECIMAL = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,6}))?\s*$/i

/** A number as it was written, with every digit. */
export class Numeral {
  private constructor(
    readonly text: string,
    private readonly sign: number,
    /** Without the zeros at either end. */
    private readonly digits: string,
    /** The power of ten just above the first digit. */
    private readonly size: number,
  ) {}

  static of(text: string): Numeral | undefined {
    const [match, sign, whole = '', part = '', exponent = 0] = DECIMAL.exec(text) ?? []
    if (match === undefined) return undefined
    const all = (whole + part).replace(/^0+/, '')
    let end = all.length
    while (all[end - 1] === '0') end--
    const size = all.length - part.length + Number(exponent)
    return new Numeral(text.trim(), all === '' ? 0 : sign === '-' ? -1 : 1, all.slice(0, end), size)
  }

  compareTo(other: Numeral): number {
    if (this.sign !== other.sign || this.sign === 0) return Math.sign(this.sign - other.sign)
    const byDigits = this.digits < other.digits ? -1 : Number(this.digits > other.digits)
    return this.sign * (Math.sign(this.size - other.size) || byDigits) || 0
  }

  [inspect.custom](): string {
    return this.text
  }
}
