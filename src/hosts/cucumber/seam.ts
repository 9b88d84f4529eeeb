// All that touches Cucumber's insides is in the three seam files. docs/verdict.md says why it must.

import { requireCucumber } from './cucumber'
import type { GherkinDocument, Pickle, PickleStep } from './places'

export interface StepResult {
  status: string
  duration: { seconds: number; nanos: number }
  message?: string
  exception?: { type: string; message?: string; stackTrace?: string }
}

/** Cucumber 10 and 11 give the result alone. */
export type Invoked = StepResult | { result: StepResult; error?: unknown }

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

export interface Runner {
  readonly world: object
  readonly pickle: Pickle
  readonly gherkinDocument: GherkinDocument
  readonly maxAttempts?: number
  /** A new list for each attempt. */
  readonly testStepResults: readonly StepResult[]
  readonly testCase?: { readonly testSteps: readonly { readonly pickleStepId?: string }[] }
  readonly attachmentManager: {
    create(text: string, mediaType: string): unknown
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
  ): Invoked | Promise<Invoked>
  isSkippingSteps(): boolean
}

const FIELDS = 'world pickle gherkinDocument testStepResults attachmentManager supportCodeLibrary'
const METHODS = ['getWorstStepResult', 'invokeStep', 'isSkippingSteps'] as const

export type Wrappers = Pick<Runner, 'invokeStep' | 'isSkippingSteps'>

/** Returns false, and changes nothing, unless the runner has the shape that we know. */
export function wrapRunner(wrap: (original: Wrappers) => Wrappers): boolean {
  let runner: { prototype: Runner }
  try {
    runner = (requireCucumber('/lib/runtime/test_case_runner') as { default: typeof runner })
      .default
    const { prototype } = runner
    const text = Function.prototype.toString.call(runner)
    if (
      !METHODS.every(
        (name) => typeof prototype[name] === 'function' && text.includes(`this.${name}(`),
      )
    )
      return false
    if (!FIELDS.split(' ').every((name) => text.includes(`this.${name}`))) return false
  } catch {
    return false
  }
  const { invokeStep, isSkippingSteps } = runner.prototype
  Object.assign(runner.prototype, wrap({ invokeStep, isSkippingSteps }))
  return true
}
