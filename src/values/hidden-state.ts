import { isDeepStrictEqual, types } from 'node:util'
import { type ClassShape, classShapeOf } from './class-shape'
import {
  type Answer,
  describeType,
  type Fields,
  isObject,
  isWebCollection,
  MISSING_AWAIT,
  tagOf,
} from './kinds'
import { isPattern, PATTERN_IS_ACTUAL } from './patterns/find-pattern'
import {
  type Accessor,
  accessorsOf,
  callOwnEquals,
  hasHiddenState,
  hasOwnState,
  isIterator,
  readVisibleState,
  symbolsOf,
} from './visible-state'

export const LOST_DIGITS = 'a number above 2^53 has lost digits: read it as a bigint or as text'

/**
 * Returns true for a number that is too large to hold every digit, such as a 19-digit ID. Numbers
 * from 1e21 up, which JavaScript prints with an exponent, do not count.
 */
export function hasLostDigits(value: unknown): boolean {
  if (typeof value !== 'number') return false
  const magnitude = Math.abs(value)
  return magnitude > Number.MAX_SAFE_INTEGER && magnitude < 1e21
}

/** The content of these types cannot be read at all, or not synchronously. */
const UNREADABLE = new Set('WeakMap WeakSet WeakRef Blob File Request Response'.split(' '))

/**
 * A getter such as `negated` returns a new instance of its own class, which has that getter too. We
 * follow at most this many such instances.
 */
const MAX_DERIVED_INSTANCES = 20
/** Limits the length of a chain of getters, whatever their classes are. */
const MAX_CHAIN_LENGTH = 200

type Pair = readonly [a: Fields, b: Fields, chain: GetterChain | undefined]

/** Records the classes whose getters led to a pair, so that an endless chain can be stopped. */
interface GetterChain {
  readonly shape: ClassShape
  readonly parent: GetterChain | undefined
  readonly depth: number
  /** All links of the same class share this counter. */
  readonly budget: { remaining: number }
}

/**
 * Compares the state that Node cannot see, such as private fields. Use it only on two values that
 * `isDeepStrictEqual` finds equal.
 */
export class HiddenState {
  /**
   * Holds the pairs to visit. This and `seen` are created on first use, to keep flat values fast.
   */
  private pending: Pair[] | undefined
  private seen: Map<object, object[]> | undefined

  constructor(
    // This is passed in, because importing it would make an import cycle.
    private readonly areEqual: (a: unknown, b: unknown, doubts?: string[]) => Answer,
    private readonly doubts: string[] | undefined,
  ) {}

  /** Returns false if any part differs, even if another part cannot be compared. */
  compare(a: Fields, b: Fields): Answer {
    let answer = this.visit(a, b, undefined)
    for (const pair of this.pending ?? []) {
      if (answer === false) break
      const next = this.visit(...pair)
      if (next === false || answer === true) answer = next
    }
    return answer
  }

  private visit(a: Fields, b: Fields, chain: GetterChain | undefined): Answer {
    const prototype: unknown = Object.getPrototypeOf(a)
    if (prototype === Array.prototype && Array.isArray(a) && hasOnlyItems(a)) {
      for (let index = 0; index < a.length; index++) this.visitField(a[index], b, index, chain)
      return true
    }
    if (ArrayBuffer.isView(a)) return true
    for (const key in a) this.visitField(a[key], b, key, chain)
    for (const key of symbolsOf(a)) this.visitField(a[key], b, key, chain)
    if (prototype === Object.prototype && !(Symbol.iterator in a)) return true
    if (types.isPromise(a)) return MISSING_AWAIT
    if (isPattern(a)) return PATTERN_IS_ACTUAL
    if (UNREADABLE.has(tagOf(a))) return `the content of ${describeType(a)} cannot be compared`
    if (isWebCollection(a) && isWebCollection(b)) return this.areEqual([...a], [...b])
    const contentAnswer = this.visitContent(a, b, chain)
    return contentAnswer === true ? this.visitInstance(a, b, chain) : contentAnswer
  }

  private visitContent(a: Fields, b: Fields, chain: GetterChain | undefined): Answer {
    if (types.isProxy(a) || types.isProxy(b)) return this.compareBehindProxies(a, b)
    return types.isMap(a) || types.isSet(a) ? this.visitEntries(a, b, chain) : true
  }

  /**
   * Node cannot look into a Map, a Set, a Date or a RegExp that is behind a Proxy, such as the one
   * that Vue's `reactive()` returns. So we read its content through the Proxy.
   */
  private compareBehindProxies(a: object, b: object): Answer {
    if (inProgress.has(a)) return true
    let copies: (object | undefined)[]
    try {
      copies = [a, b].map(copyThroughProxy)
    } catch {
      return 'the content behind this Proxy cannot be read: compare the original values'
    }
    if (!copies[0]) return true
    inProgress.add(a)
    try {
      return this.areEqual(copies[0], copies[1], this.doubts)
    } finally {
      inProgress.delete(a)
    }
  }

  private visitField(left: unknown, b: Fields, key: PropertyKey, chain?: GetterChain): void {
    if (typeof left === 'object') this.enqueue(left, b[key], chain)
    else if (hasLostDigits(left)) this.doubts?.push(LOST_DIGITS)
  }

  private enqueue(left: unknown, right: unknown, chain: GetterChain | undefined): void {
    if (!isObject(left) || !isObject(right) || (left === right && !isPattern(left))) return
    this.seen ??= new Map<object, object[]>()
    const partners = this.seen.get(left)
    if (partners?.includes(right)) return
    if (partners) partners.push(right)
    else this.seen.set(left, [right])
    this.pending ??= []
    this.pending.push([left, right, chain])
  }

