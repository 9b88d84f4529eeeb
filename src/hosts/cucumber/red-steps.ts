import { isAssertionError } from '../../checks/thrown'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { safely } from '../../format/safely'
import { count } from '../../format/text'
import { attachNotices, watchAttachments } from './attachments'
import { cucumberMajor } from './cucumber'
import { hookSource, type PickleStep } from './places'
import { addDetail, fail, inEitherShape, passed, resultOf } from './results'
import { PickleScenario } from './scenario'
import type { Definition, HookParameter, Invoked, Runner, StepResult, Wrappers } from './seam'
import { watchErrors } from './soft-tag'
import { StepProgress } from './step-progress'

interface Progress {
  readonly scenario: PickleScenario
  /** The results that are failed for a failed check alone. */
  readonly softResults: Set<StepResult>
  /** Something happened at which Cucumber would stop the scenario without us too. */
  hasStopped: boolean
  step?: StepProgress
}

/** An attempt's progress lives on its list of results. A WeakMap would slow the garbage collector. */
const PROGRESS = Symbol('progress')

function progressOf({ testStepResults }: Runner): Progress | undefined {
  return (testStepResults as { [PROGRESS]?: Progress })[PROGRESS]
}

/** The wrappers by which a step with a failed check is reported failed, and the next one runs. */
export function redSteps(original: Wrappers, verdictHook: unknown): Wrappers {
  return {
    // Not async: under Cucumber's async hooks, each further promise is felt in a large suite.
    invokeStep(this: Runner, pickleStep, definition, parameter) {
      const known = progressOf(this)
      const progress = known ?? begin(this)
      const { scenario } = progress
      const isAfter =
        parameter !== undefined &&
        this.supportCodeLibrary.afterTestCaseHookDefinitions.includes(definition)
      const step = enterStep(progress, pickleStep ?? parameter?.pickleStep, definition, isAfter)
      if (!known && scenario.setupError) return refuse(progress, scenario.setupError)

      const run = (): Invoked | Promise<Invoked> => {
        const isVerdict = (definition.unwrappedCode ?? definition.code) === verdictHook
        if (isVerdict) return inEitherShape(verdict(this, scenario))
        if (parameter?.result) tellHook(this, scenario, step, parameter, isAfter)
        let thrown: unknown
        const isSoft = pickleStep?.type === 'Outcome' && scenario.isSoft
        const toRun = isSoft ? watchErrors(definition, (error) => (thrown ??= error)) : definition
        const invoked = original.invokeStep.call(this, pickleStep, toRun, parameter)
        return Promise.resolve(invoked).then((outcome) => {
          noteResult(progress, step, resultOf(outcome), thrown)
          const finish = (): Invoked => showFailures(this, progress, step, definition, outcome)
          const isWaiting = scenario.collector.pendingCallbacks.size > 0
          return isWaiting ? scenario.awaitCallbacks().then(finish) : finish()
        })
      }
      return isAfter && scenario.isBusy ? scenario.settle().then(run) : run()
    },

    isSkippingSteps(this: Runner) {
      const progress = progressOf(this)
      if (progress?.scenario.collector.stop) return true
      if (!progress?.softResults.size) return original.isSkippingSteps.call(this)
      const isHard = (result: StepResult): boolean =>
        result.status !== 'PASSED' && !progress.softResults.has(result)
      return progress.hasStopped || this.testStepResults.some(isHard)
    },
  }
}

function begin(runner: Runner): Progress {
  const { world, gherkinDocument, pickle, testStepResults } = runner
  const scenario = new PickleScenario(world, gherkinDocument, pickle)
  if (scenario.attempt === 1 && scenario.run.session.isLogging) watchAttachments(runner)
  const progress = { scenario, softResults: new Set<StepResult>(), hasStopped: false }
  Object.assign(testStepResults, { [PROGRESS]: progress })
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

function noteResult(
  progress: Progress,
  step: StepProgress,
  result: StepResult,
  thrown: unknown,
): void {
  const { scenario } = progress
  if (result.status !== 'PASSED') scenario.collector.step.stoppedEarly = true
  if (result.status === 'FAILED' && isAssertionError(thrown)) {
    Object.assign(result, { status: 'PASSED', message: undefined, exception: undefined })
    scenario.recordAssertionError(thrown)
  }
  if (result.status !== 'PASSED') progress.hasStopped = true
  if (result.status !== 'FAILED') return
  step.addHardFailure(result)
  scenario.noteHardError(result.message ?? '', scenario.collector.step)
}

function showFailures(
  runner: Runner,
  progress: Progress,
  step: StepProgress,
  definition: Definition,
  outcome: Invoked,
): Invoked {
  const notices = step.takeNotices()
  if (notices) attachNotices(runner, notices)
  if (!step.hasFailedCheck) return outcome
  const result = resultOf(outcome)
  // Cucumber would not run the step after a failed BeforeStep hook, so the step takes the blame.
  const isBeforeStep = runner.supportCodeLibrary.beforeTestStepHookDefinitions.includes(definition)
  if (isBeforeStep && result.status !== 'FAILED') return outcome
  step.turnRed(result)
  progress.softResults.add(result)
  if ('result' in outcome && result.status === 'FAILED') {
    outcome.error ??= new CheckAssertionError(result.message as string)
  }
  return outcome
}

function refuse(progress: Progress, fault: Error): Invoked {
  progress.scenario.noteHardError(fault.message)
  return inEitherShape(fail(passed(), fault.message, fault.name))
}

/** The verdict is given here, out of reach of a wrapper that the user has put around all hooks. */
function verdict(runner: Runner, scenario: PickleScenario): StepResult {
  safely(() => noteStop(runner, scenario))
  const text = scenario.end(runner.getWorstStepResult().status)
  if (text === undefined) return passed()
  const [first] = (progressOf(runner) as Progress).softResults
  if (first && cucumberMajor() < 11) addDetail(first, text)
  return fail(passed(), text)
}

/** Cucumber invokes nothing for an undefined or an ambiguous step, so its result alone tells of it. */
function noteStop({ testStepResults, testCase, pickle }: Runner, scenario: PickleScenario): void {
  const at = testStepResults.findIndex(({ status }) =>
    /^(UNDEFINED|AMBIGUOUS|PENDING)$/.test(status),
  )
  const step =
    at >= 0 && pickle.steps.find(({ id }) => id === testCase?.testSteps[at]?.pickleStepId)
  if (step) scenario.noteStop((testStepResults[at] as StepResult).status, scenario.sourceOf(step))
}

/** A check can fail without a red step: in a block that nobody awaited, or in a step hook. */
function tellHook(
  runner: Runner,
  scenario: PickleScenario,
  step: StepProgress,
  parameter: HookParameter,
  isAfter: boolean,
): void {
  const failed = scenario.collector.counts.failure
  if (parameter.result?.status === 'FAILED' || !(isAfter ? failed > 0 : step.hasFailedCheck)) return
  const message = `${count(failed, 'check')} failed`
  parameter.result = step.shown ?? fail(passed(), message)
  parameter.error ||= new CheckAssertionError(message)
  if (isAfter && runner.maxAttempts !== undefined)
    parameter.willBeRetried = scenario.attempt < runner.maxAttempts
}
