// This file has the code that uses the internals of a Playwright worker. If they are not as we
// expect, an `expect.soft` is logged as a hard error, and each failed check still fails its test.

import { createRequire } from 'node:module'
import path from 'node:path'
import type { TestInfo } from '@playwright/test'
import { now } from '../../collector/clock'

/** One piece of work that Playwright runs: a test, a hook, or one half of a fixture. */
interface Runnable {
  readonly type: string
  /** Each worker fixture has a `slot` for its timeout. A test fixture rarely has one. */
  readonly fixture?: { readonly phase: string; readonly slot?: object }
}

interface StepResult {
  readonly softError?: unknown
}

interface Internals extends TestInfo {
  readonly _stepMap?: Map<string, InternalStep>
  _runWithTimeout?(runnable: Runnable, body: () => unknown): Promise<unknown>
  _parentStep?(): TestStep | undefined
  readonly _timeoutManager?: {
    currentSlotType?(): string
    readonly _running?: { readonly slot?: { readonly timeout?: number } }
  }
}

/** One of Playwright's steps. The category of one that the user has written is `test.step`. */
export interface TestStep {
  readonly category: string
  readonly title: string
}

interface InternalStep {
  readonly category: string
  complete(result: StepResult): void
}

/** A failed `expect.soft`. Exactly one of its two functions must be called. */
export interface SoftError {
  readonly error: unknown
  readonly testInfo: TestInfo
  /** Lets Playwright record the error, which fails the test. */
  failTest(): void
  /** Hides the error from the test's result, as Playwright does for one try of `expect.poll`. */
  spareTest(): void
}

export interface WorkerListener {
  onSoftError(softError: SoftError): void
  /** Runs code that belongs to one test: its body, an each-hook or a test fixture. */
  runTestCode(testInfo: TestInfo, isTeardown: boolean, body: () => unknown): unknown
}

const watched = new WeakSet<object>()

/** Starts to watch all tests and hooks of this worker. A second call does nothing. */
export function watchWorker(anyTestInfo: TestInfo, listener: WorkerListener): void {
  const prototype = Object.getPrototypeOf(anyTestInfo) as Internals
  if (watched.has(prototype)) return
  watched.add(prototype)
  hideOurFrames()
  watchSoftErrors(anyTestInfo, listener)
  watchTestCode(prototype, listener)
}

/** Makes Playwright leave our frames out of its stack traces, as it does with its own. */
function hideOurFrames(): void {
  try {
    const requireInWorker = createRequire(process.argv[1] as string)
    const playwrightFolder = path.dirname(requireInWorker.resolve('playwright/package.json'))
    const { utils } = requireInWorker('playwright-core/lib/coreBundle') as {
      utils: { setBoxedStackPrefixes(prefixes: string[]): void }
    }
    utils.setBoxedStackPrefixes([playwrightFolder, path.resolve(__dirname, '../../..') + path.sep])
  } catch {
    // This version of Playwright shows our frames below those of the user.
  }
}

/** Playwright makes a step for each `expect`, and puts it in `_stepMap` before the matcher runs. */
function watchSoftErrors(testInfo: Internals, listener: WorkerListener): void {
  const { _stepMap: steps } = testInfo
  if (!(steps instanceof Map) || watched.has(steps)) return
  watched.add(steps)
  const addStep = steps.set.bind(steps)
  steps.set = (id, step) => {
    if (step.category !== 'expect') return addStep(id, step)
    const complete = step.complete.bind(step)
    step.complete = (result) => {
      if (!result.softError) return complete(result)
      const spared = { ...result, softError: undefined, shouldNotRetryTest: false }
      listener.onSoftError({
        error: result.softError,
        testInfo,
        failTest: () => complete(result),
        spareTest: () => complete(spared),
      })
    }
    return addStep(id, step)
  }
}

function watchTestCode(prototype: Internals, listener: WorkerListener): void {
  const { _runWithTimeout: run } = prototype
  if (typeof run !== 'function') return
  prototype._runWithTimeout = function (runnable, body) {
    watchSoftErrors(this, listener)
    const { type, fixture } = runnable
    if (!['test', 'beforeEach', 'afterEach'].includes(type) || fixture?.slot) {
      return run.call(this, runnable, body)
    }
    const isTeardown = fixture?.phase === 'teardown'
    return run.call(this, runnable, () => listener.runTestCode(this, isTeardown, body))
  }
}

/** The part of a test that is running. `teardown` is that of the worker's fixtures. */
export type Phase = 'beforeAll' | 'test' | 'afterAll' | 'teardown'

export function phaseOf(testInfo: TestInfo): Phase {
  const type = (testInfo as Internals)._timeoutManager?.currentSlotType?.()
  return type === 'beforeAll' || type === 'afterAll' || type === 'teardown' ? type : 'test'
}

/** Returns the innermost `test.step` around the calling code. */
export function currentTestStep(testInfo: TestInfo): TestStep | undefined {
  const step = (testInfo as Internals)._parentStep?.()
  return step?.category === 'test.step' ? step : undefined
}

/** Waits for `work`, which takes at most `limit` ms. That time does not count towards a time-out. */
export async function waitOffTheClock(
  testInfo: TestInfo,
  work: Promise<unknown>,
  limit: number,
): Promise<void> {
  // A hook or a fixture may have a time-out of its own, which is the one that `setTimeout` sets.
  const { _timeoutManager: manager } = testInfo as Internals
  const timeout = manager?._running?.slot?.timeout ?? testInfo.timeout
  const start = now()
  if (timeout > 0) testInfo.setTimeout(timeout + 2 * limit)
  await work
  if (timeout > 0) testInfo.setTimeout(timeout + Math.ceil(now() - start))
}

/**
 * Fails the run with an error that belongs to no test. Throwing cannot always do that: Playwright
 * gives a thrown error to the current test, where a retry or `test.fail()` excuses it.
 */
export function sendRunError(error: Error): void {
  if (!process.connected) return
  const message = `${error.name}: ${error.message}`
  const params = { fatalErrors: [{ message, stack: message }] }
  process.send?.({ method: '__dispatch__', params: { method: 'teardownErrors', params } })
}
