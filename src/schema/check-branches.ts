// The keywords that choose between schemas: `anyOf`, `oneOf`, `not` and `if`.
import { formatNames } from '../data/input-error'
import { applySubtype, chooseBranches } from './discriminator'
import type { Evaluation, Problem } from './evaluation'

type Union = 'anyOf' | 'oneOf'

const DEMANDS = {
  anyOf: 'must match a schema in anyOf',
  oneOf: 'must match exactly one schema in oneOf',
}
const MAX_PROBLEMS_SHOWN = 5

export function checkUnions(it: Evaluation): void {
  // If the type is already wrong, the branches would only report that mistake again.
  if (wrongTypeOf(it)) return
  const { schema } = it
  if (schema.has('anyOf')) checkUnion(it, 'anyOf')
  if (schema.has('oneOf')) checkUnion(it, 'oneOf')
  if (!schema.has('anyOf') && !schema.has('oneOf')) applySubtype(it)
}

function checkUnion(it: Evaluation, keyword: Union): void {
  const branches = it.schema.at(keyword).children()
  const chosen = chooseBranches(it, branches)
  if (chosen && chosen.length <= 1) {
    if (chosen[0]) it.apply(chosen[0])
    return
  }
  const results = (chosen ?? branches).map((branch) => it.attempt(branch))
  const matches = results.filter(({ isValid }) => isValid)
  for (const match of matches) it.adopt(match)
  if (matches.length === 0) reportNearest(it, keyword, results)
  if (matches.length > 1 && keyword === 'oneOf') {
    const names = formatNames(matches.map(nameOf))
    it.fail(
      keyword,
      `${DEMANDS.oneOf}, but matches ${matches.length}: ${names}; anyOf would allow that`,
    )
  }
}

function wrongTypeOf({ problems, part }: Evaluation): Problem | undefined {
  return problems.find((problem) => problem.keyword === 'type' && problem.part === part)
}

function nameOf({ keywords: { $ref }, schema }: Evaluation): string {
  return typeof $ref === 'string'
    ? $ref.replace(/.*\//, '')
    : `${schema.parent?.key}[${schema.key}]`
}

/** Reports what is wrong in the branch that the value was probably meant to match. */
function reportNearest(it: Evaluation, keyword: Union, results: Evaluation[]): void {
  const [nearest] = results.filter((one) => !wrongTypeOf(one)).sort(byNearness)
  if (!nearest) {
    const types = new Set(results.map((one) => wrongTypeOf(one)?.message))
    it.fail('type', [DEMANDS[keyword], [...types].join(', or ')].filter(Boolean).join(': '))
    return
  }
  for (const key of nearest.evaluated) it.evaluated.add(key)
  if (nearest.schema.has('$ref')) {
    const note = `; the nearest schema in ${keyword} is ${nameOf(nearest)}`
    for (const { keyword: broken, message, part } of nearest.problems) {
      it.fail(broken, message.includes('; the nearest') ? message : message + note, part)
    }
    return
  }
  // Baselines hold a branch that is written in place as one failure, at the path of the whole value.
  const depth = it.part.path.length
  const problems = new Set(
    nearest.problems.map(({ part, keyword: broken, message }) => {
      const path = part.path.slice(depth, broken === 'required' ? -1 : undefined)
      return `${path.join('.')} ${message}`.trim()
    }),
  )
  const shown = [...problems].slice(0, MAX_PROBLEMS_SHOWN)
  if (problems.size > shown.length) shown.push(`${problems.size - shown.length} more`)
  it.fail(keyword, `${DEMANDS[keyword]}; in the nearest, ${shown.join(', and ')}`)
}

/**
 * A property with one fixed value, such as `kind`, tells the branches apart best. After that, the
 * nearest branch has the most properties right and the fewest wrong.
 */
function byNearness(a: Evaluation, b: Evaluation): number {
  return wrongTagsOf(a) - wrongTagsOf(b) || scoreOf(b) - scoreOf(a)
}

function wrongTagsOf({ problems, part }: Evaluation): number {
  return problems.filter((one) => one.keyword === 'const' && one.part.parent === part).length
}

function scoreOf({ problems, part, evaluated }: Evaluation): number {
  // All the problems inside one member count as one.
  const depth = part.path.length
  const wrong = new Set(problems.map((one) => one.part.path[depth] ?? one.message))
  const unknown = problems.filter(
    (one) => one.keyword.endsWith('Properties') && one.part.parent === part,
  )
  const known = [...evaluated].filter((key) => part.member(key).value !== undefined)
  return known.length - unknown.length - wrong.size
}

export function checkConditions(it: Evaluation): void {
  const { schema } = it
  if (schema.has('not') && it.attempt(schema.at('not')).isValid) it.fail('not', 'must NOT be valid')
  if (!schema.has('if')) return
  const condition = it.attempt(schema.at('if'))
  if (condition.isValid) for (const key of condition.evaluated) it.evaluated.add(key)
  const consequence = condition.isValid ? 'then' : 'else'
  if (schema.has(consequence)) it.apply(schema.at(consequence))
}
