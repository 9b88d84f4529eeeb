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

/**
 * This is the type of the same assertion function, without its type narrowing. It keeps up to four
 * overloads, and their result, so that `return assert.fail()` compiles in any function.
 */
export type Loosened<Assertion> = Assertion extends {
  (...args: infer First): infer Result
  (...args: infer Second): unknown
  (...args: infer Third): unknown
  (...args: infer Fourth): unknown
}
  ? Overload<First, Result> &
      Overload<Second, Result> &
      Overload<Third, Result> &
      Overload<Fourth, Result>
  : unknown

/**
 * This is one overload of a soft assertion. It accepts and ignores type arguments, as in
 * `assert.strictEqual<number>(total, 42)`.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- see above
export type Overload<Args extends unknown[], Result> = <_First = unknown, _Second = unknown>(
  ...args: Args
) => Result

/**
 * This is the type of a soft `assert`. It narrows no types, because the code after a soft assertion
 * also runs when the assertion failed.
 */
export type SoftAssert<Library> = Loosened<Library> & {
  [Name in keyof Library]: Name extends 'strict' | 'default'
    ? SoftAssert<Library[Name]>
    : Name extends Narrowing
      ? Loosened<Library[Name]>
      : Library[Name]
}

/**
 * `soft` returns this type. An `expect` keeps its type. An `assert` loses its narrowing, and so does
 * a single assertion such as `assert.ok`, which we recognise because it returns nothing.
 */
export type Soft<Library> = Library extends { ok: unknown }
  ? SoftAssert<Library>
  : Library extends (...args: never) => infer Result
    ? unknown extends Result
      ? Library
      : Promise<Result> extends Promise<void>
        ? SoftAssert<Library>
        : Library
    : Library
