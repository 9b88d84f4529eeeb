import { inspect } from 'node:util'

const DECIMAL = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,6}))?\s*$/i

/** Holds a decimal number as it was written, so that no digit is lost to rounding. */
export class Numeral {
  private constructor(
    readonly text: string,
    private readonly sign: number,
    /** These are the digits without leading and trailing zeros: '12' for 0.0120. */
    private readonly digits: string,
    /** This is the power of ten just above the first digit: 3 for 120, and -1 for 0.012. */
    private readonly magnitude: number,
  ) {}

  static of(text: string): Numeral | undefined {
    const [match, signText, whole = '', fraction = '', exponent = 0] = DECIMAL.exec(text) ?? []
    if (match === undefined) return undefined
    const digits = (whole + fraction).replace(/^0+/, '')
    let end = digits.length
    while (digits[end - 1] === '0') end--
    const magnitude = digits.length - fraction.length + Number(exponent)
    const sign = signText === '-' ? -1 : 1
    return new Numeral(text.trim(), digits === '' ? 0 : sign, digits.slice(0, end), magnitude)
  }

  /** Returns -1 if this number is smaller, 1 if it is larger, and 0 if the two are equal. */
  compareTo(other: Numeral): number {
    if (this.sign !== other.sign || this.sign === 0) return Math.sign(this.sign - other.sign)
    const byMagnitude = Math.sign(this.magnitude - other.magnitude)
    if (byMagnitude !== 0) return this.sign * byMagnitude
    if (this.digits === other.digits) return 0
    return this.digits < other.digits ? -this.sign : this.sign
  }

  [inspect.custom](): string {
    return this.text
  }
}
