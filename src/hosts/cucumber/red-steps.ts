// Makes Cucumber report a step with a failed check as failed (red), and still run the next step.
// docs/verdict.md describes the rules.

import { CheckAssertionError } from '../../collector/check-assertion-error'
import { reportUnfinished } from '../../collector/unfinished'
import { onFirstUse } from '../../format/on-first-use'
import { safely } from '../../format/safely'
import { count } from '../../format/text'
import { isSoftError } from '../../run/soft-errors'
import { attachNotices, watchAttachments } from './attachments'
import { cucumberMajor } from './cucumber'
import { hookSource, type PickleStep } from './places'
import { addDetail, markFailed, passedResult, resultOf, toStepOutcome } from './results'
import type { PickleScenario } from './scenario'
import type {
  Definition,
  HookParameter,
  Runner,
  RunnerMethods,
  StepOutcome,
  StepResult,
} from './seam'
import { watchErrors } from './soft-tag'
import { StepProgress } from './step-progress'

const scenarios = onFirstUse(() => require('./scenario') as typeof import('./scenario'))

/** The state of one attempt at a scenario. */
interface AttemptProgress {
  readonly scenario: PickleScenario
  /** The step results that are FAILED only because of a failed check. */
  readonly softResults: Set<StepResult>
  /** True once something has happened that stops a scenario in plain Cucumber too. */
  hasStopped: boolean
  step?: StepProgress
}

/** The error of a step. It is wrapped in an object, because a step can also throw undefined. */
interface Thrown {
  readonly error: unknown
}

/**
 * The key under which we store the progress on the runner's list of results, which is new for each
 * attempt. A WeakMap would slow down the garbage collector.
 */
const PROGRESS = Symbol('progress')

function progressOf({ testStepResults }: Runner): AttemptProgress | undefined {
  return (testStepResults as { [PROGRESS]?: AttemptProgress })[PROGRESS]
}

