import { doubt } from '../../checks/mismatch'
import type { FileSchema } from '../../schema/load-schema'
import { type CheckResult, runNamedCheck } from '../result'
import { answer, mismatchOf } from './answer'
import type { ComparisonInput } from './comparison'

export function conformToFile(input: ComparisonInput): CheckResult {
  const schema = input.operands[0]?.value as FileSchema
  const { value } = input.actual
  const { violations: issues, doubts } = schema.validate(value)
  if (input.isNegated) {
    // A value of a completely different type is probably a mistake, so the negation fails too.
    const wrongType = issues.find(({ isWrongType }) => isWrongType)
    return answer(
      input,
      wrongType
        ? `it has a completely different type: it ${wrongType.message}`
        : issues.length === 0,
    )
  }
  const validate = (): object => (issues.length > 0 ? { issues } : {})
  const { check, mismatches } = runNamedCheck('conforms', value, { '~standard': { validate } })
  return {
    check,
    mismatches: [...mismatches, ...doubts.map((reason) => doubt(mismatchOf(input), reason))],
  }
}
