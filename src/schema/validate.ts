// Applies a schema to a value. Start here to read the validator.
import { InputError } from '../data/input-error'
import { describeType } from '../values/kinds'
import { checkConditions, checkUnions } from './check-branches'
import { checkArray, checkObject } from './check-members'
import {
  checkAllowedValues,
  checkFormat,
  checkNumber,
  checkString,
  checkType,
  isNullable,
} from './check-value'
import type { Place } from './documents'
import { Evaluation, Part, type Problem, type Remark } from './evaluation'
import { findAnchor } from './identifiers'
import { inspectSchema } from './inspect-schema'
import { jsonTypeOf } from './json-values'
import { KEYWORDS_BY_TYPE } from './keywords'
import { circleAt, resolveRef, splitReference, targetOf } from './references'

export interface Violation {
  readonly message: string
  readonly path: readonly string[]
  /** True if the value itself has the wrong type, and not just one of its members. */
  readonly isWrongType: boolean
}

export interface Validation {
  readonly violations: Violation[]
  /** Reasons why the schema may check less than its author meant, such as a misspelled keyword. */
  readonly doubts: string[]
}

/** The schema must have passed `inspectSchema`, so that each keyword has the right form. */
export function validate(schema: Place, value: unknown, isResponse: boolean): Validation {
  const root = new Evaluation(schema, new Part(value), { isResponse, run })
  try {
    run(root)
  } catch (error) {
    if (!(error instanceof RangeError) || !/call stack/i.test(error.message)) throw error
    throw new InputError('the value contains itself, or is nested too deeply for a schema.')
  }
  root.noteOtherType()
  for (const remark of root.remarks) {
    if (remark.kind !== 'writeOnly') continue
    root.fail('writeOnly', 'must NOT be in a response, because it is writeOnly', remark.part)
  }
  return { violations: violationsOf(root.problems), doubts: doubtsOf(root.remarks) }
}

function run(it: Evaluation): void {
  const { schema, keywords, part } = it
  if (schema.value === false) it.fail('false', 'boolean schema is false')
  if (typeof schema.value === 'boolean') return
  if (it.settings.isResponse && keywords.writeOnly === true && part.parent) noteWriteOnly(it)
  // Strictly, `nullable` needs a `type`. But without one, it can only mean "null, or the rest".
  if (it.value === null && keywords.type === undefined && isNullable(it)) {
    it.isChecked = true
    return
  }
  const target = targetOf(schema)
  const isRepeated = isRepeatedParent(it)
  if (target && schema.resource.dialect.ignoresRefSiblings) {
    it.apply(target)
    doubtIgnoredKeywords(it, isRepeated)
    return
  }
  checkType(it)
  if (target) it.apply(target)
  applyKeywords(it, isRepeated)
}

function noteWriteOnly({ schema, part, remarks }: Evaluation): void {
  if (Array.isArray(part.parent?.value) && !schema.resource.dialect.hasWriteOnlyItems) {
    const reason = `${schema.pointer} is writeOnly, which means nothing for an item of a list before OpenAPI 3.1; put it on the property`
    remarks.push({ kind: 'doubt', reason })
  } else {
    remarks.push({ kind: 'writeOnly', part })
  }
}

const CHECKS_BY_TYPE = [
  ['number', checkNumber],
  ['string', checkString],
  ['array', checkArray],
  ['object', checkObject],
] as const
const KEYWORDS_FOR_ANY_TYPE = ['type', 'const', 'enum', 'not', 'if']

/** The keywords for arrays and objects come last, as they need to know what the others covered. */
function applyKeywords(it: Evaluation, isRepeated: boolean): void {
  const { schema, keywords } = it
  const isPresent = (keyword: string): boolean => keywords[keyword] !== undefined
  if (isPresent('$dynamicRef') || isPresent('$recursiveRef')) applyDynamicRef(it)
  checkAllowedValues(it)
  if (!isRepeated) checkUnions(it)
  if (isPresent('allOf')) for (const one of schema.at('allOf').children()) it.apply(one)
  checkConditions(it)
  it.isChecked ||= KEYWORDS_FOR_ANY_TYPE.some(isPresent)
  const valueType = jsonTypeOf(it.value)
  for (const [type, check] of CHECKS_BY_TYPE) {
    if (type !== valueType && it.isChecked) continue
    if (!KEYWORDS_BY_TYPE[type].some(isPresent)) continue
    if (type === valueType) {
      it.isChecked = true
      check(it)
    } else {
      it.otherType ??= type
    }
  }
  checkFormat(it)
}

