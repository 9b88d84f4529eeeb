/* eslint-disable @typescript-eslint/no-explicit-any -- so that users can name their types */
/* eslint-disable @typescript-eslint/ban-ts-comment -- Cucumber is an optional peer */
/** @ts-ignore -- Cucumber may not be installed. Only this kind of comment reaches the .d.ts. */
import type { IWorld } from '@cucumber/cucumber'
import { onFirstUse } from '../../format/on-first-use'

// A suite without subjects does not load the sentences, and Playwright does not load Cucumber.
const subjectSupport = onFirstUse(
  () =>
    [
      require('../../../step_definitions/subjects') as typeof import('../../../step_definitions/subjects'),
      require('./define-sentences') as typeof import('./define-sentences'),
      require('./install') as typeof import('./install'),
    ] as const,
)

/**
 * Defines a subject: the start of a `Then` step in your own words. Everything that may follow
 * `"path"` in a ready-made step may follow it. Under playwright-bdd, use the `softThen` that
 * `defineSteps` returns.
 *
 * @param expression - A Cucumber expression that ends with `{expectation}`.
 * @param getValue - Returns the value to check, or a promise of it. It gets the World as `this`, and
 * the other parameters of the expression. `eventually` calls it again for each try.
 *
 * @example
 * ```ts
 * // Then the price of "Teapot" should eventually be at least 20
 * softThen('the price of {string} {expectation}', async function (name: string) {
 *   return (await this.api.product(name)).price
 * })
 * ```
 */
export function softThen<World = IWorld>(
  expression: `${string} {expectation}`,
  getValue: (this: World, ...args: any[]) => unknown,
): void
/**
 * Defines a subject whose step has options.
 *
 * @param expression - A Cucumber expression that ends with `{expectation}`.
 * @param options - The options that Cucumber's `Then` takes.
 * @param getValue - Returns the value to check, or a promise of it.
 *
 * @example
 * ```ts
 * softThen('the export {expectation}', { timeout: 60_000 }, function () {
 *   return this.api.exportOrders()
 * })
 * ```
 */
export function softThen<World = IWorld>(
  expression: `${string} {expectation}`,
  options: { timeout?: number; wrapperOptions?: unknown },
  getValue: (this: World, ...args: any[]) => unknown,
): void
export function softThen(...args: unknown[]): void {
  const [{ createSubject }, { defineSubject }, { install }] = subjectSupport()
  const subject = createSubject(softThen, args)
  try {
    defineSubject(subject)
  } catch (cause) {
    if (!process.env.PLAYWRIGHT_BDD_CONFIGS) throw cause
    throw new Error(
      'cucumber-check: under playwright-bdd, use the softThen that defineSteps(test) returns.',
      { cause },
    )
  }
  install()
}
