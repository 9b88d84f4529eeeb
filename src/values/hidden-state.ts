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

export const LOST_DIGITS = 'past 2^53 a number has lost digits: read it as a bigint or as text'

export function hasLostDigits(value: unknown): boolean {
  if (typeof value !== 'number') return false
  const size = Math.abs(value)
  return size > Number.MAX_SAFE_INTEGER && size < 1e21
}

const SEALED = new Set('WeakMap WeakSet WeakRef Blob File Request Response'.split(' '))

/** A getter such as `negated` makes new instances without end. This many are followed. */
const MOST_DERIVED = 20
const DEEPEST_DERIVED = 200

type Pair = readonly [a: Fields, b: Fields, made: Lineage | undefined]

/** The instances whose getters led to a pair. */
interface Lineage {
  readonly shape: ClassShape
  readonly above: Lineage | undefined
  readonly depth: number
  readonly budget: { left: number }
}

/** Compares what Node cannot see, in two values between which it sees no difference. */
export class HiddenState {
  private waiting: Pair[] | undefined
  private seen: Map<object, object[]> | undefined

  constructor(
    private readonly areEqual: (a: unknown, b: unknown, doubts?: string[]) => Answer,
    private readonly doubts: string[] | undefined,
  ) {}

  /** A difference counts for more than a part that cannot be compared. */
  agrees(a: Fields, b: Fields): Answer {
    let answer = this.visit(a, b, undefined)
    for (const pair of this.waiting ?? []) {
      if (answer === false) break
      const next = this.visit(...pair)
      if (next === false || answer === true) answer = next
    }
    return answer
  }

  private visit(a: Fields, b: Fields, made: Lineage | undefined): Answer {
    const prototype: unknown = Object.getPrototypeOf(a)
    if (prototype === Array.prototype && Array.isArray(a) && hasItemsAlone(a)) {
      for (let at = 0; at < a.length; at++) this.meet(a[at], b, at, made)
      return true
    }
    if (ArrayBuffer.isView(a)) return true
    for (const key in a) this.meet(a[key], b, key, made)
    for (const key of symbolsOf(a)) this.meet(a[key], b, key, made)
    if (prototype === Object.prototype && !(Symbol.iterator in a)) return true
    if (types.isPromise(a)) return MISSING_AWAIT
    if (isPattern(a)) return PATTERN_IS_ACTUAL
    if (SEALED.has(tagOf(a))) return `the content of ${describeType(a)} cannot be compared`
    if (isWebCollection(a) && isWebCollection(b)) return this.areEqual([...a], [...b])
    const members = types.isMap(a) || types.isSet(a) ? this.visitMembers(a, b, made) : true
    return members === true ? this.visitInstance(a, b, made) : members
  }

  private meet(left: unknown, b: Fields, key: PropertyKey, made: Lineage | undefined): void {
    if (typeof left === 'object') this.queue(left, b[key], made)
    else if (hasLostDigits(left)) this.doubts?.push(LOST_DIGITS)
  }

  private queue(left: unknown, right: unknown, made: Lineage | undefined): void {
    if (!isObject(left) || !isObject(right) || (left === right && !isPattern(left))) return
    const partners = (this.seen ??= new Map<object, object[]>()).get(left)
    if (partners?.includes(right)) return
    if (partners) partners.push(right)
    else this.seen.set(left, [right])
    ;(this.waiting ??= []).push([left, right, made])
  }

  /** Node has paired the keys that are objects, but by what it can see of them. */
  private visitMembers(one: object, other: object, made: Lineage | undefined): Answer {
    const [a, b] = [one, other] as [Map<unknown, unknown>, Map<unknown, unknown>]
    const isMap = types.isMap(a)
    const free = [...b.entries()].filter(([key]) => isObject(key) && !a.has(key))
    for (const entry of a.entries()) {
      const [key, value] = entry
      if (b.has(key)) {
        if (isMap) this.queue(value, b.get(key), made)
      } else if (free.length === 1 || inProgress.has(a)) {
        if (free.length === 1) this.queue(entry, free[0], made)
      } else {
        const answer = this.takePartner(a, entry, free)
        if (answer !== true) return answer
      }
    }
    return true
  }

  private takePartner(owner: object, entry: unknown[], free: unknown[][]): Answer {
    let answer: Answer = false
    const compared = types.isMap(owner) ? (one: unknown[]) => one : (one: unknown[]) => one[0]
    inProgress.add(owner)
    try {
      const at = free.findIndex((candidate) => {
        const same = this.areEqual(compared(entry), compared(candidate), this.doubts)
        answer ||= same
        return same === true
      })
      return at === -1 ? answer : free.splice(at, 1).length > 0
    } finally {
      inProgress.delete(owner)
    }
  }

  private visitInstance(a: Fields, b: Fields, made: Lineage | undefined): Answer {
    const shape = classShapeOf(a)
    const says = callOwnEquals(a, b, shape)
    if (says === false) return false
    const facets = accessorsOf(a, shape)
    const shown = facets.length === 0 ? 0 : this.compareViews(a, b, facets, shape, made)
    if (shown === false) return false
    if (says || !hasHiddenState(a, shape)) return true
    if (shown === 0 && (isIterator(a) || !hasOwnState(a))) return cannotBeCompared(a)
    if (shape.unshown) this.doubts?.push(`nothing shows ${shape.unshown}, so it is not compared`)
    return true
  }

  /** How many facets agree, or false at one that does not. */
  private compareViews(
    a: Fields,
    b: Fields,
    facets: readonly Accessor[],
    shape: ClassShape,
    made: Lineage | undefined,
  ): number | false {
    const [left, right] = [readVisibleState(a, facets), readVisibleState(b, facets)]
    const lineage = descend(shape, made)
    let shown = 0
    for (const facet of facets) {
      const [one, other] = [left.get(facet.name), right.get(facet.name)]
      if (!left.has(facet.name) && !right.has(facet.name)) continue
      const again = (): unknown => readVisibleState(a, [facet]).get(facet.name)
      if (one === other || isDeepStrictEqual(one, other)) {
        shown++
        if (!isObject(one)) continue
        // An instance that is kept, unlike one that is made anew, cannot lead on without end.
        if (lineage) this.queue(one, other, lineage)
        else if (one === again()) this.queue(one, other, made)
      } else if (isDeepStrictEqual(one, again())) return false
    }
    return shown
  }
}

/** An array may have named fields too, as a page of results has its total. A hole would offset one. */
function hasItemsAlone(items: unknown[]): boolean {
  return (
    !items.includes(undefined) &&
    Object.values(items).length === items.length &&
    Object.getOwnPropertySymbols(items).length === 0
  )
}

/** Sets and Maps whose members are being paired: one that holds itself is not paired again. */
const inProgress = new Set<object>()

/** Gives nothing once a class has led back to itself too often. */
function descend(shape: ClassShape, above: Lineage | undefined): Lineage | undefined {
  let first = above
  while (first && first.shape !== shape) first = first.above
  const depth = (above?.depth ?? 0) + 1
  if (depth > DEEPEST_DERIVED || (first && first.budget.left-- <= 0)) return undefined
  return { shape, above, depth, budget: first?.budget ?? { left: MOST_DERIVED } }
}

function cannotBeCompared(instance: Fields): string {
  if (isIterator(instance)) return 'an iterator cannot be compared: spread it into a list first'
  const name = (instance.constructor as { name?: string } | undefined)?.name || 'this class'
  return `instances of ${name} cannot be compared, since they show nothing of their state: give the class a getter, toJSON() or equals(), or compare what its methods return`
}
