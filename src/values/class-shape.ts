import { ownValueOf } from './kinds'

/** What a class lets its instances show of themselves, and what it keeps from Node's comparison. */
export interface ClassShape {
  readonly getters: readonly string[]
  /** Of `toJSON`, `toString` and `valueOf`, those that the class defines. */
  readonly methods: readonly string[]
  readonly hasEquals: boolean
  readonly isIterable: boolean
  /** It has private fields, be they real, compiled or native. */
  readonly hasPrivate: boolean
  /** It hands `this` to other code, which may keep state for it. */
  readonly mayHide: boolean
  /** A private field that nothing of the above reads. */
  readonly unshown: string | undefined
}

/** The classes whose content Node compares, in any realm. */
const SEEN_BY_NODE =
  /^(?:Object|Array|Map|Set|Date|RegExp|\w*Error|\w+Array|(?:Shared)?ArrayBuffer|DataView|Number|String|Boolean|BigInt|Symbol)$/
const NATIVE = /\{\s*\[native code\]\s*\}\s*$/
const PRIVATE = /\.#\w|^\s*#\w+\s*(?:[;=]|$)|\.[sg]et\(this\s*[,)]|[pP]rivate\w*\(this\b/m
const HANDS_THIS_ON = /(?<!Object\.\w+|\.(?:bind|call|apply|captureStackTrace))\(this\s*[,)]/
const METHODS = ['toJSON', 'toString', 'valueOf']

const shapes = new WeakMap<object, ClassShape>()
const NO_PROTOTYPE = {}

export function classShapeOf(value: object): ClassShape {
  const prototype = (Object.getPrototypeOf(value) as object | null) ?? NO_PROTOTYPE
  let shape = shapes.get(prototype)
  if (!shape) shapes.set(prototype, (shape = readShape(prototype)))
  return shape
}

function readShape(prototype: object): ClassShape {
  const members = new Map<PropertyKey, PropertyDescriptor>()
  let source = ''
  let isNative = false
  for (let link: object | null = prototype; link; link = Object.getPrototypeOf(link) as object) {
    const maker: unknown = ownValueOf(link, 'constructor')
    const text = typeof maker === 'function' ? Function.prototype.toString.call(maker) : ''
    if (link === Buffer.prototype) break
    if (NATIVE.test(text) && SEEN_BY_NODE.test((maker as () => void).name)) break
    isNative ||= NATIVE.test(text)
    source += `${text}\n`
    for (const key of Reflect.ownKeys(link)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(link, key) as object)
    }
  }
  const has = (key: PropertyKey): boolean => typeof members.get(key)?.value === 'function'
  const getters = [...members.keys()].filter(
    (key): key is string => typeof key === 'string' && members.get(key)?.get !== undefined,
  )
  const methods = METHODS.filter(has)
  return {
    getters,
    methods,
    hasEquals: has('equals'),
    isIterable: has(Symbol.iterator),
    hasPrivate: isNative || PRIVATE.test(source),
    mayHide: HANDS_THIS_ON.test(source),
    unshown: findUnshown(source, members, [...getters, ...methods, 'equals', Symbol.iterator]),
  }
}

function findUnshown(
  source: string,
  members: ReadonlyMap<PropertyKey, PropertyDescriptor>,
  showing: readonly PropertyKey[],
): string | undefined {
  const fields = source.match(/(?<=this\.)#\w+(?=\s*=[^=])/g)
  if (!fields) return undefined
  const reached = new Set(showing)
  let read = ''
  for (const key of reached) {
    const text = String(members.get(key)?.get ?? members.get(key)?.value)
    read += text
    for (const name of text.match(/(?<=this\.)\w+/g) ?? []) reached.add(name)
  }
  // What a private method reads cannot be followed.
  if (/#\w+\(/.test(read)) return undefined
  return fields.find((field) => !new RegExp(`${field}\\b`).test(read))
}
