// This file evaluates `should conform to the operation "…" in "…"`.
import { readResponse } from '../adapters/any-response'
import { mismatchOfIssue } from '../checks/conforms'
import { doubt, explain, mismatch, type Mismatch } from '../checks/mismatch'
import { checkResponse, type Problem } from '../schema/operations/check-response'
import { findOperation, type Operation } from '../schema/operations/find-operation'
import { type Evaluator, requireValue } from './expectation-sentences'

const NOT_A_RESPONSE =
  'it is not a response. Give a response of fetch, axios, supertest or Playwright, or an object with status, headers and body'

/** Throws if the file has no such operation. */
export function prepareOperation(
  name: string,
  file: string,
  cwd: string,
  isNegated: boolean,
): Evaluator {
  const operation = findOperation(name, file, cwd)
  return requireValue(async ({ path: field, value, context = [] }) => {
    const found = await compare(value, operation, isNegated)
    const mismatches = found.map((one) => ({
      ...one,
      context: [...context, ...(one.context ?? [])],
    }))
    return [{ check: isNegated ? 'fail' : 'conforms', mismatches, note: { field } }]
  })
}

async function compare(
  value: unknown,
  operation: Operation,
  isNegated: boolean,
): Promise<Mismatch[]> {
  const response = await readResponse(value)
  if (!response) return [explain(mismatch`${value}`, NOT_A_RESPONSE)]
  const { problems, body } = await checkResponse(response, operation)
  const parts = { status: response.status, headers: Object.fromEntries(response.headers), body }
  const mismatchOf = (problem: Problem): Mismatch => {
    const base = mismatchOfIssue(parts, problem)
    if (problem.kind === 'doubt') return doubt(base, problem.message)
    if (problem.kind !== 'unreadable') return base
    return explain({ ...base, words: ['cannot be read'], values: [] }, problem.message)
  }
  if (!isNegated) return problems.map(mismatchOf)

  // A server that is down would satisfy any negation. So it holds only for a response of a
  // documented kind, in which a header or the body breaks a rule.
  const obstacle = problems.find(({ kind }) => kind === 'other' || kind === 'unreadable')
  if (obstacle) {
    const reason = `${obstacle.message}; "not conform" needs a documented status, content type and type of body`
    return [explain(mismatchOf(obstacle), reason)]
  }
  if (problems.some(({ kind }) => kind === 'violation')) return []
  return [{ words: ['it does'], values: [], reason: problems[0]?.message }]
}
