import { show } from '../format/show'
import { isObject } from '../values/kinds'
import { wrapLibrary } from './soft-chain'

/** The assertions that tell TypeScript that they would have thrown. */
export type Narrowing =
  | 'ok'
  | 'equal'
  | 'strictEqual'
  | 'deepEqual'
  | 'deepStrictEqual'
  | 'ifError'
  | 'fail'
  | 'isOk'
  | 'isTrue'
  | 'isFalse'
  | 'isNotTrue'
  | 'isNotFalse'
  | 'isNull'
  | 'isNotNull'
  | 'exists'
  | 'notExists'
  | 'isUndefined'
  | 'isDefined'
  | 'instanceOf'
  | 'notInstanceOf'
  | 'typeOf'

/** The same function, without its promise to throw. */
export type Loosened<Assertion> = Assertion extends (...args: infer Args) => unknown
  ? (...args: Args) => void
  : unknown

/** An `assert` that narrows no type, since the code after a soft assertion runs either way. */
export type SoftAssert<Library> = Loosened<Library> & {
  [Name in keyof Library]: Name extends 'strict'
    ? SoftAssert<Library[Name]>
    : Name extends Narrowing
      ? Loosened<Library[Name]>
      : Library[Name]
}

/** What `soft` gives: an `expect` as it is, and an `assert` less its narrowing. */
export type Soft<Library> = Library extends { ok: unknown } ? SoftAssert<Library> : Library

/**
 * Makes a whole assertion library soft, so that one step can report several of its assertions.
 * A chain gives at most one failure. Outside a scenario it throws as the library would.
 *
 * @example
 * ```ts
 * const expect = soft(chaiExpect)
 * expect(cart.items).to.have.length(2)
 * expect(cart.paid).to.be.true
 * ```
 */
export function soft<Library extends object>(library: Library): Soft<Library> {
  if (typeof library !== 'function' && !isObject(library)) {
    throw new TypeError(
      `cucumber-check: soft() needs an expect or an assert, not ${show(library)}.`,
    )
  }
  return wrapLibrary(library) as Soft<Library>
}
