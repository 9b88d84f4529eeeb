import type { Collector } from '../collector/collector'
import type { NoteOptions } from '../collector/note'
import { buildValueCheck } from './build-value-check'
import { CHECK_SPECS } from './check-specs'
import type { Checker } from './checker'

const SETTING = Symbol('setting')

interface Unfinished {
  [SETTING]: readonly [resolve: () => Collector, defaults: NoteOptions]
}

/** Each scenario gets a checker and uses few of its checks, so each is made when first read. */
const prototype = Object.create(Function.prototype, {
  failures: {
    get(this: Unfinished) {
      const [resolve] = this[SETTING]
      return structuredClone(resolve().kept.filter(({ kind }) => kind === 'failure'))
    },
  },
}) as object

for (const spec of CHECK_SPECS) {
  const keep = (checker: object, value: unknown): unknown => {
    Reflect.defineProperty(checker, spec.name, { value, writable: true, configurable: true })
    return value
  }
  Object.defineProperty(prototype, spec.name, {
    get(this: Unfinished) {
      return keep(this, buildValueCheck(spec, ...this[SETTING]))
    },
    set(this: Unfinished, value: unknown) {
      keep(this, value)
    },
  })
}

export function isChecker(value: unknown): boolean {
  return typeof value === 'function' && SETTING in value
}

/** Gives a checker its checks of values, and its list of failures. */
export function withValueChecks(checker: object, ...setting: Unfinished[typeof SETTING]): Checker {
  ;(checker as Unfinished)[SETTING] = setting
  return Object.setPrototypeOf(checker, prototype) as Checker
}
