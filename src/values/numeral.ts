import { inspect } from 'node:util'

const DECIMAL = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,6}))?\s*$/i

/** A number in any form. A JavaScript number stands for the digits that it prints, such as 0.1. */
export type Decimal = number | bigint | Numeral

export function isDecimal(value: unknown): value is Decimal {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Numeral
}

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

  /** Converts a finite number. */
  static from(value: Decimal): Numeral {
    return value instanceof Numeral ? value : (Numeral.of(String(value)) as Numeral)
  }

  /** Creates the number `integer` × 10 ^ `exponent`. */
  private static scaled(integer: bigint, exponent: number): Numeral {
    const { sign, digits, magnitude } = Numeral.from(integer)
    const text = sign === 0 ? '0' : formatDigits(digits, magnitude + exponent)
    return new Numeral(sign < 0 ? `-${text}` : text, sign, digits, magnitude + exponent)
  }

  /** Returns the power of ten of the last digit: 1 for 120, and -3 for 0.012. */
  private exponent(): number {
    return this.sign === 0 ? 0 : this.magnitude - this.digits.length
  }

  /** Returns this number as a multiple of 10 ^ `exponent`. By default, that is its digits. */
  private toInteger(exponent = this.exponent()): bigint {
    return BigInt(this.sign) * BigInt(this.digits) * 10n ** BigInt(this.exponent() - exponent)
  }

  minus(other: Numeral): Numeral {
    const exponent = Math.min(this.exponent(), other.exponent())
    return Numeral.scaled(this.toInteger(exponent) - other.toInteger(exponent), exponent)
  }

  times(other: Numeral): Numeral {
    return Numeral.scaled(this.toInteger() * other.toInteger(), this.exponent() + other.exponent())
  }

  abs(): Numeral {
    return this.sign < 0 ? Numeral.scaled(-this.toInteger(), this.exponent()) : this
  }

  /** Returns a JavaScript number if one has the same digits, and otherwise this numeral. */
  simplify(): number | Numeral {
    const number = Number(this.text) || 0
    return Number.isFinite(number) && this.compareTo(Numeral.from(number)) === 0 ? number : this
  }

  /** Returns -1 if this number is smaller, 1 if it is larger, and 0 if the two are equal. */
  compareTo(other: Numeral): number {
    if (this.sign !== other.sign || this.sign === 0) return Math.sign(this.sign - other.sign)
    const byMagnitude = Math.sign(this.magnitude - other.magnitude)
    if (byMagnitude !== 0) return this.sign * byMagnitude
    if (this.digits === other.digits) return 0
    return this.digits < other.digits ? -this.sign : this.sign
  }

  toString(): string {
    return this.text
  }

  [inspect.custom](): string {
    return this.text
  }
}

/** Places the decimal point. As in JavaScript, a very large or small number gets an exponent. */
function formatDigits(digits: string, magnitude: number): string {
  if (magnitude > 21 || magnitude < -5) return `${formatDigits(digits, 1)}e${magnitude - 1}`
  if (magnitude <= 0) return `0.${'0'.repeat(-magnitude)}${digits}`
  if (magnitude >= digits.length) return digits.padEnd(magnitude, '0')
  return `${digits.slice(0, magnitude)}.${digits.slice(magnitude)}`
}

/** Multiplies two finite numbers without rounding. */
export function multiply(a: Decimal, b: Decimal): number | Numeral {
  return Numeral.from(a).times(Numeral.from(b)).simplify()
}
