/* eslint-disable @typescript-eslint/no-explicit-any -- so that users can name their types */
import type { TestType } from '@playwright/test'
import type { AnyWorld } from '../../collector/callbacks'
import { onFirstUse } from '../../format/on-first-use'
import type { Sentence } from '../../language/sentence'
import type { Subject } from '../../language/subject'
import { adjustSentence, adjustSubject, hasFixture } from './bdd-seam'

const readyMadeSteps = onFirstUse(
  () => require('../../../step_definitions') as typeof import('../../../step_definitions'),
)
const customSteps = onFirstUse(
  () =>
    require('../../../step_definitions/custom') as typeof import('../../../step_definitions/custom'),
)
const subjects = onFirstUse(
  () =>
    require('../../../step_definitions/subjects') as typeof import('../../../step_definitions/subjects'),
)

type DefineStep = (
  pattern: RegExp | string,
  options: object,
  code: (...args: never[]) => unknown,
) => void
type CreateBdd = (test: object) => { Step: DefineStep }

type FixturesOf<Test> =
  Test extends TestType<infer TestFixtures, infer WorkerFixtures>
    ? TestFixtures & WorkerFixtures
    : AnyWorld

interface Steps<Fixtures> {
  /**
   * Defines a subject: the start of a `Then` step in your own words. Everything that may follow
   * `"path"` in a ready-made step may follow it.
   *
   * Its arguments are a Cucumber expression that ends with `{expectation}`, optionally the options
   * of a playwright-bdd step, and a function that returns the value to check. That function gets
   * the fixtures first, and then the other parameters of the expression.
   *
   * @example
   * ```ts
   * // Then the "Total" field should eventually equal "41.50"
   * softThen('the {string} field {expectation}', ({ page }, label: string) => page.getByLabel(label))
   * ```
   */
  softThen: {
    <World = AnyWorld>(
      expression: `${string} {expectation}`,
      getValue: (this: World, fixtures: Fixtures, ...args: any[]) => unknown,
    ): void
    <World = AnyWorld>(
      expression: `${string} {expectation}`,
      options: { tags?: string },
      getValue: (this: World, fixtures: Fixtures, ...args: any[]) => unknown,
    ): void
  }
}

let hasSentences = false

/**
 * Adds the ready-made steps to playwright-bdd. A second call adds nothing.
 *
 * @param test - The `test` of playwright-bdd, as returned by `withCheck`.
 * @returns An object with `softThen`, which defines subjects that use the fixtures of `test`.
 *
 * @example
 * ```ts
 * import { test as base } from 'playwright-bdd'
 *
 * export const test = withCheck(base)
 * const { softThen } = defineSteps(test)
 *
 * softThen('the title {expectation}', ({ page }) => page.title())
 * ```
 */
export function defineSteps<Test extends object>(test: Test): Steps<FixturesOf<Test>> {
  if (!hasFixture(test, '$checkScenario') || !hasFixture(test, '$bddContext')) {
    throw new TypeError(
      "cucumber-check: defineSteps needs the result of withCheck(test), with the test of 'playwright-bdd'.",
    )
  }
  const { createBdd } = require('playwright-bdd') as { createBdd: CreateBdd }
  const { Step } = createBdd(test)
  if (!hasSentences) defineSentences(Step)
  hasSentences = true

  function softThen(...args: unknown[]): void {
    defineSubject(Step, subjects().createSubject(softThen, args))
  }
  return { softThen }
}

function defineSentences(Step: DefineStep): void {
  function define(sentence: Sentence): void {
    // eslint-disable-next-line no-empty-pattern -- it means that the step needs no fixture
    function code(this: object, {}, ...args: unknown[]): unknown {
      return sentence.run(this, args)
    }
    // playwright-bdd checks the number of parameters of a step function.
    Step(sentence.pattern, {}, Object.defineProperty(code, 'length', { value: sentence.arity + 1 }))
    adjustSentence(sentence)
  }
  readyMadeSteps().SENTENCES.forEach(define)
  customSteps().onCustomSentences((sentences) => sentences.forEach(define))
}

function defineSubject(Step: DefineStep, subject: Subject): void {
  function code(this: object, ...args: unknown[]): Promise<void> {
    return subject.run(this, args)
  }
  // playwright-bdd reads the names of the fixtures from the source of the function.
  code.toString = () => String(subject.getValue)
  // One definition serves steps with and without a table, so the number of arguments varies.
  Step(subject.words, { ...subject.options, arityCheck: false }, code)
  adjustSubject(subject)
}