/**
 * A parent may list its children in `oneOf`, while each child includes the parent with `allOf`. When
 * we reach the parent again for the same value, its branch has been chosen. Any other circle is a
 * mistake in the schema.
 */
function isRepeatedParent(it: Evaluation): boolean {
  const enclosing = it.enclosing()
  const start = enclosing.findIndex(({ value }) => value === it.schema.value)
  if (start === -1) return false
  const circle = enclosing.slice(0, start + 1)
  const chooses = (schema: Place): boolean =>
    ['oneOf', 'anyOf', 'discriminator'].some((keyword) => schema.has(keyword))
  const extendsAnother = (schema: Place): boolean =>
    schema.has('allOf') || (schema.has('$ref') && schema.has('properties'))
  const visits = enclosing.filter(({ value }) => value === it.schema.value).length
  if (visits > MAX_VISITS || !circle.some(chooses) || !circle.some(extendsAnother)) {
    throw circleAt(it.schema)
  }
  return true
}

const MAX_VISITS = 10

function doubtIgnoredKeywords(it: Evaluation, isRepeated: boolean): void {
  if (!it.isValid || Object.keys(it.keywords).length === 1) return
  const ignored = new Evaluation(it.schema, it.part, it.settings, it.outer)
  checkType(ignored)
  applyKeywords(ignored, isRepeated)
  const [problem] = ignored.problems
  if (!problem) return
  const reason = `drafts 4 to 7 ignore the keywords beside the $ref in ${it.schema.pointer}, by which a value ${problem.message}; put the $ref in an allOf`
  it.remarks.push({ kind: 'doubt', reason })
}

/** These references go to the outermost schema, on the way here, that has the same anchor. */
function applyDynamicRef(it: Evaluation): void {
  const { $dynamicRef, $recursiveRef } = it.keywords as Partial<Record<string, string>>
  const ref = ($dynamicRef ?? $recursiveRef) as string
  const [, name] = splitReference(ref)
  const hasAnchor = (place: Place | undefined): boolean =>
    $dynamicRef ? place?.fields.$dynamicAnchor === name : place?.fields.$recursiveAnchor === true
  const written = resolveRef(it.schema, ref)
  const candidates = hasAnchor(written) ? it.scope() : []
  const target =
    candidates
      .map((resource) => ($dynamicRef ? findAnchor(resource, name) : resource.root))
      .find(hasAnchor) ?? written
  for (const reason of inspectSchema(target)) it.remarks.push({ kind: 'doubt', reason })
  it.apply(target)
}

function violationsOf(problems: readonly Problem[]): Violation[] {
  const unique = new Map<string, Violation>()
  for (const { part, keyword, message } of problems) {
    const { path } = part
    // A parent and its child may find the same problem, and only one of them names the branch.
    const key = JSON.stringify([path, message.replace(/; the nearest schema .*/s, '')])
    if (unique.has(key)) continue
    unique.set(key, { message, path, isWrongType: keyword === 'type' && !part.parent })
  }
  return [...unique.values()]
}

function doubtsOf(remarks: readonly Remark[]): string[] {
  const doubts = remarks.flatMap((remark) => (remark.kind === 'doubt' ? [remark.reason] : []))
  // The first such value is enough, as a list may hold thousands.
  const other = remarks.find((remark) => remark.kind === 'otherType' && !remark.part.isChecked)
  if (other?.kind === 'otherType') {
    const { part, type } = other
    const where = part.parent ? ` of ${part.path.join('.')}` : ''
    doubts.push(
      `the schema${where} has keywords only for the type ${type}, so it has no rules for ${describeType(part.value)}; add type: ${type}`,
    )
  }
  return doubts
}