/** Returns the methods that replace `invokeStep` and `isSkippingSteps` of Cucumber's runner. */
export function createRunnerMethods(original: RunnerMethods, verdictHook: unknown): RunnerMethods {
  return {
    // Cucumber calls this for each step and each hook. It is not async, because Cucumber's async
    // hooks make every extra promise slow enough to notice in a large suite.
    invokeStep(this: Runner, pickleStep, definition, parameter) {
      const existing = progressOf(this)
      const progress = existing ?? beginAttempt(this)
      const { scenario } = progress
      const isAfterHook =
        parameter !== undefined &&
        this.supportCodeLibrary.afterTestCaseHookDefinitions.includes(definition)
      const step = enterStep(progress, pickleStep ?? parameter?.pickleStep, definition, isAfterHook)
      if (!existing && scenario.setupError) return failSetup(progress, scenario.setupError)

      const run = (): StepOutcome | Promise<StepOutcome> => {
        const isVerdict = (definition.unwrappedCode ?? definition.code) === verdictHook
        if (isVerdict) return toStepOutcome(giveVerdict(this, scenario))
        if (parameter?.result) showFailureToHook(this, scenario, step, parameter, isAfterHook)
        let thrown: Thrown | undefined
        // 'Outcome' is Cucumber's type for a `Then` step.
        const isSoft = pickleStep?.type === 'Outcome' && scenario.isSoft
        let toRun = definition
        if (isSoft) {
          toRun = watchErrors(definition, (error) => {
            thrown ??= { error }
          })
        }
        const invoked = original.invokeStep.call(this, pickleStep, toRun, parameter)
        return Promise.resolve(invoked).then((outcome) => {
          noteResult(progress, step, resultOf(outcome), thrown)
          reportUnfinished(scenario.collector.step)
          const finish = (): StepOutcome => showFailures(this, progress, step, definition, outcome)
          const screenshot = scenario.attachScreenshot((png) =>
            this.attachmentManager.create(png, 'image/png'),
          )
          if (!screenshot && scenario.collector.pendingCallbacks.size === 0) return finish()
          return Promise.all([screenshot, scenario.awaitCallbacks()]).then(finish)
        })
      }
      return isAfterHook && scenario.hasPendingWork ? scenario.awaitPendingWork().then(run) : run()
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

function beginAttempt(runner: Runner): AttemptProgress {
  const { world, gherkinDocument, pickle, testStepResults } = runner
  const scenario = new (scenarios().PickleScenario)(world, gherkinDocument, pickle)
  if (scenario.attempt === 1 && scenario.run.session.isLogging) watchAttachments(runner)
  const progress = { scenario, softResults: new Set<StepResult>(), hasStopped: false }
  Object.assign(testStepResults, { [PROGRESS]: progress })
  return progress
}

/** Begins a step or a scenario hook. A step and its step hooks share one `StepProgress`. */
function enterStep(
  progress: AttemptProgress,
  pickleStep: PickleStep | undefined,
  hook: Definition,
  isAfterHook: boolean,
): StepProgress {
  const identity = pickleStep ?? hook
  if (progress.step?.identity === identity) return progress.step
  const { scenario } = progress
  const hookText = (): string =>
    `${isAfterHook ? 'After' : 'Before'} hook${hook.name ? ` "${hook.name}"` : ''}`
  scenario.collector.beginStep(
    pickleStep ? scenario.sourceOf(pickleStep) : hookSource(hookText(), hook.uri, hook.line),
  )
  progress.step = new StepProgress(identity, scenario.collector.step)
  return progress.step
}

/**
 * Records Cucumber's own result of a step or a hook. `thrown` is set only for a soft step, whose
 * error may become a failed check.
 */
function noteResult(
  progress: AttemptProgress,
  step: StepProgress,
  result: StepResult,
  thrown: Thrown | undefined,
): void {
  const { scenario } = progress
  if (result.status !== 'PASSED') scenario.collector.step.stoppedEarly = true
  if (result.status === 'FAILED' && thrown && isSoftError(thrown.error, scenario.collector)) {
    Object.assign(result, { status: 'PASSED', message: undefined, exception: undefined })
    scenario.recordAssertionError(thrown.error)
  }
  if (result.status !== 'PASSED') progress.hasStopped = true
  if (result.status !== 'FAILED') return
  step.addHardFailure(result)
  scenario.noteHardError(result.message ?? '', scenario.collector.step)
}

function showFailures(
  runner: Runner,
  progress: AttemptProgress,
  step: StepProgress,
  definition: Definition,
  outcome: StepOutcome,
): StepOutcome {
  const notices = step.takeNotices()
  if (notices) attachNotices(runner, notices)
  if (!step.hasFailedCheck) return outcome
  const result = resultOf(outcome)
  // Cucumber skips a step whose BeforeStep hook failed. So we leave the hook green, and show its
  // failed checks on the step.
  const isBeforeStep = runner.supportCodeLibrary.beforeTestStepHookDefinitions.includes(definition)
  if (isBeforeStep && result.status !== 'FAILED') return outcome
  step.showFailedChecks(result)
  progress.softResults.add(result)
  if ('result' in outcome && result.status === 'FAILED') {
    outcome.error ??= new CheckAssertionError(result.message as string)
  }
  return outcome
}

function failSetup(progress: AttemptProgress, error: Error): StepOutcome {
  progress.scenario.noteHardError(error.message)
  return toStepOutcome(markFailed(passedResult(), error.message, error.name))
}

/**
 * Gives the verdict. We do this here and not in the hook's code, because a function wrapper that
 * the user has put around all hooks could swallow the error.
 */
function giveVerdict(runner: Runner, scenario: PickleScenario): StepResult {
  safely(() => noteStop(runner, scenario))
  const text = scenario.end(runner.getWorstStepResult().status)
  if (text === undefined) return passedResult()
  const [firstSoftResult] = (progressOf(runner) as AttemptProgress).softResults
  if (firstSoftResult && cucumberMajor() < 11) addDetail(firstSoftResult, text)
  return markFailed(passedResult(), text)
}

/**
 * Records the first undefined, ambiguous or pending step. Cucumber does not call `invokeStep` for
 * an undefined or ambiguous step, so we have to look at the results.
 */
function noteStop({ testStepResults, testCase, pickle }: Runner, scenario: PickleScenario): void {
  const index = testStepResults.findIndex(({ status }) =>
    /^(UNDEFINED|AMBIGUOUS|PENDING)$/.test(status),
  )
  if (index < 0) return
  const step = pickle.steps.find(({ id }) => id === testCase?.testSteps[index]?.pickleStepId)
  if (step) {
    scenario.noteStop((testStepResults[index] as StepResult).status, scenario.sourceOf(step))
  }
}

/**
 * Makes sure that an After or AfterStep hook sees a failed result if a check has failed. This is
 * needed when no step is red, for example after a failure in a step hook or in a block that nobody
 * awaited.
 */
function showFailureToHook(
  runner: Runner,
  scenario: PickleScenario,
  step: StepProgress,
  parameter: HookParameter,
  isAfterHook: boolean,
): void {
  const failed = scenario.collector.counts.failure
  const hasFailedCheck = isAfterHook ? failed > 0 : step.hasFailedCheck
  if (parameter.result?.status === 'FAILED' || !hasFailedCheck) return
  const message = `${count(failed, 'check')} failed`
  parameter.result = step.shown ?? markFailed(passedResult(), message)
  parameter.error ||= new CheckAssertionError(message)
  if (isAfterHook && runner.maxAttempts !== undefined) {
    parameter.willBeRetried = scenario.attempt < runner.maxAttempts
  }
}
