// This file has the code that uses the internals of a Playwright worker. If they are not as we
// expect, an `expect.soft` is logged as a hard error, and each failed check still fails its test.

import type { TestInfo } from '@playwright/test'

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
  _addStep?(data: { category?: string }, ...rest: unknown[]): InternalStep
  _runWithTimeout?(runnable: Runnable, body: () => unknown): Promise<unknown>
  readonly _timeoutManager?: { currentSlotType?(): string }
}

interface InternalStep {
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
  watchSoftErrors(prototype, listener)
  watchTestCode(prototype, listener)
}

function watchSoftErrors(prototype: Internals, listener: WorkerListener): void {
  const { _addStep: addStep } = prototype
  if (typeof addStep !== 'function') return
  prototype._addStep = function (data, ...rest) {
    const step = addStep.call(this, data, ...rest)
    if (data.category !== 'expect') return step
    const complete = step.complete.bind(step)
    step.complete = (result) => {
      if (!result.softError) return complete(result)
      const spared = { ...result, softError: undefined, shouldNotRetryTest: false }
      listener.onSoftError({
        error: result.softError,
        testInfo: this,
        failTest: () => complete(result),
        spareTest: () => complete(spared),
      })
    }
    return step
  }
}

function watchTestCode(prototype: Internals, listener: WorkerListener): void {
  const { _runWithTimeout: run } = prototype
  if (typeof run !== 'function') return
  prototype._runWithTimeout = function (runnable, body) {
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
