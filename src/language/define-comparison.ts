/**
 * Decides whether a comparison of your own holds. If it throws, the check fails, even if the step
 * says `should not`.
 *
 * @param actual - The value that the step checks.
 * @param expected - The value that follows the phrase. Leave it out if the phrase takes no value.
 * @returns `true` if the comparison holds and `false` if it does not, or a promise of that.
 *
 * @example
 * ```ts
 * defineComparison('be even', (actual: number) => actual % 2 === 0)
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that users can name their types
export type ComparisonTest = (actual: any, expected: any) => boolean | Promise<boolean>

type Listener = (phrase: string, test: ComparisonTest) => void

/** Every comparison that the user has defined, in order. */
export const customDefinitions: Parameters<Listener>[] = []
const pendingDefinitions: Parameters<Listener>[] = []
let listener: Listener = (...definition) => {
  pendingDefinitions.push(definition)
}

/**
 * Adds a comparison of your own to the ready-made steps. It works in sentences and in tables, and
 * you can negate it with `not`. It replaces a built-in comparison that has the same words.
 *
 * @param phrase - The words that follow `should`, such as `'be a postcode'`.
 * @param test - Returns whether the comparison holds for the actual value. If it has a second
 * parameter, a value must follow the phrase, and `test` receives it there.
 *
 * @example
 * ```ts
 * // Then "customer.zip" should be a postcode
 * defineComparison('be a postcode', (text: string) => /^\d{4} [A-Z]{2}$/.test(text))
 *
 * // Then "order.total" should not be divisible by 5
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
  const words = phrase.trim().replace(/\s+/g, ' ')
  customDefinitions.push([words, test])
  listener(words, test)
}

/**
 * Calls the listener for every custom comparison, including those that were defined earlier. So it
 * does not matter whether the ready-made steps or the user's comparisons are loaded first.
 */
export function onComparison(newListener: Listener): void {
  listener = newListener
  for (const definition of pendingDefinitions.splice(0)) newListener(...definition)
}
