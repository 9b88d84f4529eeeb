// All that touches Cucumber's insides is in this file. docs/verdict.md says why it must.
import { supportCodeLibraryBuilder } from '@cucumber/cucumber'
import type { GherkinDocument, Pickle, PickleStep } from './places'

export interface StepResult {
  status: string
  duration: { seconds: number; nanos: number }
  message?: string
  exception?: { type: string; message?: string; stackTrace?: string }
}

/** Cucumber 10 and 11 give the result alone. */
export type Outcome = StepResult | { result: StepResult; error?: unknown }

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

export interface Runner {
  readonly world: object
  readonly pickle: Pickle
  readonly gherkinDocument: GherkinDocument
  readonly maxAttempts: number
  /** A new list for each attempt. */
  readonly testStepResults: readonly StepResult[]
  readonly attachmentManager: { create(text: string, mediaType: string): unknown }
  readonly supportCodeLibrary: Record<
    'afterTestCaseHookDefinitions' | 'beforeTestStepHookDefinitions',
    readonly Definition[]
  >
  getWorstStepResult(): StepResult
  invokeStep(
    step: PickleStep | null,
    definition: Definition,
    parameter?: HookParameter,
  ): Outcome | Promise<Outcome>
  isSkippingSteps(): boolean
}

const FIELDS =
  'world pickle gherkinDocument maxAttempts testStepResults attachmentManager supportCodeLibrary'
const METHODS = ['getWorstStepResult', 'invokeStep', 'isSkippingSteps'] as const

export type Wrappers = Pick<Runner, 'invokeStep' | 'isSkippingSteps'>

/** Returns false, and changes nothing, unless the runner has the shape that we know. */
export function wrapRunner(wrap: (original: Wrappers) => Wrappers): boolean {
  let runner: { prototype: Runner }
  try {
    runner = (
      require('@cucumber/cucumber/lib/runtime/test_case_runner') as { default: typeof runner }
    ).default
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

const HOOK_LISTS = ['before', 'after'].flatMap((when) =>
  ['Run', 'Case', 'Step'].map((what) => `${when}Test${what}HookDefinitionConfigs`),
)

/**
 * Has `defineHooks` called each time that support code has been loaded, and puts its hooks
 * before the user's: Before hooks then run first and After hooks last, whatever the load order.
 * With a builder that we do not know, the hooks are defined now, and stay where they fall.
 */
export function defineHooksFirst(defineHooks: (defaultTimeout?: unknown) => void): void {
  const builder = supportCodeLibraryBuilder as unknown as Record<string, unknown>
  const finalize = builder.finalize as ((...args: unknown[]) => unknown) | undefined
  const text = String(builder.constructor)
  if (!finalize || !HOOK_LISTS.every((name) => text.includes(`this.${name}`))) return defineHooks()
  builder.finalize = (...args: unknown[]): unknown => {
    const lists = HOOK_LISTS.map((name) => builder[name] as unknown[])
    const theirs = lists.map((list) => list.splice(0))
    defineHooks(builder.defaultTimeout)
    lists.forEach((list, at) => list.push(...(theirs[at] as unknown[])))
    return finalize.apply(builder, args)
  }
}
