import { doubt } from '../../checks/mismatch'
import type { FileSchema } from '../../schema/load-schema'
import { asked, type Asked } from '../outcome'
import { answer, claimOf } from './answer'
import type { Trial } from './comparison'

export function conformToFile(trial: Trial): Asked {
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
  const { check, found } = asked('conforms', value, schema)
  return {
    check,
    found: [...found, ...schema.doubts.map((reason) => doubt(claimOf(trial), reason))],
  }
}
