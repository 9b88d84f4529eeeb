// Playwright's `test.fail`, and the tag `@fail` of playwright-bdd, say that a test must fail.

import type { TestInfo } from '@playwright/test'
import type { Doubt, Failure } from '../../../format/failure'
import { maskValues } from '../../../format/mask/mask'
import { oneLine } from '../../../format/text'
import type { ScenarioRecord } from '../../../log/records'

/** Returns the reason why a test is expected to fail, if it is. */
export function expectedFailureOf(
  { expectedStatus, annotations }: Pick<TestInfo, 'expectedStatus' | 'annotations'>,
  redact: readonly string[],
): string | undefined {
  if (expectedStatus !== 'failed') return undefined
  const description = annotations.find(({ type }) => type === 'fail')?.description
  if (!description) return 'the test is marked as expected to fail'
  return oneLine(String(maskValues([description], redact)[0]))
}

/**
 * Logs the failed checks of such a test as known bugs. They still fail the test, because that is
 * what Playwright expects.
 */
export class ExpectedFailure {
  private excusedCount = 0

  constructor(
    private readonly testInfo: TestInfo,
    private readonly redact: readonly string[],
  ) {}

  excuse(failure: Failure | Doubt): Failure | Doubt {
    if (failure.kind !== 'failure' || failure.late) return failure
    const xfail = expectedFailureOf(this.testInfo, this.redact)
    if (xfail === undefined) return failure
    this.excusedCount++
    return { ...failure, kind: 'xfail', xfail }
  }

  /** Returns the fields of the `scenario` record that depend on the expectation. */
  amend(failed: number): Pick<ScenarioRecord, 'failed' | 'xfail'> {
    // Playwright does not accept a timeout as the failure that it expects.
    const hasEnded = this.testInfo.status === 'passed' || this.testInfo.status === 'failed'
    return {
      failed: failed - this.excusedCount,
      xfail: hasEnded ? expectedFailureOf(this.testInfo, this.redact) : undefined,
    }
  }
}
