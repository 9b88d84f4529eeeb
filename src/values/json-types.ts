// JSON cannot say whether a number is a bigint, or which prototype an object has. So in a sentence,
// the expected value takes these from the actual one.
import { type Fields, haveSamePrototype, isObject, isPlainObject } from './kinds'
import { toNumberTypeOf } from './number-types'

const jsonObjects = new WeakSet<object>()

/** Marks an object that was written as JSON. `Comparer` then follows JSON's rules for it. */
export function markAsJson(value: object): void {
  jsonObjects.add(value)
}

export function isMarkedAsJson(value: object): boolean {
  return jsonObjects.has(value)
}

/**
 * Gives each number in `json` the number type that `model` has at the same place, and each plain
 * object the prototype of the plain object there. It copies the parts that change.
 */
export function toJsonTypesOf(model: unknown, json: unknown, ancestors?: unknown[]): unknown {
  if (!isObject(model)) return toNumberTypeOf(model, json)
  if (!Array.isArray(json) && !isPlainObject(json)) return json
  if (model === json || ancestors?.includes(json)) return json
  const path = ancestors ?? []
  let copy: Fields | undefined
  if (!haveSamePrototype(model, json) && isPlainObject(model) && isPlainObject(json)) {
    copy = copyOf(json, model)
  }
  path.push(json)
  for (const [key, member] of Object.entries(json)) {
    if (typeof member === 'string') continue
    const converted = toJsonTypesOf(readOrUndefined(model, key), member, path)
    if (Object.is(converted, member)) continue
    copy ??= copyOf(json, json)
    copy[key] = converted
  }
  path.pop()
  return copy ?? json
}

/** A getter may throw. The comparison itself will report that. */
function readOrUndefined(owner: Fields, key: string): unknown {
  try {
    return owner[key]
  } catch {
    return undefined
  }
}

function copyOf(json: object, model: object): Fields {
  const copy = Array.isArray(json) ? [...(json as unknown[])] : { ...json }
  if (isMarkedAsJson(json)) markAsJson(copy)
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(model) as object | null) as Fields
}
