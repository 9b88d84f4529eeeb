import { onComparison } from '../../language/define-comparison'
import type { Sentence } from '../../language/sentence'
import { hasFixture, preferUserSteps } from './bdd-seam'

type DefineStep = (pattern: RegExp, code: (...args: never[]) => unknown) => void
type CreateBdd = (test: object) => { Step: DefineStep }

const definedSentences: Sentence[] = []

/**
 * Adds the ready-made steps to playwright-bdd. A second call adds nothing.
 *
 * @param test - The `test` of playwright-bdd, as returned by `withCheck`.
 *
 * @example
 * ```ts
 * import { test as base } from 'playwright-bdd'
 *
 * export const test = withCheck(base)
 * defineSteps(test)
 * ```
 */
export function defineSteps(test: object): void {
  if (!hasFixture(test, '$checkScenario') || !hasFixture(test, '$bddContext')) {
    throw new TypeError(
      "cucumber-check: defineSteps needs what withCheck makes of the test of 'playwright-bdd'.",
    )
  }
  if (definedSentences.length > 0) return
  const { createBdd } = require('playwright-bdd') as { createBdd: CreateBdd }
  const { SENTENCES } =
    require('../../../step_definitions') as typeof import('../../../step_definitions')
  const { customComparisonSentences } =
    require('../../../step_definitions/comparisons') as typeof import('../../../step_definitions/comparisons')
  const { Step } = createBdd(test)

  function define(sentence: Sentence): void {
    // eslint-disable-next-line no-empty-pattern -- it means that the step needs no fixture
    function code(this: object, {}, ...args: unknown[]): unknown {
      return sentence.run(this, args)
    }
    // playwright-bdd checks the number of parameters of a step function.
    Step(sentence.pattern, Object.defineProperty(code, 'length', { value: sentence.arity + 1 }))
    definedSentences.push(sentence)
    preferUserSteps(sentence, definedSentences)
  }
  SENTENCES.forEach(define)
  onComparison((phrase, comparison) =>
    customComparisonSentences(phrase, comparison).forEach(define),
  )
}
