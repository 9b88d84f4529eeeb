import { show } from '../format/show'
import { isObject } from '../values/kinds'
import { wrapLibrary } from './soft-chain'

/** These assertions narrow a type in TypeScript, because they normally throw when they fail. */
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

/** This is the type of the same assertion function, without its type narrowing. */
export type Loosened<Assertion> = Assertion extends (...args: infer Args) => unknown
  ? (...args: Args) => void
  : unknown

/**
 * This is the type of a soft `assert`. It narrows no types, because the code after a soft assertion
 * also runs when the assertion failed.
 */
export type SoftAssert<Library> = Loosened<Library> & {
  [Name in keyof Library]: Name extends 'strict'
    ? SoftAssert<Library[Name]>
    : Name extends Narrowing
      ? Loosened<Library[Name]>
      : Library[Name]
}

/** `soft` returns this type. An `expect` keeps its type, and an `assert` loses its narrowing. */
export type Soft<Library> = Library extends { ok: unknown } ? SoftAssert<Library> : Library

/**
 * Makes a whole assertion library soft. A failed assertion is recorded and the step goes on, so one
 * step can report several failures. One chain of assertions gives at most one failure. Outside a
 * scenario, the library throws as usual.
 *
 * @param library - The `expect` of chai, Jest or Playwright, or an `assert` such as `node:assert`.
 * @returns A soft version of the library, which you use in the same way. The original is unchanged.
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
