// Connects WebdriverIO's own `expect` (the package expect-webdriverio) to the running scenario.

import { AsyncLocalStorage } from 'node:async_hooks'
import { createRequire } from 'node:module'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { markAsAssertionError } from '../../checks/thrown'
import { Call } from '../../collector/call'
import { findCollector } from '../../collector/current'
import { framesOfStack } from '../../format/frames'
import { warn } from '../../format/terminal'
import { isObject, isPromiseLike } from '../../values/kinds'

type Callable = (...args: unknown[]) => unknown

/** The list in which expect-webdriverio keeps the failures of `expect.soft`. */
interface SoftFailureList {
  addFailure(error: unknown, matcherName: string): void
  clearFailures(testId: string): void
  clearCurrentTest(): void
  getCurrentTestId(): string | null
}

/** The exports that we use of expect-webdriverio. Old versions have no soft assertions. */
interface ExpectModule {
  readonly expect: { soft?: (actual: unknown) => object; extend(matchers: object): void }
  readonly matchers?: ReadonlyMap<string, Callable>
  readonly wdioCustomMatchers?: Record<string, Callable>
  readonly SoftAssertService?: { getInstance(): SoftFailureList }
}

/** The `expect.soft` assertion that the calling code belongs to. */
const runningAssertion = new AsyncLocalStorage<{ readonly call: Call; hasFailed: boolean }>()

const connected = new WeakSet<object>()

/** Our BeforeAll hook calls this, so the user's own matchers are already defined. */
export async function connectWdioExpect(): Promise<void> {
  const files = findCopies()
  if (files.length === 0) {
    warn('expect-webdriverio was not found, so a failed expect.soft may not fail the run.')
  }
  for (const file of files) {
    const library = (await import(pathToFileURL(file).href)) as ExpectModule
    if (connected.has(library.expect)) continue
    connected.add(library.expect)
    markErrorsOfMatchers(library)
    if (!library.SoftAssertService) continue
    recordSoftFailures(library.SoftAssertService.getInstance())
    watchSoftAssertions(library.expect)
  }
}

/** Finds the copy that the runner uses, and the one that the project's own files import. */
function findCopies(): string[] {
  const worker = realpathSync(process.argv[1] as string)
  const files = [worker, path.resolve('package.json')].flatMap((from) => {
    try {
      return [createRequire(from).resolve('expect-webdriverio')]
    } catch {
      return []
    }
  })
  return [...new Set(files)]
}

/**
 * A matcher such as `toHaveText` throws a plain Error if its element is missing, just as `click()`
 * does. Only the matcher's error is a failed assertion, so we mark it where it is thrown.
 */
function markErrorsOfMatchers({ expect, matchers, wdioCustomMatchers }: ExpectModule): void {
  const entries = wdioCustomMatchers ? Object.entries(wdioCustomMatchers) : [...(matchers ?? [])]
  expect.extend(Object.fromEntries(entries.map(([name, matcher]) => [name, withMarks(matcher)])))
}

function withMarks(matcher: Callable): Callable {
  // An inline snapshot finds its place by counting stack frames. It skips frames with this name.
  return function __EXTERNAL_MATCHER_TRAP__(this: unknown, ...args) {
    const result = matcher.apply(this, args)
    if (!isPromiseLike(result)) return result
    const caller = new Error()
    return result.then(undefined, (error: unknown) => {
      if (isAboutThePage(error)) {
        markAsAssertionError(error)
        addCallerToStack(error, caller)
      }
      throw error
    })
  }
}

/** Returns false for a mistake in the test's own code, and for a browser that is gone. */
function isAboutThePage(error: unknown): error is Error {
  if (!types.isNativeError(error)) return false
  if (/^(Type|Reference|Syntax|Range)Error$/.test(error.name)) return false
  return !/invalid session id|ECONNREFUSED/.test(`${error.name} ${error.message}`)
}

/** The stack of a failed browser command is often too short to reach the user's code. */
function addCallerToStack(error: Error, caller: Error): void {
  if (framesOfStack(String(error.stack), process.cwd()).length > 0) return
  error.stack = `${error.name}: ${error.message}${String(caller.stack).replace(/^.*/, '')}`
}

/**
 * Makes each failure of `expect.soft` a failed check. WebdriverIO only adds it to a list, which
 * fails nothing under Cucumber. We keep filling that list, for `expect.assertSoftFailures()`.
 */
function recordSoftFailures(list: SoftFailureList): void {
  const addFailure = list.addFailure.bind(list)
  const clearCurrentTest = list.clearCurrentTest.bind(list)
  list.addFailure = (error, matcherName) => {
    const assertion = runningAssertion.getStore()
    // Outside a scenario there is no verdict that could report the failure, and WebdriverIO ignores
    // an error in a hook of its configuration. If a required collector is missing, the run fails.
    const call = assertion?.call ?? startCall({ isRequired: true })
    if (!call) throw error
    if (assertion) assertion.hasFailed = true
    try {
      // A try of `eventually` may not be the last one, and the list cannot take a failure back.
      if (!call.scope.attempt) addFailure(error, matcherName)
    } catch {
      // Older versions throw the error again if no step is running, such as in a hook.
    }
    call.failWithError(error)
  }
  // WebdriverIO empties the list only after a green step. Without this, a retry of the scenario
  // would find the failures of the first attempt.
  list.clearCurrentTest = () => {
    const step = list.getCurrentTestId()
    if (step) list.clearFailures(step)
    clearCurrentTest()
  }
}

/**
 * Lets us see each `expect.soft` begin. We can then count it if it passes, and wait for it if the
 * user does not. Where `soft` cannot be replaced, `recordSoftFailures` still gets its failures.
 */
function watchSoftAssertions(expect: ExpectModule['expect']): void {
  const { soft } = expect
  if (!soft) return
  Reflect.defineProperty(expect, 'soft', { value: (actual: unknown) => watchChain(soft(actual)) })
}

function watchChain(chain: object): object {
  return new Proxy(chain, {
    get(_, key) {
      const member: unknown = Reflect.get(chain, key)
      if (typeof member !== 'function') return isObject(member) ? watchChain(member) : member
      return (...args: unknown[]) => runSoftAssertion(() => (member as Callable)(...args))
    },
  })
}

function runSoftAssertion(runMatcher: () => unknown): unknown {
  const call = startCall()
  if (!call) return runMatcher()
  const assertion = { call, hasFailed: false }
  return call.runThen(
    () => runningAssertion.run(assertion, runMatcher),
    (result) => {
      if (!assertion.hasFailed) call.pass()
      return result
    },
    (error) => call.failWithError(error),
  )
}

function startCall({ isRequired = false } = {}): Call | undefined {
  const collector = findCollector(isRequired)
  return collector && new Call(collector, 'expect.soft')
}
