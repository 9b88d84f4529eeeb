import type { Collector } from '../collector/collector'
import type { NoteOptions } from '../collector/note'
import { buildValueCheck } from './build-value-check'
import { CHECK_SPECS } from './check-specs'
import type { Checker } from './checker'

/** A checker stores the arguments for `buildValueCheck` under this key. */
const CONTEXT = Symbol('context')

interface HasContext {
  [CONTEXT]: readonly [getCollector: () => Collector, defaults: NoteOptions]
}

/**
 * All checkers share this prototype. Each scenario gets a new checker but uses few of its methods,
 * so a method is built only when it is first read. It is then stored on the checker itself.
 */
const prototype = Object.create(Function.prototype, {
  failures: {
    get(this: HasContext) {
      const [getCollector] = this[CONTEXT]
      return structuredClone(getCollector().kept.filter(({ kind }) => kind === 'failure'))
    },
  },
}) as object

for (const spec of CHECK_SPECS) {
  const defineMethod = (checker: object, value: unknown): unknown => {
    Reflect.defineProperty(checker, spec.name, { value, writable: true, configurable: true })
    return value
  }
  Object.defineProperty(prototype, spec.name, {
    get(this: HasContext) {
      return defineMethod(this, buildValueCheck(spec, ...this[CONTEXT]))
    },
    set(this: HasContext, value: unknown) {
      defineMethod(this, value)
    },
  })
}

export function isChecker(value: unknown): boolean {
  return typeof value === 'function' && CONTEXT in value
}

/** Adds the checks of values, such as `equal`, and the `failures` property to a checker. */
export function withValueChecks(checker: object, ...context: HasContext[typeof CONTEXT]): Checker {
  // Do not replace this with `checker[CONTEXT] = context`. Node would then store the checker's
  // properties in a slower form, and a passing `equal` would take almost twice as long.
  Reflect.defineProperty(checker, CONTEXT, { value: context, enumerable: true })
  return Object.setPrototypeOf(checker, prototype) as Checker
}
