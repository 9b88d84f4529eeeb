// A seam is a place where we use Cucumber's internal code. There are three seam files: this one
// wraps the test case runner, and the others are runtime-seam.ts and support-seam.ts.
// docs/verdict.md explains why the public API is not enough.

import { requireCucumber } from './cucumber'
import type { GherkinDocument, Pickle, PickleStep } from './places'

export interface StepResult {
  status: string
  duration: { seconds: number; nanos: number }
  message?: string
  exception?: { type: string; message?: string; stackTrace?: string }
}

/** The value that `invokeStep` returns. Cucumber 10 and 11 return only the result. */
export type StepOutcome = StepResult | { result: StepResult; error?: unknown }

export interface Definition {
  readonly code: (...args: unknown[]) => unknown
  readonly unwrappedCode?: unknown
  readonly name?: string
  readonly uri: string
  readonly line: number
}

export interface HookParameter {
  readonly pickleStep?: PickleStep
  result?: StepResult
  error?: unknown
  willBeRetried?: boolean
}

export interface Attachment {
  readonly data: string
  readonly media: { readonly contentType: string; readonly encoding: string }
  readonly fileName?: string
}

/** The members that we use of Cucumber's internal `TestCaseRunner`. */
export interface Runner {
  readonly world: object
  readonly pickle: Pickle
  readonly gherkinDocument: GherkinDocument
  readonly maxAttempts?: number
  /** Cucumber creates a new list for each attempt. */
  readonly testStepResults: readonly StepResult[]
  readonly testCase?: { readonly testSteps: readonly { readonly pickleStepId?: string }[] }
  readonly attachmentManager: {
    create(data: string | Buffer, mediaType: string): unknown
    onAttachment?(attachment: Attachment): void
  }
  readonly supportCodeLibrary: Record<
    'afterTestCaseHookDefinitions' | 'beforeTestStepHookDefinitions',
    readonly Definition[]
  >
  getWorstStepResult(): StepResult
  invokeStep(
    step: PickleStep | null,
    definition: Definition,
    parameter?: HookParameter,
  ): StepOutcome | Promise<StepOutcome>
  isSkippingSteps(): boolean
}

const FIELDS = 'world pickle gherkinDocument testStepResults attachmentManager supportCodeLibrary'
const METHODS = ['getWorstStepResult', 'invokeStep', 'isSkippingSteps'] as const

export type RunnerMethods = Pick<Runner, 'invokeStep' | 'isSkippingSteps'>

/**
 * Replaces two methods of Cucumber's runner. If the source code of the runner does not use all the
 * members that we need, it changes nothing and returns false.
 */
export function wrapRunner(wrap: (original: RunnerMethods) => RunnerMethods): boolean {
  let runner: { prototype: Runner }
  try {
    runner = (requireCucumber('/lib/runtime/test_case_runner') as { default: typeof runner })
      .default
    const { prototype } = runner
    const source = Function.prototype.toString.call(runner)
    const hasMethods = METHODS.every(
      (name) => typeof prototype[name] === 'function' && source.includes(`this.${name}(`),
    )
    const hasFields = FIELDS.split(' ').every((name) => source.includes(`this.${name}`))
    if (!hasMethods || !hasFields) return false
  } catch {
    return false
  }
  const { invokeStep, isSkippingSteps } = runner.prototype
  Object.assign(runner.prototype, wrap({ invokeStep, isSkippingSteps }))
  return true
}
