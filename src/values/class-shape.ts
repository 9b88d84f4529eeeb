// JavaScript cannot list the private fields of an object. So this file reads the source text of a
// class to guess whether its instances have state that Node's comparison cannot see.

import { ownValueOf } from './kinds'

/** Describes how the instances of a class show their state, and whether they may hide some. */
export interface ClassShape {
  readonly getters: readonly string[]
  /** Lists which of `toJSON`, `toString` and `valueOf` the class defines. */
  readonly methods: readonly string[]
  readonly hasEquals: boolean
  readonly isIterable: boolean
  /**
   * True if the class has `#private` fields, a compiler's replacement for them, or native state.
   */
  readonly hasPrivate: boolean
  /** True if the class passes `this` to other code, which may keep state for the instance. */
  readonly passesThis: boolean
  /** Names a private field that no getter, method in `methods`, `equals` or iterator reads. */
  readonly unreadField: string | undefined
}

/**
 * Node compares the content of these classes itself. We match them by name, so that the classes of
 * another realm (such as a `vm` context) count too.
 */
const COMPARED_BY_NODE =
  /^(?:Object|Array|Map|Set|Date|RegExp|\w*Error|\w+Array|(?:Shared)?ArrayBuffer|DataView|Number|String|Boolean|BigInt|Symbol)$/
const NATIVE = /\{\s*\[native code\]\s*\}\s*$/
/** Matches `#field`, and compiled forms such as `_field.get(this)` or `__privateGet(this, ...)`. */
const PRIVATE = /\.#\w|^\s*#\w+\s*(?:[;=]|$)|\.[sg]et\(this\s*[,)]|[pP]rivate\w*\(this\b/m
/** Matches `register(this)`, but not harmless calls such as `Object.assign(this, ...)`. */
const PASSES_THIS = /(?<!Object\.\w+|\.(?:bind|call|apply|captureStackTrace))\(this\s*[,)]/
const METHODS = ['toJSON', 'toString', 'valueOf']

const shapeCache = new WeakMap<object, ClassShape>()
const NO_PROTOTYPE = {}

export function classShapeOf(value: object): ClassShape {
  const prototype = (Object.getPrototypeOf(value) as object | null) ?? NO_PROTOTYPE
  const cached = shapeCache.get(prototype)
  if (cached) return cached
  const shape = readShape(prototype)
  shapeCache.set(prototype, shape)
  return shape
}

function readShape(prototype: object): ClassShape {
  const members = new Map<PropertyKey, PropertyDescriptor>()
  let source = ''
  let isNative = false
  let proto: object | null = prototype
  for (; proto; proto = Object.getPrototypeOf(proto) as object) {
    const ctor: unknown = ownValueOf(proto, 'constructor')
    const text = typeof ctor === 'function' ? Function.prototype.toString.call(ctor) : ''
    if (proto === Buffer.prototype) break
    if (NATIVE.test(text) && COMPARED_BY_NODE.test((ctor as () => void).name)) break
    isNative ||= NATIVE.test(text)
    source += `${text}\n`
    for (const key of Reflect.ownKeys(proto)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(proto, key) as object)
    }
  }
  const hasMethod = (key: PropertyKey): boolean => typeof members.get(key)?.value === 'function'
  const getters = [...members.keys()].filter(
    (key): key is string => typeof key === 'string' && members.get(key)?.get !== undefined,
  )
  const methods = METHODS.filter(hasMethod)
  const accessors = [...getters, ...methods, 'equals', Symbol.iterator]
  return {
    getters,
    methods,
    hasEquals: hasMethod('equals'),
    isIterable: hasMethod(Symbol.iterator),
    hasPrivate: isNative || PRIVATE.test(source),
    passesThis: PASSES_THIS.test(source),
    unreadField: findUnreadField(source, members, accessors),
  }
}

/** Finds a private field that the `accessors` never read, directly or through other members. */
function findUnreadField(
  source: string,
  members: ReadonlyMap<PropertyKey, PropertyDescriptor>,
  accessors: readonly PropertyKey[],
): string | undefined {
  const fields = source.match(/(?<=this\.)#\w+(?=\s*=[^=])/g)
  if (!fields) return undefined
  const reached = new Set(accessors)
  let reachedSource = ''
  for (const key of reached) {
    const text = String(members.get(key)?.get ?? members.get(key)?.value)
    reachedSource += text
    for (const name of text.match(/(?<=this\.)\w+/g) ?? []) reached.add(name)
  }
  // We cannot get the source of a private method, so it may read any of the fields.
  if (/#\w+\(/.test(reachedSource)) return undefined
  return fields.find((field) => !new RegExp(`${field}\\b`).test(reachedSource))
}
