/** Says whether `actual` is as the phrase has it. What it throws fails the check, negated or not. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that users can name their types
export type ComparisonTest = (actual: any, expected: any) => boolean | Promise<boolean>

type Listener = (phrase: string, test: ComparisonTest) => void

const waiting: Parameters<Listener>[] = []
let listener: Listener = (...definition) => void waiting.push(definition)

/**
 * Adds a comparison to the ready-made steps, for sentences and for tables, with its negation.
 * The phrase is what follows `should`. If `test` has a second parameter, a value follows the phrase.
 *
 * @example
 * ```ts
 * defineComparison('be a postcode', (text: string) => /^\d{4} [A-Z]{2}$/.test(text))
 * defineComparison('be divisible by', (n: number, divisor: number) => n % divisor === 0)
 * ```
 */
export function defineComparison(phrase: string, test: ComparisonTest): void {
  if (typeof phrase !== 'string' || !/^(?!(not|eventually) )\p{L}[^"{}]*$/u.test(phrase)) {
    throw new TypeError(
      "cucumber-check: defineComparison needs the plain words that follow should, as in 'be a postcode'.",
    )
  }
  if (typeof test !== 'function') {
    throw new TypeError(`cucumber-check: defineComparison needs a function for '${phrase}'.`)
  }
  listener(phrase.trim().replace(/\s+/g, ' '), test)
}

/** Lets the steps hear of each comparison, whichever of the two was loaded first. */
export function onComparison(define: Listener): void {
  listener = define
  for (const definition of waiting.splice(0)) define(...definition)
}
