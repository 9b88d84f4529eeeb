import type { AnyWorld, FailCallback } from '../collector/callbacks'
import type { Timing } from '../collector/eventually'
import type { Note, NoteOptions } from '../collector/note'
import type { Level } from '../collector/options'
import type { Failure } from '../format/failure'
import type { Ignoring, AnyClass, RowsOptions, ValueChecks } from './value-checks'

/** The result of a block. It is a promise if the block's function is async. */
export type BlockResult<Returned, Value = boolean> = 0 extends 1 & Returned
  ? Value | Promise<Value>
  : [Returned] extends [never]
    ? Value
    : Returned extends PromiseLike<unknown>
      ? Promise<Value>
      : Value

/** The options of `table`. Those that it shares with `rows` are for a list. */
export type TableOptions = Partial<RowsOptions> & {
  /**
   * Says where the names are: in the first `row`, in the first `column`, or nowhere (`none`). Only
   * a table that can be read in two ways needs it.
   *
   * @example
   * ```ts
   * this.check.table(tags, table, { header: 'none' })
   * ```
   */
  readonly header?: 'row' | 'column' | 'none'
}

/**
 * This is the type of `this.check`. Call it with a function to make any assertion library soft.
 *
 * @example
 * ```ts
 * this.check.isIn(country, ['NL', 'BE'], 'shipping country')
 * this.check(() => assert.equal(total, 3))
 * await this.check('customer', { id }, async () => this.check.equal(await zip(), '1011'))
 * ```
 */
export interface Checker extends ValueChecks {
  /**
   * Runs a block of code. If it throws, the error is recorded as a failure and the scenario goes
   * on.
   *
   * @param body - The function to run. It may be async.
   * @param note - A message for a failure, or options for all checks in the block.
   * @returns Whether nothing failed in the block.
   * @example
   * ```ts
   * this.check(() => assert.equal(total, 3))
   * ```
   */
  <Returned>(body: () => Returned, note?: Note): BlockResult<Returned>

  /**
   * Runs a block of code under a label.
   *
   * @param label - A name that each failure in the block shows.
   * @param body - The function to run. It may be async.
   * @param note - A message for a failure, or options for all checks in the block.
   * @returns Whether nothing failed in the block.
   * @example
   * ```ts
   * this.check('address', () => this.check.equal(zip, '1011'))
   * ```
   */
  <Returned>(label: string, body: () => Returned, note?: Note): BlockResult<Returned>

