import { isAssertionError } from '../checks/thrown'
import { Call } from '../collector/call'
import { CheckAssertionError } from '../collector/check-assertion-error'
import { count } from '../format/text'
import { hookSource, type PickleStep } from './places'
import { Scenario } from './scenario'
import type { Definition, HookParameter, Outcome, Runner, StepResult, Wrappers } from './seam'
import { watchErrors } from './soft-tag'
import { fail, StepProgress } from './step-progress'

interface Progress {
  readonly scenario: Scenario
  /** The results that are failed for a failed check alone. */
  readonly softResults: Set<StepResult>
  /** Something happened at which Cucumber would stop the scenario without us too. */
  hasStopped: boolean
  step?: StepProgress
}

const attempts = new WeakMap<object, Progress>()

/** The wrappers by which a step with a failed check is reported failed, and the next one runs. */
export function redSteps(original: Wrappers, verdictHook: unknown): Wrappers {
  return {
    async invokeStep(this: Runner, pickleStep, definition, parameter) {
      const isFirst = !attempts.has(this.testStepResults)
      const progress = isFirst ? begin(this) : (attempts.get(this.testStepResults) as Progress)
      const { scenario } = progress
      const isVerdict = (definition.unwrappedCode ?? definition.code) === verdictHook
      const isAfter =
        parameter !== undefined &&
        this.supportCodeLibrary.afterTestCaseHookDefinitions.includes(definition)
      const step = enterStep(progress, pickleStep ?? parameter?.pickleStep, definition, isAfter)
      if (isFirst && scenario.fault) return refuse(progress, scenario.fault)
      if (isAfter && scenario.isBusy) await scenario.settle()
      if (isVerdict) return inEitherShape(verdict(this, scenario))
      if (parameter?.result) tellHook(this, scenario, step, parameter, isAfter)

      const thrown: unknown[] = []
      const isSoft = pickleStep?.type === 'Outcome' && scenario.hasTag('@soft')
      const toRun = isSoft ? watchErrors(definition, (error) => thrown.push(error)) : definition
      const outcome = await original.invokeStep.call(this, pickleStep, toRun, parameter)
      const result = 'result' in outcome ? outcome.result : outcome
      if (result.status === 'FAILED' && isAssertionError(thrown[0]))
        soften(scenario, result, thrown[0])
      if (result.status !== 'PASSED') progress.hasStopped = true
      if (result.status === 'FAILED') {
        step.addHardFailure(result)
        scenario.noteHardError(result.message ?? '', scenario.collector.step.source)
      }

      if (scenario.collector.pendingCallbacks.size > 0) await scenario.awaitCallbacks()
      const notices = step.takeNotices()
      if (notices) this.attachmentManager.create(notices, 'text/plain')
      // Cucumber would not run the step after a failed BeforeStep hook, so the step takes the blame.
      const mustWait =
        result.status !== 'FAILED' &&
        this.supportCodeLibrary.beforeTestStepHookDefinitions.includes(definition)
      if (!step.hasFailedCheck || mustWait) return outcome
      step.turnRed(result)
      progress.softResults.add(result)
      if ('result' in outcome && result.status === 'FAILED')
        outcome.error ??= new CheckAssertionError(result.message as string)
      return outcome
    },

    isSkippingSteps(this: Runner) {
      const progress = attempts.get(this.testStepResults)
      if (progress?.scenario.collector.stop) return true
      if (!progress?.softResults.size) return original.isSkippingSteps.call(this)
      const isHard = (result: StepResult): boolean =>
        result.status !== 'PASSED' && !progress.softResults.has(result)
      return progress.hasStopped || this.testStepResults.some(isHard)
    },
  }
}

function begin({ world, gherkinDocument, pickle, testStepResults }: Runner): Progress {
  const scenario = new Scenario(world, gherkinDocument, pickle)
  const progress = { scenario, softResults: new Set<StepResult>(), hasStopped: false }
  attempts.set(testStepResults, progress)
  return progress
}

function enterStep(
  progress: Progress,
  pickleStep: PickleStep | undefined,
  hook: Definition,
  isAfter: boolean,
): StepProgress {
  const identity = pickleStep ?? hook
  if (progress.step?.identity === identity) return progress.step
  const { scenario } = progress
  const hookText = (): string =>
    `${isAfter ? 'After' : 'Before'} hook${hook.name ? ` "${hook.name}"` : ''}`
  scenario.collector.beginStep(
    pickleStep ? scenario.sourceOf(pickleStep) : hookSource(hookText(), hook.uri, hook.line),
  )
  return (progress.step = new StepProgress(identity, scenario.collector.step))
}

function refuse(progress: Progress, fault: Error): Outcome {
  progress.scenario.noteHardError(fault.message)
  return inEitherShape(fail(passed(), fault.message, fault.name))
}

/** The verdict is given here, out of reach of a wrapper that the user has put around all hooks. */
function verdict(runner: Runner, scenario: Scenario): StepResult {
  const text = scenario.end(runner.getWorstStepResult().status)
  return text === undefined ? passed() : fail(passed(), text)
}

/** A check can fail without a red step: in a block that nobody awaited, or in a step hook. */
function tellHook(
  runner: Runner,
  scenario: Scenario,
  step: StepProgress,
  parameter: HookParameter,
  isAfter: boolean,
): void {
  const failed = scenario.collector.counts.failure
  if (parameter.result?.status === 'FAILED' || !(isAfter ? failed > 0 : step.hasFailedCheck)) return
  const message = `${count(failed, 'check')} failed`
  parameter.result = step.shown ?? fail(passed(), message)
  parameter.error ||= new CheckAssertionError(message)
  if (isAfter) parameter.willBeRetried = scenario.attempt < runner.maxAttempts
}

/** `@soft`: the step's assertion error becomes a failed check. */
function soften({ collector }: Scenario, result: StepResult, error: unknown): void {
  Object.assign(result, { status: 'PASSED', message: undefined, exception: undefined })
  const call = new Call(collector, '@soft')
  call.sites = []
  try {
    call.caught(error)
  } catch {
    // maxFail was reached. The collector has that on record, and the step has ended already.
  }
}

function passed(): StepResult {
  return { status: 'PASSED', duration: { seconds: 0, nanos: 0 } }
}

/** Cucumber 12 and later read `result` from what they are given; 10 and 11 take it for the result. */
function inEitherShape(result: StepResult): Outcome {
  return Object.defineProperty(result, 'result', { value: result })
}
