import { types } from 'node:util'
import { type ClassShape, classShapeOf } from './class-shape'
import { type Fields, isRecord } from './kinds'

/** One thing that an instance shows of itself: a getter's name, or a call such as `toJSON()`. */
export interface Accessor {
  readonly name: string
  readonly read: (instance: Fields) => unknown
}

export const ITEMS = '[...]'

const MOST_ITEMS = 1_000_000
const NO_FACETS: readonly Accessor[] = []

const property = (name: string): Accessor => ({ name, read: (instance) => instance[name] })
const call = (name: string): Accessor => ({
  name: `${name}()`,
  read: (instance) => (instance[name] as () => unknown)(),
})

// The other getters of a DOM node lead to the whole of its page.
const OF_NODE = ['outerHTML', 'nodeValue', 'value', 'checked'].map(property)
const OF_ERROR = ['cause', 'errors'].map(property)

const known = new WeakMap<ClassShape, { all: Accessor[]; calls: Accessor[] }>()

/** What to ask of an instance, beside the properties that Node compares. */
export function accessorsOf(instance: Fields, shape = classShapeOf(instance)): readonly Accessor[] {
  if (isNode(instance, shape)) return OF_NODE
  let facets = known.get(shape)
  if (!facets) {
    const calls = shape.methods.map(call)
    if (shape.isIterable) calls.push({ name: ITEMS, read: itemsOf })
    known.set(shape, (facets = { calls, all: [...shape.getters.map(property), ...calls] }))
  }
  // Such a class has said what it holds, and its getters may fill caches that Node would compare.
  const isOpen = !shape.hasPrivate && shape.methods.includes('toJSON') && hasOwnState(instance)
  const asked = isOpen ? facets.calls : facets.all
  if (types.isNativeError(instance)) return [...OF_ERROR, ...asked]
  if (asked.length > 0 || hasOwnState(instance)) return asked
  const hidden = isRecord(instance) ? Object.getOwnPropertyNames(instance) : []
  return hidden.length > 0 ? hidden.map(property) : NO_FACETS
}

/** The facets that give a value, by name. One that throws, or gives a function or a promise, gives none. */
export function readVisibleState(
  instance: Fields,
  facets = accessorsOf(instance),
): Map<string, unknown> {
  const view = new Map<string, unknown>()
  if (facets.length === 0) return view
  const before = classShapeOf(instance).hasPrivate ? undefined : { ...instance }
  for (const { name, read } of facets) {
    try {
      const value = read(instance)
      if (types.isPromise(value)) value.catch(() => undefined)
      else if (typeof value !== 'function' && value !== instance) view.set(name, value)
    } catch {
      // It shows nothing, then.
    }
  }
  if (before) forgetCaches(instance, before)
  return view
}

/** A getter that remembers its result must not make this instance differ from a fresh one. */
function forgetCaches(instance: Fields, before: Fields): void {
  for (const key of Object.keys(instance)) {
    if (!Object.hasOwn(before, key)) Reflect.deleteProperty(instance, key)
    else if (before[key] == null && instance[key] != null) Reflect.set(instance, key, before[key])
  }
}

/** What `equals` says, if the class has one that knows an instance for itself. */
export function callOwnEquals(a: Fields, b: Fields, shape = classShapeOf(a)): boolean | undefined {
  const name = isNode(a, shape) ? 'isEqualNode' : shape.hasEquals && 'equals'
  if (!name) return undefined
  const equals = (other: unknown): unknown => (a[name] as (one: unknown) => unknown)(other)
  try {
    const answer = equals(b)
    return answer === true || (answer === false && equals(a) === true) ? answer : undefined
  } catch {
    return undefined
  }
}

/** Whether an instance may hold more than its own properties. */
export function hasHiddenState(instance: Fields, shape = classShapeOf(instance)): boolean {
  return shape.hasPrivate || isIterator(instance) || (shape.mayHide && !hasOwnState(instance))
}

/** Reading an iterator would use it up. */
export function isIterator(value: Fields): boolean {
  const isIterated = Symbol.iterator in value || Symbol.asyncIterator in value
  return isIterated && typeof value.next === 'function' && !('length' in value || 'size' in value)
}

/** Whether Node's comparison has anything to look at. */
export function hasOwnState(instance: Fields): boolean {
  for (const key in instance) if (Object.hasOwn(instance, key)) return true
  const isContainer = Array.isArray(instance) || types.isMap(instance) || types.isSet(instance)
  return isContainer || types.isDate(instance) || symbolsOf(instance).length > 0
}

export function symbolsOf(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value)
  if (symbols.length === 0) return symbols
  return symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
}

function isNode(instance: Fields, { getters }: ClassShape): boolean {
  return getters.length > 10 && typeof instance.isEqualNode === 'function'
}

function itemsOf(instance: Fields): unknown {
  if (isIterator(instance)) return instance
  const items: unknown[] = []
  for (const item of instance as unknown as Iterable<unknown>) {
    if (items.push(item) > MOST_ITEMS) return instance
  }
  return items
}