  /**
   * Runs a block of code under a label with parameters.
   *
   * @param label - A name that each failure in the block shows.
   * @param params - Values that are shown after the label.
   * @param body - The function to run. It may be async.
   * @param note - A message for a failure, or options for all checks in the block.
   * @returns Whether nothing failed in the block.
   * @example
   * ```ts
   * this.check('customer', { id: 7 }, () => this.check.equal(zip, '1011'))
   * ```
   */
  <Returned>(
    label: string,
    params: object,
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned>

  /**
   * Records a failure.
   *
   * @param note - A message, an error, or options. The option `actual` is a value to show.
   * @returns Always `false`.
   * @example
   * ```ts
   * if (!banner) this.check.fail('the page has no banner')
   * ```
   */
  fail(note?: Note<{ readonly actual?: unknown }> | Error): false

  /**
   * Checks that a function throws an error of a class.
   *
   * @param expected - A class, or a list of classes.
   * @param body - The function that should throw. It may be async.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns The error, or `undefined` if the check failed.
   * @example
   * ```ts
   * const error = this.check.raises(RangeError, () => cart.add(-1))
   * ```
   */
  raises<Expected extends AnyClass, Returned>(
    expected: Expected | readonly Expected[],
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned, Expected['prototype'] | undefined>

  /**
   * Checks that a function throws an error whose message matches.
   *
   * @param expected - A regular expression for the message.
   * @param body - The function that should throw. It may be async.
   * @param note - A message for the failure, or options such as `severity`.
   * @returns The error, or `undefined` if the check failed.
   * @example
   * ```ts
   * await this.check.raises(/out of stock/, async () => shop.order('tea'))
   * ```
   */
  raises<Returned>(
    expected: RegExp,
    body: () => Returned,
    note?: Note,
  ): BlockResult<Returned, Error | undefined>

  /**
   * Runs a block for each item, one after the other.
   *
   * @param items - The items. An empty list fails, unless the option `allowEmpty` is set.
   * @param visit - The function that checks one item. It may be async.
   * @param note - A message for a failure, or options for all checks in the block.
   * @returns Whether nothing failed for any item.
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
   * Checks a value against a data table. Each cell is read in the type of the value beside it, and
   * may be a placeholder such as `(is a uuid)`. Each failure points to its row in the feature.
   *
   * - For a list of records, the table has a header and rows. The order counts, unless the option
   *   `key` or `order` is set.
   * - For one record, it has two columns of names and values, or a header and one row, or the
   *   columns `field`, `check` and `expected`.
   * - For a list of plain values, it has one column.
   *
   * @param actual - The value that the program under test gave.
   * @param table - The step's data table, or its cells.
   * @param note - A message for the failures, or options such as `key` and `header`.
   * @returns Whether the check passed. This is a promise if something has to be awaited, such as a
   * field that holds a promise.
   * @example
   * ```ts
   * Then('the cart holds:', async function (table: DataTable) {
   *   await this.check.table(this.cart.items, table, { key: 'sku' })
   * })
   * ```
   */
  table(
    actual: unknown,
    table: { raw(): readonly (readonly string[])[] } | readonly (readonly string[])[],
    note?: Note<TableOptions>,
  ): boolean | Promise<boolean>

  /**
   * Checks a value against a golden file. A `.json` file may hold placeholders such as
   * `(is a uuid)`, and each difference is one failure at the file's own line. Any other file is
   * compared as text. With the option `updateFiles`, a file that is missing or differs is written.
   * A broken file throws an error.
   *
   * @param actual - The value that the program under test gave.
   * @param path - The path of the file, from the working directory.
   * @param note - A message for the failures, or options such as `ignore`.
   * @returns Whether the check passed. This is a promise if something has to be awaited, such as a
   * field that holds a promise.
   * @example
   * ```ts
   * Then('the order is as recorded', async function () {
   *   await this.check.equalFile(this.order, 'expected/order.json')
   * })
   * ```
   */
  equalFile(actual: unknown, path: string, note?: Note<Ignoring>): boolean | Promise<boolean>

  /**
   * Tries a block again until nothing fails in it, or until the time is up. Only the last try
   * counts.
   *
   * @param body - The function to try. It should read the value again each time.
   * @param note - A message, or options such as `timeout` and `interval`.
   * @returns A promise of whether the last try passed.
   * @example
   * ```ts
   * await this.check.eventually(async () => this.check.equal(await status(), 'done'))
   * ```
   */
  eventually(body: () => unknown, note?: Note<Timing>): Promise<boolean>

  /**
   * Runs a block only if the run is thorough enough for it.
   *
   * @param level - A `detailed` block runs only when the option `level` is `detailed`.
   * @param body - The function to run. It may be async.
   * @param note - A message for a failure, or options for all checks in the block.
   * @returns Whether nothing failed in the block. A block that is skipped gives `true`.
   * @example
   * ```ts
   * this.check.level('detailed', () => this.check.equal(footer, expectedFooter))
   * ```
   */
  level<Returned>(level: Level, body: () => Returned, note?: Note): BlockResult<Returned>

  /**
   * Names the checks that follow, up to the end of the step or block.
   *
   * @param label - The name that their failures show. An empty one removes the label.
   * @param params - Values that are shown after the label.
   * @example
   * ```ts
   * this.check.label('order', { id: order.id })
   * ```
   */
  label(label: string, params?: object): void

  /**
   * Makes a checker whose checks all have some options set.
   *
   * @param note - The options. The note of a single check overrides them.
   * @returns A checker for the same scenario.
   * @example
   * ```ts
   * this.check.with({ severity: 'low', category: 'copy' }).equal(title, 'Shop')
   * ```
   */
  with(note: NoteOptions): Checker

  /**
   * Tells whether a check has failed so far. Warnings and known bugs do not count.
   *
   * @returns `true` if at least one check has failed.
   * @example
   * ```ts
   * if (this.check.anyFailures()) this.log(await this.page.content())
   * ```
   */
  anyFailures(): boolean

  /**
   * The failures so far, up to `maxReport`. Warnings and known bugs are not included.
   *
   * @example
   * ```ts
   * const messages = this.check.failures.map((failure) => failure.message)
   * ```
   */
  readonly failures: readonly Failure[]

  /**
   * Stops the scenario if a check has failed so far. Use it before a step that would make no sense
   * after a failure.
   *
   * @param reason - Why the scenario stops. The verdict shows it.
   * @example
   * ```ts
   * this.check.assertAll('the order cannot be paid')
   * ```
   */
  assertAll(reason?: string): void

  /**
   * Calls a function at each failure of this scenario.
   *
   * @param callback - It gets the failure as text and as data, with the World as `this`.
   * @returns A function that removes the callback.
   * @example
   * ```ts
   * this.check.callOnFail((message) => console.error(message))
   * ```
   */
  callOnFail<World = AnyWorld>(callback: FailCallback<World>): () => void

  /**
   * Stops this scenario when it has a number of failures.
   *
   * @param limit - The number of failures, or `null` for no limit.
   * @example
   * ```ts
   * this.check.setMaxFail(5)
   * ```
   */
  setMaxFail(limit: number | null): void

  /**
   * Sets how many failures of this scenario are kept and shown. The rest are only counted.
   *
   * @param limit - The number of failures.
   * @example
   * ```ts
   * this.check.setMaxReport(20)
   * ```
   */
  setMaxReport(limit: number): void

  /**
   * Sets how many failures of this scenario get a full traceback.
   *
   * @param limit - The number of failures.
   * @example
   * ```ts
   * this.check.setMaxTb(1)
   * ```
   */
  setMaxTb(limit: number): void
}
