import { meet } from '../../data/cells/meet'
import type { ComparisonTest } from '../define-comparison'
import { answer } from './answer'
import type { Comparison } from './comparison'

export function comparisonOfUser(phrase: string, test: ComparisonTest): Comparison {
  return {
    phrase,
    takes: test.length > 1 ? 'value' : 'nothing',
    async run(trial) {
      const [operand] = trial.operands
      const [actual, expected] = operand ? meet(trial.actual, operand) : [trial.actual.value]
      let holds: unknown
      try {
        holds = await test(actual, expected)
      } catch (error) {
        return answer(trial, `the comparison threw ${String(error)}`)
      }
      return answer(
        trial,
        typeof holds === 'boolean' ? holds : 'the comparison must return true or false',
      )
    },
  }
}
