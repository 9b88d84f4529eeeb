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
