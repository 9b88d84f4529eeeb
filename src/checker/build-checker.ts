import { types } from 'node:util'
import { mismatch } from '../checks/mismatch'
import { finishBlocks, isRunnable, runInScope } from '../collector/block'
import { Call } from '../collector/call'
import { checkpoint } from '../collector/checkpoint'
import type { Collector } from '../collector/collector'
import { each } from '../collector/each'
import { eventually, TIMING_RULES } from '../collector/eventually'
import {
  findNoteError,
  mergeNotes,
  NO_NOTE,
  type NoteOptions,
  type OptionRules,
} from '../collector/note'
import { FLAG, type Level, LEVELS, type OptionRule, mergeOptions } from '../collector/options'
import { raises } from '../collector/raises'
import type { EntryPoint } from '../format/frames'
import { onFirstUse } from '../format/on-first-use'
import { show } from '../format/show'
import { describeType, isObject } from '../values/kinds'
import { IGNORE_RULES, TABLE_RULES } from './check-specs'
import type { Checker } from './checker'
import { withValueChecks } from './with-value-checks'

const tables = onFirstUse(() => require('./table') as typeof import('./table'))
const goldenFiles = onFirstUse(
  () => require('../golden/equal-file') as typeof import('../golden/equal-file'),
)

type Result = boolean | Promise<boolean>

const ANY_VALUE: OptionRule = { description: 'a value', accepts: () => true }

/**
 * Builds the `check` object that users call. `getCollector` is called for every check, so one
 * checker can serve many scenarios. `defaults` is the note from `check.with()`.
 */
export function buildChecker(
  getCollector: () => Collector,
  defaults: NoteOptions = NO_NOTE,
): Checker {
  /**
   * Starts a call that runs a block. Returns undefined if the function or the note is not valid, in
   * which case the failure is already recorded.
   */
  function startCall(
    name: string,
    entry: EntryPoint,
    body: unknown,
    note: unknown,
    extraRules?: OptionRules,
  ): Call | undefined {
    const call = new Call(getCollector(), name, entry)
    return isRunnable(call, body) && call.applyNote(defaults, note, extraRules) ? call : undefined
  }

  /** This is `check(…)` itself. Its arguments are `[label, [params,]] body, [note]`. */
  function block(...args: unknown[]): Result {
    const label = typeof args[0] === 'string' ? (args.shift() as string) : undefined
    const hasParams = label !== undefined && args.length > 1 && typeof args[0] !== 'function'
    const params = hasParams ? args.shift() : undefined
    const call = startCall('block', block, args[0], args[1])
    if (!call) return false
    const name =
      label === undefined ? undefined : { label, params: isObject(params) ? params : undefined }
    return finishBlocks(call, runInScope(call, args[0] as () => unknown, { name }))
  }

  const limitSetter =
    (option: string, method: string) =>
    (limit: unknown): void => {
      const collector = getCollector()
      collector.options = mergeOptions(
        collector.options,
        { [option]: limit ?? null },
        `${method}()`,
      )
    }

  const methods = {
    fail(note?: unknown): false {
      const call = new Call(getCollector(), 'fail', methods.fail)
      if (types.isNativeError(note)) {
        return call.applyNote(defaults, undefined) && call.failWithError(note)
      }
      if (!call.applyNote(defaults, note, { actual: ANY_VALUE })) return false
      return call.fail(isObject(note) && 'actual' in note ? mismatch`${note.actual}` : undefined)
    },
    raises(expected: unknown, body: () => unknown, note?: unknown): unknown {
      const call = startCall('raises', methods.raises, body, note)
      return call && raises(call, expected, body)
    },
    each(items: unknown, visit: () => unknown, note?: { allowEmpty?: boolean }): Result {
      const call = startCall('each', methods.each, visit, note, { allowEmpty: FLAG })
      return call ? finishBlocks(call, each(call, items, visit, note?.allowEmpty === true)) : false
    },
    table(actual: unknown, table: unknown, note?: unknown): Result {
      const call = new Call(getCollector(), 'table', methods.table)
      if (!call.applyNote(defaults, note, TABLE_RULES)) return false
      return finishBlocks(call, tables().checkTable(call, actual, table))
    },
    equalFile(actual: unknown, file: unknown, note?: unknown): Result {
      const call = new Call(getCollector(), 'equalFile', methods.equalFile)
      if (!call.applyNote(defaults, note, IGNORE_RULES)) return false
      return finishBlocks(call, goldenFiles().equalFile(call, actual, file))
    },
    eventually(body: () => unknown, note?: unknown): Result {
      const call = startCall('eventually', methods.eventually, body, note, TIMING_RULES)
      if (!call) return Promise.resolve(false)
      call.captureSites()
      return finishBlocks(call, call.track(eventually(call, body)))
    },
    level(level: Level, body: () => unknown, note?: unknown): Result {
      const call = startCall('level', methods.level, body, note)
      if (!call) return false
      if (!LEVELS.includes(level)) {
        return call.failAsMisuse(`the level must be basic or detailed, not ${show(level)}`)
      }
      if (level === 'basic' || call.collector.options.level === level) {
        return finishBlocks(call, runInScope(call, body, {}))
      }
      // The block is skipped, so the baseline must not conclude that its known failures are fixed.
      call.scope.step.stoppedEarly = true
      return types.isAsyncFunction(body) ? Promise.resolve(true) : true
    },
    label(label: unknown, params?: object): void {
      if (typeof label !== 'string') {
        throw new TypeError(`cucumber-check: label() needs a string, not ${describeType(label)}.`)
      }
      getCollector().scope.label = label === '' ? undefined : { label, params }
    },
    with(note: unknown): Checker {
      const problem = findNoteError(note)
      if (problem) throw new TypeError(`cucumber-check: with(): ${problem}.`)
      return buildChecker(getCollector, mergeNotes({ ...defaults }, note))
    },
    anyFailures: (): boolean => getCollector().counts.failure > 0,
    assertAll: (reason?: unknown): void => checkpoint(getCollector(), reason),
    callOnFail: (callback: unknown): (() => void) => getCollector().callbacks.add(callback),
    setMaxFail: limitSetter('maxFail', 'setMaxFail'),
    setMaxReport: limitSetter('maxReport', 'setMaxReport'),
    setMaxTb: limitSetter('maxTb', 'setMaxTb'),
  }

  return withValueChecks(Object.assign(block, methods), getCollector, defaults)
}
