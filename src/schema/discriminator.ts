// In OpenAPI, a `discriminator` names the property whose value says which schema an object has.
import { show } from '../format/show'
import type { Fields } from '../values/kinds'
import { includes, schemasOfProperty } from './composition'
import type { Place } from './documents'
import type { Evaluation } from './evaluation'
import { inspectSchema } from './inspect-schema'
import { hasProperty, jsonTypeOf } from './json-values'
import { childOf, followRefs, refChainOf, resolveRef } from './references'

interface Tag {
  readonly property: string
  /** This is the value of the property as text, or `undefined` if it cannot name a schema. */
  readonly name: string | undefined
  readonly mapping: Place
}

function tagOf({ schema, value }: Evaluation): Tag | undefined {
  if (!schema.has('discriminator') || jsonTypeOf(value) !== 'object') return undefined
  const discriminator = schema.at('discriminator')
  // Swagger 2.0 writes only the name of the property.
  const property = discriminator.fields.propertyName ?? discriminator.value
  if (typeof property !== 'string') return undefined
  const tag = (value as Fields)[property]
  const isName = ['string', 'number', 'boolean'].includes(typeof tag)
  return { property, name: isName ? String(tag) : undefined, mapping: discriminator.at('mapping') }
}

/** Finds the schema that `mapping` gives for the tag, or else the schema with the tag's name. */
function schemaOfTag({ name, mapping }: Tag): Place | undefined {
  if (name === undefined) return undefined
  const mapped = mapping.at(name).value
  const target = typeof mapped === 'string' ? mapped : name
  for (const { root } of [mapping.document, mapping.document.main]) {
    const named =
      childOf(root, 'components', 'schemas', target) ??
      childOf(root, 'definitions', target) ??
      childOf(root, '$defs', target)
    if (named) return named
  }
  return typeof mapped === 'string' && /[#/.]/.test(mapped)
    ? resolveRef(mapping, mapped)
    : undefined
}

/** Lists the names that the `$ref` of a branch gives it: `Cat` for `#/$defs/Cat` or `Cat.yaml`. */
function namesOf(branch: Place): string[] {
  return refChainOf(branch)
    .slice(1)
    .map(({ parent, key, document }) =>
      parent ? key : document.file.replace(/.*[/\\]|\.\w+$/g, ''),
    )
}

/** Lists the values that a branch allows for the property, with `const` or `enum`. */
function valuesOf(branch: Place, property: string): string[] {
  return schemasOfProperty(branch, property)
    .flatMap(({ fields }) => (fields.const === undefined ? (fields.enum ?? []) : [fields.const]))
    .map(String)
}

/**
 * Returns the branches that the value may match. It returns none if the tag is wrong, and then has
 * recorded that. If the discriminator cannot decide, it returns `undefined`.
 */
export function chooseBranches(it: Evaluation, branches: Place[]): Place[] | undefined {
  const tag = tagOf(it)
  if (!tag) return undefined
  const { property, name = '', mapping } = tag
  const member = it.part.member(property)
  if (!hasProperty(it.value as Fields, property)) {
    // The specification wants the property to be required, but not every schema says so.
    const matches = branches.filter((branch) => it.attempt(branch).isValid)
    if (matches.length === 1) {
      const reason = `the discriminator ${property} is missing, and the schema does not require it`
      it.remarks.push({ kind: 'doubt', reason })
      return matches
    }
    it.fail('required', `must have required property '${property}', the discriminator`, member)
    return []
  }

  const mapped = mapping.has(name) ? schemaOfTag(tag) : undefined
  const chosen = [
    (branch: Place) =>
      mapped
        ? followRefs(branch).value === followRefs(mapped).value
        : namesOf(branch).includes(name),
    (branch: Place) => valuesOf(branch, property).includes(name),
  ]
    .map((isChosen) => branches.filter(isChosen))
    .find((some) => some.length > 0)
  if (chosen) return keepEnteredBranch(it, tag, branches, chosen)

  const isUndecided = (branch: Place): boolean => {
    const target = followRefs(branch)
    if (target.has('oneOf') || target.has('anyOf')) return true
    return target === branch && valuesOf(branch, property).length === 0
  }
  if (mapping.has(name) || branches.some(isUndecided)) return undefined
  const allowed = Object.keys(mapping.fields)
  for (const branch of allowed.length > 0 ? [] : branches) {
    const values = valuesOf(branch, property)
    allowed.push(...(values.length > 0 ? values : namesOf(branch).slice(0, 1)))
  }
  it.fail('enum', `as the discriminator, must be one of ${show([...new Set(allowed)])}`, member)
  return []
}

/** If we came here from `Cat`, through its `allOf`, then the tag must not name `Dog`. */
function keepEnteredBranch(it: Evaluation, tag: Tag, branches: Place[], chosen: Place[]): Place[] {
  const enclosing = it.enclosing().map(({ value }) => value)
  const entered = branches.map(followRefs).find(({ value }) => enclosing.includes(value))
  if (!entered) return chosen
  const kept = chosen.filter((branch) => includes(branch, entered))
  if (kept.length === 0) failToName(it, tag, entered)
  return kept
}

function failToName(it: Evaluation, { property }: Tag, entered: Place): void {
  it.fail('enum', `as the discriminator, must name ${entered.pointer}`, it.part.member(property))
}

/** Lists the schemas of the `mapping` from which we came here, through their `allOf`. */
function enteredSubtypes(it: Evaluation, { mapping }: Tag): Place[] {
  const names = Object.values(mapping.fields).map((target) => String(target).replace(/.*\//, ''))
  return it.enclosing().filter((one) => names.includes(one.key) && includes(one, it.schema))
}

/** A discriminator without `oneOf` or `anyOf` names a schema that extends this one with `allOf`. */
export function applySubtype(it: Evaluation): void {
  const tag = tagOf(it)
  if (tag?.name === undefined) return
  const subtype = schemaOfTag(tag)
  const enclosing = it.enclosing()
  const { property, name } = tag
  const contradicted = enteredSubtypes(it, tag).find((entered) =>
    subtype
      ? !includes(subtype, entered)
      : !enclosing.some((one) => valuesOf(one, property).includes(name)),
  )
  if (contradicted) {
    failToName(it, tag, contradicted)
    return
  }
  if (subtype && (tag.mapping.has(tag.name) || includes(subtype, it.schema))) {
    if ([it.schema, ...enclosing].some(({ value }) => value === followRefs(subtype).value)) return
    for (const reason of inspectSchema(subtype)) it.remarks.push({ kind: 'doubt', reason })
    it.apply(subtype)
    return
  }
  const isListed = valuesOf(it.schema, tag.property).includes(tag.name)
  if (isListed || enclosing.some((schema) => schema.has('allOf'))) return
  const reason = `the discriminator ${tag.property} names no schema that extends ${it.schema.pointer}, so only that one was checked`
  it.remarks.push({ kind: 'doubt', reason })
}
