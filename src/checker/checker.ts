import type { AnyWorld, FailCallback } from '../collector/callbacks'
import type { Timing } from '../collector/eventually'
import type { Note, NoteOptions } from '../collector/note'
import type { Level } from '../collector/options'
import type { Failure } from '../format/failure'
import type { AnyClass, ValueChecks } from './value-checks'

/** `Value` for a plain function, and a promise of it for an async one. */
export type BlockResult<Returned, Value = boolean> = 0 extends 1 & Returned
  ? Value | Promise<Value>
  : [Returned] extends [never]
    ? Value
    : Returned extends PromiseLike<unknown>
      ? Promise<Value>
      : Value

/**
 * What `this.check` is. Call it with a function to make any assertion library soft.
 *
 * @example
 * ```ts
 * this.check.isIn(country, ['NL', 'BE'], 'shipping country')
 * this.check(() => assert.equal(total, 3))
 * await this.check('customer', { id }, async () => this.check.equal(await zip(), '1011'))
 * ```
 */
export interface Checker extends ValueChecks {
  /** Records whatever `body` throws, and returns whether nothing failed in it. */
  <Returned>(body: () => Returned, note?: Note): BlockResult<Returned>
  /** A block with a label, which each failure in it shows. */
  <Returned>(label: string, body: () => Returned, note?: Note): BlockResult<Returned>
  /** A block with a label and parameters. */
  <Returned>(
    label: string,
    params: object,
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned>

  /** Always fails. A value given as `actual` is shown like that of any other check. */
  fail(note?: Note<{ readonly actual?: unknown }> | Error): false

  /**
   * Passes when `body` throws one of the classes, or an error whose message matches.
   * Returns that error.
   *
   * @example
   * ```ts
   * const error = await this.check.raises(RangeError, () => cart.add(-1))
   * ```
   */
  raises<Expected extends AnyClass, Returned>(
    expected: Expected | readonly Expected[],
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned, Expected['prototype'] | undefined>
  raises<Returned>(
    expected: RegExp,
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned, Error | undefined>

  /**
   * Runs a block for each item in turn. An empty list fails, unless `allowEmpty` is set.
   *
   * @example
   * ```ts
   * this.check.each(orders, (order) => this.check.greater(order.total, 0))
   * ```
   */
  each<Item, Returned>(
    items: Iterable<Item>,
    visit: (item: Item, index: number) => Returned,
    note?: Note<{ readonly allowEmpty?: boolean }>,
  ): BlockResult<Returned>

  /**
   * Tries a block until nothing fails in it or the time is up. Only the last try counts.
   *
   * @example
   * ```ts
   * await this.check.eventually(async () => this.check.equal(await status(), 'done'))
   * ```
   */
  eventually(body: () => unknown, note?: Note<Timing>): Promise<boolean>

  /** A `detailed` block runs only when the `level` option is `detailed`. */
  level<Returned>(level: Level, body: () => Returned, note?: Note): BlockResult<Returned>

  /** Names the checks that follow, to the end of the step or scope. An empty label ends it. */
  label(label: string, params?: object): void

  /**
   * The same checker, with a note that each of its checks starts from.
   *
   * @example
   * ```ts
   * this.check.with({ severity: 'low', category: 'copy' }).equal(title, 'Shop')
   * ```
   */
  with(note: NoteOptions): Checker

  /** Whether a check has failed so far. Warnings and known bugs do not count. */
  anyFailures(): boolean

  /** The failures so far, up to `maxReport`. Warnings and known bugs are not among them. */
  readonly failures: readonly Failure[]

  /** A checkpoint: throws if a check has failed so far, which stops the scenario for `reason`. */
  assertAll(reason?: string): void

  /** Calls back at each failure of this scenario. Returns a function that removes the callback. */
  callOnFail<World = AnyWorld>(callback: FailCallback<World>): () => void

  /** Stops this scenario at the nth failure. `null` lifts the limit. */
  setMaxFail(limit: number | null): void

  /** Sets how many failures of this scenario are kept and shown. */
  setMaxReport(limit: number): void

  /** Sets how many failures of this scenario get a full traceback. */
  setMaxTb(limit: number): void
}
