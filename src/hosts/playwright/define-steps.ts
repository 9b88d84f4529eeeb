import { onComparison } from '../../language/define-comparison'
import type { Sentence } from '../../language/sentence'
import { hasFixture, yieldInBdd } from './bdd-seam'

type Define = (pattern: RegExp, code: (...args: never[]) => unknown) => void

const defined: Sentence[] = []

/**
 * Adds the ready-made steps to playwright-bdd. `test` is what `withCheck` gave.
 *
 * @example
 * ```ts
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
  if (defined.length > 0) return
  const { createBdd } = require('playwright-bdd') as { createBdd(test: object): { Step: Define } }
  const { SENTENCES } =
    require('../../../step_definitions') as typeof import('../../../step_definitions')
  const { sentencesOfUser } =
    require('../../../step_definitions/comparisons') as typeof import('../../../step_definitions/comparisons')
  const { Step } = createBdd(test)

  function define(sentence: Sentence): void {
    // eslint-disable-next-line no-empty-pattern -- it says that the step wants no fixture
    function code(this: object, {}, ...args: unknown[]): unknown {
      return sentence.run(this, args)
    }
    // playwright-bdd counts a step function's parameters.
    Step(sentence.pattern, Object.defineProperty(code, 'length', { value: sentence.arity + 1 }))
    defined.push(sentence)
    yieldInBdd(sentence, defined)
  }
  SENTENCES.forEach(define)
  onComparison((phrase, holds) => sentencesOfUser(phrase, holds).forEach(define))
}
