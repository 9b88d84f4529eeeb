import { toSameType } from '../../data/cells/same-type'
import { isPromiseLike } from '../../values/kinds'
import type { ComparisonTest } from '../define-comparison'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { Comparison } from './comparison'

export function comparisonOfUser(phrase: string, test: ComparisonTest): Comparison {
  return {
    phrase,
    takes: test.length > 1 ? 'value' : 'nothing',
    meaning: 'a comparison of your own',
    example: '',
    isUsers: true,
    run(trial) {
      const [operand] = trial.operands
      const [actual, expected] = operand ? toSameType(trial.actual, operand) : [trial.actual.value]
      const threw = (error: unknown): CheckResult =>
        answer(trial, `the comparison threw ${String(error)}`)
      const judge = (holds: unknown): CheckResult =>
        answer(
          trial,
          typeof holds === 'boolean' ? holds : 'the comparison must return true or false',
        )
      try {
        const holds = test(actual, expected)
        return isPromiseLike(holds) ? Promise.resolve(holds).then(judge, threw) : judge(holds)
      } catch (error) {
        return threw(error)
      }
    },
  }
}
