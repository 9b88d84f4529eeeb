// Node's comparison sees only the own properties of an instance. This file reads what else an
// instance shows: its getters, `toJSON()`, `toString()`, `valueOf()` and its items.

import { types } from 'node:util'
import { type ClassShape, classShapeOf } from './class-shape'
import { type Fields, isRecord } from './kinds'

/** An accessor is one way to read an instance: a getter, or a call such as `toJSON()`. */
export interface Accessor {
  readonly name: string
  readonly read: (instance: Fields) => unknown
}

/** This is the name of the accessor that iterates over an instance. */
export const ITEMS_ACCESSOR = '[...]'

const MAX_ITEMS = 1_000_000
const NO_ACCESSORS: readonly Accessor[] = []

const property = (name: string): Accessor => ({ name, read: (instance) => instance[name] })
const call = (name: string): Accessor => ({
  name: `${name}()`,
  read: (instance) => (instance[name] as () => unknown)(),
})

// We read only these getters of a DOM node, because the others lead to the whole page.
const DOM_ACCESSORS = ['outerHTML', 'nodeValue', 'value', 'checked'].map(property)
const ERROR_ACCESSORS = ['cause', 'errors'].map(property)

const accessorCache = new WeakMap<ClassShape, { all: Accessor[]; calls: Accessor[] }>()

/** Returns the accessors to compare, in addition to the properties that Node compares. */
export function accessorsOf(instance: Fields, shape = classShapeOf(instance)): readonly Accessor[] {
  if (isDomNode(instance, shape)) return DOM_ACCESSORS
  let accessors = accessorCache.get(shape)
  if (!accessors) {
    const calls = shape.methods.map(call)
    if (shape.isIterable) calls.push({ name: ITEMS_ACCESSOR, read: itemsOf })
    accessors = { calls, all: [...shape.getters.map(property), ...calls] }
    accessorCache.set(shape, accessors)
  }
  // If a class has public fields, `toJSON()` and nothing private, we skip its getters. `toJSON()`
  // already shows its content, and a getter might fill a cache that Node would then compare.
  const skipsGetters =
    !shape.hasPrivate && shape.methods.includes('toJSON') && hasOwnState(instance)
  const selected = skipsGetters ? accessors.calls : accessors.all
  if (types.isNativeError(instance)) return [...ERROR_ACCESSORS, ...selected]
  if (selected.length > 0 || hasOwnState(instance)) return selected
  const nonEnumerable = isRecord(instance) ? Object.getOwnPropertyNames(instance) : []
  return nonEnumerable.length > 0 ? nonEnumerable.map(property) : NO_ACCESSORS
}

/**
 * Reads the accessors and returns their values by name. An accessor is left out if it throws, or if
 * it returns a function, a promise or the instance itself.
 */
export function readVisibleState(
  instance: Fields,
  accessors = accessorsOf(instance),
): Map<string, unknown> {
  const state = new Map<string, unknown>()
  if (accessors.length === 0) return state
  const before = classShapeOf(instance).hasPrivate ? undefined : { ...instance }
  for (const { name, read } of accessors) {
    try {
      const value = read(instance)
      if (types.isPromise(value)) value.catch(() => undefined)
      else if (typeof value !== 'function' && value !== instance) state.set(name, value)
    } catch {
      // An accessor that throws is left out.
    }
  }
  if (before) forgetCaches(instance, before)
  return state
}

/** Removes what the getters have cached, so that the instance still equals a fresh one. */
function forgetCaches(instance: Fields, before: Fields): void {
  for (const key of Object.keys(instance)) {
    if (!Object.hasOwn(before, key)) Reflect.deleteProperty(instance, key)
    else if (before[key] == null && instance[key] != null) Reflect.set(instance, key, before[key])
  }
}

/**
 * Calls the `equals` method of the class, or `isEqualNode` for a DOM node. It returns undefined if
 * there is no such method or if it cannot be trusted: it throws, it does not return a boolean, or
 * it says that `a` does not equal itself.
 */
export function callOwnEquals(a: Fields, b: Fields, shape = classShapeOf(a)): boolean | undefined {
  const name = isDomNode(a, shape) ? 'isEqualNode' : shape.hasEquals && 'equals'
  if (!name) return undefined
  const equals = (other: unknown): unknown => (a[name] as (other: unknown) => unknown)(other)
  try {
    const answer = equals(b)
    return answer === true || (answer === false && equals(a) === true) ? answer : undefined
  } catch {
    return undefined
  }
}

/** Returns true if an instance may have state outside its own properties. */
export function hasHiddenState(instance: Fields, shape = classShapeOf(instance)): boolean {
  return shape.hasPrivate || isIterator(instance) || (shape.passesThis && !hasOwnState(instance))
}

/** Returns true for an iterator. We must not read its items, because that would use it up. */
export function isIterator(value: Fields): boolean {
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value
  return isIterable && typeof value.next === 'function' && !('length' in value || 'size' in value)
}

/** Returns true if an instance has any state that Node's comparison can see. */
export function hasOwnState(instance: Fields): boolean {
  for (const key in instance) if (Object.hasOwn(instance, key)) return true
  const isContainer = Array.isArray(instance) || types.isMap(instance) || types.isSet(instance)
  return isContainer || types.isDate(instance) || symbolsOf(instance).length > 0
}

/** Returns the own enumerable symbol keys of an object. */
export function symbolsOf(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value)
  if (symbols.length === 0) return symbols
  return symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
}

function isDomNode(instance: Fields, { getters }: ClassShape): boolean {
  return getters.length > 10 && typeof instance.isEqualNode === 'function'
}

/** Returns the items. If they cannot be read, it returns the instance, which the caller ignores. */
function itemsOf(instance: Fields): unknown {
  if (isIterator(instance)) return instance
  const items: unknown[] = []
  for (const item of instance as unknown as Iterable<unknown>) {
    items.push(item)
    if (items.length > MAX_ITEMS) return instance
  }
  return items
}
