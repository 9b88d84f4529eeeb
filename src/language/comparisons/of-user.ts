import { onFirstUse } from '../../format/on-first-use'
import { isPromiseLike } from '../../values/kinds'
import type { ComparisonTest } from '../define-comparison'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { Comparison } from './comparison'

const cells = onFirstUse(
  () => require('../../data/cells/same-type') as typeof import('../../data/cells/same-type'),
)

/** Wraps the function that a user passed to `defineComparison`. */
export function createCustomComparison(phrase: string, test: ComparisonTest): Comparison {
  return {
    phrase,
    takes: test.length > 1 ? 'value' : 'nothing',
    meaning: 'a comparison of your own',
    example: '',
    isCustom: true,
    run(input) {
      const [operand] = input.operands
      const [actual, expected] = operand
        ? cells().toSameType(input.actual, operand)
        : [input.actual.value]
      const resultOfError = (error: unknown): CheckResult =>
        answer(input, `the comparison threw ${String(error)}`)
      const resultOfAnswer = (holds: unknown): CheckResult =>
        answer(
          input,
          typeof holds === 'boolean' ? holds : 'the comparison must return true or false',
        )
      try {
        const holds = test(actual, expected)
        return isPromiseLike(holds)
          ? Promise.resolve(holds).then(resultOfAnswer, resultOfError)
          : resultOfAnswer(holds)
      } catch (error) {
        return resultOfError(error)
      }
    },
  }
}
