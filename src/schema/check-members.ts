// The keywords for the items of an array and the properties of an object.
import type { Fields } from '../values/kinds'
import { checkSize } from './check-value'
import { schemasOfProperty } from './composition'
import type { Place } from './documents'
import { type Evaluation, Part } from './evaluation'
import { regExpOf } from './formats'
import { findDuplicate, hasProperty } from './json-values'

export function checkArray(it: Evaluation): void {
  const items = it.value as unknown[]
  const { schema, keywords } = it
  checkSize(it, 'Items', 'items', () => items.length)

  // Draft 2020-12 renamed `items` and `additionalItems` of a tuple to `prefixItems` and `items`.
  const isOldTuple = Array.isArray(keywords.items)
  const tuple = schema.at(isOldTuple ? 'items' : 'prefixItems').children()
  const rest = schema.at(isOldTuple ? 'additionalItems' : 'items')
  const isClosed = rest.value === false && tuple.length > 0
  if (isClosed && items.length > tuple.length) {
    it.fail('size', `must NOT have more than ${tuple.length} items`)
  }
  for (const index of items.keys()) {
    const itemSchema = tuple[index] ?? (isClosed ? undefined : rest)
    if (itemSchema?.value !== undefined) it.applyToMember(String(index), itemSchema)
  }

  if (schema.has('contains')) checkContains(it, items)
  const duplicate = keywords.uniqueItems === true && findDuplicate(items)
  if (duplicate) {
    const [first, second] = duplicate
    it.fail(
      'uniqueItems',
      `must NOT have duplicate items (items ## ${first} and ${second} are identical)`,
    )
  }
  if (schema.has('unevaluatedItems')) checkUnevaluatedItems(it, items)
}

function checkContains(it: Evaluation, items: unknown[]): void {
  const { minContains = 1, maxContains } = it.keywords as Partial<Record<string, number>>
  const wanted = it.schema.at('contains')
  const matches = Array.from(items.keys(), String).filter(
    (key) => it.attempt(wanted, it.part.member(key)).isValid,
  )
  if (wanted.resource.dialect.containsEvaluates) for (const key of matches) it.evaluated.add(key)
  if (matches.length >= minContains && matches.length <= (maxContains ?? Infinity)) return
  const upTo = maxContains === undefined ? '' : ` and no more than ${maxContains}`
  it.fail('contains', `must contain at least ${minContains}${upTo} valid item(s)`)
}

function checkUnevaluatedItems(it: Evaluation, items: unknown[]): void {
  const rest = it.schema.at('unevaluatedItems')
  const left = Array.from(items.keys(), String).filter((key) => !it.evaluated.has(key))
  if (rest.value !== false) for (const key of left) it.applyToMember(key, rest)
  else if (left.length > 0) it.fail('size', `must NOT have unevaluated items, as at ${left[0]}`)
}

export function checkObject(it: Evaluation): void {
  const object = it.value as Fields
  const { schema } = it
  const keys = Object.keys(object)
  checkSize(it, 'Properties', 'properties', () => keys.length)
  checkRequired(it, object)
  if (schema.has('propertyNames')) checkNames(it, keys)

  const properties = schema.at('properties')
  const patterns = schema.at('patternProperties').children()
  const patternsOf = (key: string): Place[] => patterns.filter((one) => regExpOf(one.key).test(key))
  if (schema.has('additionalProperties')) {
    const others = keys.filter((key) => !properties.has(key) && patternsOf(key).length === 0)
    checkOthers(it, 'additional', others)
  }
  checkDependencies(it, object)
  for (const name of Object.keys(properties.fields)) {
    if (hasProperty(object, name)) it.applyToMember(name, properties.at(name))
    else it.evaluated.add(name)
  }
  for (const key of patterns.length > 0 ? keys : []) {
    for (const pattern of patternsOf(key)) it.applyToMember(key, pattern)
  }
  if (schema.has('unevaluatedProperties')) {
    checkOthers(
      it,
      'unevaluated',
      keys.filter((key) => !it.evaluated.has(key)),
    )
  }
}

function checkRequired(it: Evaluation, object: Fields): void {
  for (const written of (it.keywords.required ?? []) as (string | number)[]) {
    const name = String(written)
    if (hasProperty(object, name)) continue
    const isWriteOnly = [it.schema, ...it.enclosing()]
      .flatMap((schema) => schemasOfProperty(schema, name))
      .some(({ fields }) => fields.writeOnly === true)
    if (isWriteOnly && it.settings.isResponse && !isCondition(it)) continue
    const note = isWriteOnly
      ? '; it is writeOnly, but a schema alone does not say that this is a response, so check the response against its operation'
      : ''
    it.fail('required', `must have required property '${name}'${note}`, it.part.member(name))
  }
}

/** Under `not` or `if`, `required` asks whether a property is there, and does not demand it. */
function isCondition(it: Evaluation): boolean {
  return [it.schema, ...it.enclosing()].some(
    ({ key, parent }) => (key === 'not' || key === 'if') && parent?.key !== 'properties',
  )
}

function checkNames(it: Evaluation, keys: string[]): void {
  for (const key of keys) {
    const [problem] = it.attempt(it.schema.at('propertyNames'), new Part(key)).problems
    if (problem)
      it.fail('propertyNames', `property name must be valid: '${key}' ${problem.message}`)
  }
}

function checkOthers(it: Evaluation, kind: 'additional' | 'unevaluated', keys: string[]): void {
  const others = it.schema.at(`${kind}Properties`)
  for (const key of keys) {
    if (others.value !== false) {
      it.applyToMember(key, others)
      continue
    }
    const isDeclared = [it.schema, ...it.enclosing()].some(
      (schema) => schemasOfProperty(schema, key).length > 0,
    )
    const note = isDeclared
      ? `; ${others.key} does not see the properties that another part of an allOf declares`
      : ''
    it.fail(others.key, `must NOT have ${kind} properties${note}`, it.part.member(key))
    it.evaluated.add(key)
  }
}

function checkDependencies(it: Evaluation, object: Fields): void {
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    if (!it.schema.has(keyword)) continue
    for (const dependency of it.schema.at(keyword).children()) {
      if (!hasProperty(object, dependency.key)) continue
      if (!Array.isArray(dependency.value)) {
        it.apply(dependency)
        continue
      }
      for (const name of dependency.value.map(String)) {
        if (hasProperty(object, name)) continue
        const message = `must have property ${name} when property ${dependency.key} is present`
        it.fail('required', message, it.part.member(name))
      }
    }
  }
}
