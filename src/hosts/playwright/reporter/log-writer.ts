import { existsSync, readFileSync, statSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import type { TestCase, TestError, TestResult } from '@playwright/test/reporter'
import type { ScenarioInfo } from '../../../format/failure'
import { framesOfStack, relativeTo } from '../../../format/frames'
import type { Table } from '../../../format/mask/gherkin'
import { maskAndRender } from '../../../format/render'
import { safely } from '../../../format/safely'
import { MAX_ATTACHMENT_BYTES } from '../../../log/attachments'
import { Markers } from '../../../log/markers'
import { type LoggedError, type RunOutcome, UNEXPECTED_PASS } from '../../../log/records'
import { Session } from '../../../log/session'
import type { RunPlan } from '../../../run/plan'
import { logAttachment } from '../../../run/step-attachments'
import type { TestDescriber } from './describe-test'
import { expectedFailureOf } from './expected-failure'
import type { LogSettings } from './link'

const MAX_ERRORS_PER_TEST = 20
const MAX_ATTACHMENTS_PER_TEST = 10
const MAX_ERROR_LENGTH = 1_000_000

/** Playwright attaches these when a test has ended. */
const END_OF_TEST_ATTACHMENTS = ['screenshot', 'trace', 'video']

/** Holds what Playwright says about one test, and what our fixture has already logged of it. */
export interface FinishedTest {
  readonly test: TestCase
  /** The last attempt that ran. It is undefined if the run stopped before the test began. */
  readonly result: TestResult | undefined
  /** The number of errors that the fixture saw. It is undefined if it did not log the attempt. */
  readonly loggedErrors: number | undefined
  readonly failsIfFlaky: boolean
}

/** Writes the runner's final word to one set of logs. */
export class LogWriter {
  readonly files: readonly string[]
  private readonly session: Session

  constructor(
    plan: RunPlan,
    { files, redact }: LogSettings,
    private readonly describer: TestDescriber,
    private readonly cwd: string,
  ) {
    this.files = files
    this.session = new Session(plan.id, undefined, new Markers(plan.id))
    this.session.open(files, redact, { workers: plan.workers, planned: plan.planned })
  }

  writeTest(finished: FinishedTest): void {
    const { test, result, loggedErrors, failsIfFlaky } = finished
    const { redact } = this.session
    const described = this.describer.describe(test, redact)
    const { tables } = described
    const unmasked = { ...described.scenario, attempt: (result?.retry ?? 0) + 1 }
    const scenario = maskAndRender({ scenario: unmasked }, redact, tables).scenario as ScenarioInfo
    const outcome = test.outcome()
    const isFlaky = outcome === 'flaky'
    const firstBadResult = test.results.find(
      ({ status }) => status !== test.expectedStatus && status !== 'skipped',
    )
    const firstError = firstBadResult && (firstBadResult.errors[0] ?? { message: UNEXPECTED_PASS })
    const errors = unloggedErrors(finished)
    // The attempt that failed was retried, but the retry was interrupted or did not run.
    if (outcome === 'unexpected' && firstError && !hasRunToEnd(result)) errors.push(firstError)
    if (isFlaky && failsIfFlaky) {
      errors.push({ message: 'the test passed only on a retry, and flaky tests fail this run' })
    }
    const hasFailed = outcome === 'unexpected' || (isFlaky && failsIfFlaky)
    const hasPassed = result?.status === test.expectedStatus && result.status !== 'skipped'
    const knownBug = hasFailed ? undefined : expectedFailureOf(test, redact)
    this.session.write({
      type: 'result',
      ...scenario,
      status: hasFailed ? 'FAILED' : hasPassed ? 'PASSED' : 'SKIPPED',
      duration: Math.round(Math.max(result?.duration ?? 0, 0)),
      errors: errors.slice(0, MAX_ERRORS_PER_TEST).map((error) => this.describe(error, tables)),
      xfail: knownBug,
      firstError: isFlaky && firstError ? this.describe(firstError, tables).message : undefined,
    })
    if (result && (hasFailed || knownBug)) {
      this.writeAttachments(scenario, result, loggedErrors !== undefined)
    }
  }

  writeError(error: TestError): void {
    this.session.write({ type: 'error', ...this.describe(error, () => []) })
  }

  writeEnd(outcome: RunOutcome): void {
    this.session.write({ type: 'run', event: 'end', outcome })
    this.session.close()
  }

  private writeAttachments(scenario: ScenarioInfo, result: TestResult, isLogged: boolean): void {
    // The fixture has already logged what the steps attached. Playwright hides names with `_`.
    const attachments = result.attachments.filter(({ name, path }) =>
      isLogged ? path && END_OF_TEST_ATTACHMENTS.includes(name) : !name.startsWith('_'),
    )
    const owner = { scenario, step: { text: 'the end of the test' }, final: true } as const
    for (const { name, contentType, path, body } of attachments.slice(-MAX_ATTACHMENTS_PER_TEST)) {
      if (path && !existsSync(path)) continue
      safely(() => {
        const size = path ? statSync(path).size : (body?.length ?? 0)
        // A trace holds every request and every typed text, and we cannot mask what is in it.
        const mayHoldSecrets = name === 'trace' && this.session.redact.length > 0
        const isCopied = size <= MAX_ATTACHMENT_BYTES && !mayHoldSecrets
        const content = isCopied
          ? { name, bytes: path ? readFileSync(path) : (body ?? Buffer.alloc(0)) }
          : { name: path ? `${name} (${relativeTo(this.cwd, path)})` : name, size }
        logAttachment(this.session, owner, { ...content, mediaType: contentType })
      })
    }
  }

  private describe({ message, value, stack = '' }: TestError, tables: () => Table[]): LoggedError {
    const text = stripVTControlCharacters(message || value || 'an error without a message')
    const rendered = safely(() => {
      const frames = framesOfStack(stripVTControlCharacters(stack), this.cwd)
        .slice(0, 1)
        .map((frame) => ({ ...frame, name: frame.name || '<anonymous>' }))
      const msg = text.slice(0, MAX_ERROR_LENGTH).replace(/^ +at .*/gm, '')
      return maskAndRender({ msg, frames }, this.session.redact, tables)
    })
    return {
      message: rendered?.message ?? 'an error that cannot be shown',
      frame: rendered?.frames[0],
    }
  }
}

function hasRunToEnd(result: TestResult | undefined): boolean {
  return result !== undefined && !['skipped', 'interrupted'].includes(result.status)
}

function unloggedErrors({ test, result, loggedErrors }: FinishedTest): TestError[] {
  if (!result) return []
  if (loggedErrors !== undefined) {
    return result.errors.slice(loggedErrors).filter((error) => !isOurVerdict(error))
  }
  const isUnexpectedPass = result.status === 'passed' && test.expectedStatus === 'failed'
  return isUnexpectedPass ? [{ message: UNEXPECTED_PASS }] : [...result.errors]
}

/** Our fixtures throw this error for failed checks, and those are in the log already. */
export function isOurVerdict({ message = '' }: TestError): boolean {
  return message.startsWith('CheckAssertionError')
}
