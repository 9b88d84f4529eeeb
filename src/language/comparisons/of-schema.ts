import { doubt } from '../../checks/mismatch'
import type { FileSchema } from '../../schema/load-schema'
import { type CheckResult, runNamedCheck } from '../result'
import { answer, claimOf } from './answer'
import type { ComparisonInput } from './comparison'

export function conformToFile(trial: ComparisonInput): CheckResult {
  const schema = trial.operands[0]?.value as FileSchema
  const { value } = trial.actual
  if (trial.isNegated) {
    const { issues = [] } = schema['~standard'].validate(value)
    const unfit = issues.find(({ isUnfit }) => isUnfit)
    return answer(
      trial,
      unfit ? `it is of another type altogether: it ${unfit.message}` : issues.length === 0,
    )
  }
  const { check, mismatches: found } = runNamedCheck('conforms', value, schema)
  return {
    check,
    mismatches: [...found, ...schema.doubts.map((reason) => doubt(claimOf(trial), reason))],
  }
}