  /**
   * Pairs the entries of two Maps or two Sets. Node has already paired the keys that are objects,
   * but it did not look at their hidden state, so we must pair them again.
   */
  private visitEntries(first: object, second: object, chain: GetterChain | undefined): Answer {
    const a = first as Map<unknown, unknown>
    const b = second as Map<unknown, unknown>
    const isMap = types.isMap(a)
    const unpaired = [...b.entries()].filter(([key]) => isObject(key) && !a.has(key))
    for (const entry of a.entries()) {
      const [key, value] = entry
      if (b.has(key)) {
        if (isMap) this.enqueue(value, b.get(key), chain)
      } else if (unpaired.length === 1) {
        this.enqueue(entry, unpaired[0], chain)
      } else if (!inProgress.has(a)) {
        const answer = this.takePartner(a, entry, unpaired)
        if (answer !== true) return answer
      }
    }
    return true
  }

  /** Finds an entry in `unpaired` that equals `entry`, and removes it from that list. */
  private takePartner(owner: object, entry: unknown[], unpaired: unknown[][]): Answer {
    let answer: Answer = false
    const isMap = types.isMap(owner)
    const contentOf = (pair: unknown[]): unknown => (isMap ? pair : pair[0])
    inProgress.add(owner)
    try {
      const index = unpaired.findIndex((candidate) => {
        const same = this.areEqual(contentOf(entry), contentOf(candidate), this.doubts)
        answer ||= same
        return same === true
      })
      if (index === -1) return answer
      unpaired.splice(index, 1)
      return true
    } finally {
      inProgress.delete(owner)
    }
  }

  private visitInstance(a: Fields, b: Fields, chain: GetterChain | undefined): Answer {
    const shape = classShapeOf(a)
    const ownAnswer = callOwnEquals(a, b, shape)
    if (ownAnswer === false) return false
    const accessors = accessorsOf(a, shape)
    const count = accessors.length === 0 ? 0 : this.compareAccessors(a, b, accessors, shape, chain)
    if (count === false) return false
    if (ownAnswer || !hasHiddenState(a, shape)) return true
    if (count === 0 && (isIterator(a) || !hasOwnState(a))) return cannotBeCompared(a)
    const { unreadField } = shape
    if (unreadField) this.doubts?.push(`nothing shows ${unreadField}, so it is not compared`)
    return true
  }

  /**
   * Returns how many accessors give equal values, or false if one of them gives different values.
   */
  private compareAccessors(
    a: Fields,
    b: Fields,
    accessors: readonly Accessor[],
    shape: ClassShape,
    chain: GetterChain | undefined,
  ): number | false {
    const stateOfA = readVisibleState(a, accessors)
    const stateOfB = readVisibleState(b, accessors)
    const longerChain = extendChain(shape, chain)
    let count = 0
    for (const accessor of accessors) {
      if (!stateOfA.has(accessor.name) && !stateOfB.has(accessor.name)) continue
      const left = stateOfA.get(accessor.name)
      const right = stateOfB.get(accessor.name)
      const readAgain = (): unknown => readVisibleState(a, [accessor]).get(accessor.name)
      if (left === right || isDeepStrictEqual(left, right)) {
        count++
        if (!isObject(left)) continue
        // Past the limit, we follow only a getter that returns the same object every time, because
        // a stored object cannot lead to an endless chain.
        if (longerChain) this.enqueue(left, right, longerChain)
        else if (left === readAgain()) this.enqueue(left, right, chain)
      } else if (isDeepStrictEqual(left, readAgain())) {
        // The second read rules out a getter whose value keeps changing, such as a clock.
        return false
      }
    }
    return count
  }
}

/**
 * Returns true if an array has only items. It may have named fields too, such as the `total` of a
 * page of results. We find those by counting, so we must rule out holes, which lower the count.
 */
function hasOnlyItems(items: unknown[]): boolean {
  return (
    !items.includes(undefined) &&
    Object.values(items).length === items.length &&
    Object.getOwnPropertySymbols(items).length === 0
  )
}

/** Returns undefined for any other object, because Node has already compared its fields. */
function copyThroughProxy(value: object): object | undefined {
  if (value instanceof Map) return new Map(value)
  if (value instanceof Set) return new Set(value)
  if (value instanceof Date) return new Date(value.getTime())
  return value instanceof RegExp ? new RegExp(value.source, value.flags) : undefined
}

/** Holds the Sets and Maps that are being paired now, so that a cycle is not followed twice. */
const inProgress = new Set<object>()

/**
 * Adds a link to the chain. It returns undefined if the chain is too long, or if a class has led
 * back to itself too often.
 */
function extendChain(shape: ClassShape, parent: GetterChain | undefined): GetterChain | undefined {
  let sameClass = parent
  while (sameClass && sameClass.shape !== shape) sameClass = sameClass.parent
  const depth = (parent?.depth ?? 0) + 1
  if (depth > MAX_CHAIN_LENGTH) return undefined
  const budget = sameClass?.budget ?? { remaining: MAX_DERIVED_INSTANCES }
  if (sameClass && budget.remaining-- <= 0) return undefined
  return { shape, parent, depth, budget }
}

function cannotBeCompared(instance: Fields): string {
  if (isIterator(instance)) return 'an iterator cannot be compared: spread it into a list first'
  const name = (instance.constructor as { name?: string } | undefined)?.name || 'this class'
  return `instances of ${name} cannot be compared, because their contents are private: give the class a getter, toJSON() or equals(), or compare what its methods return`
}
