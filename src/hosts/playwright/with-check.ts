/* eslint-disable no-empty-pattern -- Playwright reads from the pattern which fixtures are wanted */
import type { Expect, TestInfo, TestType, WorkerInfo } from '@playwright/test'
import type { Checker } from '../../checker/checker'
import type { AnyWorld } from '../../collector/callbacks'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { addResolver } from '../../collector/current'
import type { CheckOptions, Options } from '../../collector/options'
import { count } from '../../format/text'
import { setContext } from '../../log/context'
import { runOptions } from '../../run/option-sources'
import { planOfParent } from '../../run/parent-run'
import { Run } from '../../run/run'
import {
  type BddContext,
  type BddTest,
  describeBddTest,
  featureOf,
  hasFixture,
  watchSteps,
} from './bdd-seam'
import { collectorOfTest, TestScenario } from './test-scenario'

/** The fixtures that `withCheck` adds. */
export interface CheckFixtures {
  check: Checker
  /** Where the ready-made steps read from, unless your steps have a World of their own. */
  world: AnyWorld
}

type Use<Value> = (value: Value) => Promise<void>

interface Given {
  $checkRun: Run
  $checkScenario: TestScenario
  $bddContext: BddContext
  $bddTestData: BddTest | undefined
  $bddFileData: readonly BddTest[]
  $uri: string
  $world: object
  world: object
}

/** Our fixtures bound their own waiting, and stay out of the reports. */
const OURS = { auto: true, box: true, timeout: 0 }

/**
 * Adds soft checks to the `test` of Playwright, or of playwright-bdd.
 *
 * @example
 * ```ts
 * export const test = withCheck(base, { logFile: 'session.jsonl' })
 * ```
 */
export function withCheck<Test extends object, Worker extends object>(
  base: TestType<Test, Worker>,
  options?: CheckOptions,
): TestType<Test & Omit<CheckFixtures, keyof Test>, Worker> {
  if (typeof (base as Partial<typeof base> | undefined)?.extend !== 'function') {
    throw new TypeError(
      "cucumber-check: withCheck needs the test of '@playwright/test' or of 'playwright-bdd'.",
    )
  }
  addResolver(collectorOfTest)
  const fixtures = {
    $checkRun: [
      ({}, use: Use<Run>, worker: WorkerInfo) => takePart(options, worker, use),
      { ...OURS, scope: 'worker' },
    ],
    $checkScenario: [
      ({ $checkRun }: Given, use: Use<TestScenario>, info: TestInfo) =>
        attempt(new TestScenario($checkRun, info, base.expect, undefined), use),
      OURS,
    ],
    check: [
      ({ $checkScenario }: Given, use: Use<Checker>) => use($checkScenario.checker),
      { box: true },
    ],
    ...(!hasFixture(base, 'world') && {
      world: [({}, use: Use<object>) => use({}), { box: true }],
    }),
    ...(hasFixture(base, '$bddContext') && bddFixtures(base.expect)),
  }
  return base.extend(fixtures as never) as never
}

function bddFixtures(expect: Expect): object {
  function $checkScenario(
    { $checkRun, $bddTestData, $bddFileData, $uri }: Given,
    use: Use<TestScenario>,
    info: TestInfo,
  ): Promise<void> {
    const gherkin =
      $bddTestData &&
      describeBddTest($bddTestData, $bddFileData, featureOf($uri, info, $checkRun.cwd), info)
    return attempt(new TestScenario($checkRun, info, expect, gherkin), use)
  }
  function context(
    { $bddContext, $checkScenario, $world, $uri }: Given,
    use: Use<BddContext>,
    info: TestInfo,
  ): Promise<void> {
    $checkScenario.adopt($world)
    watchSteps($bddContext, $checkScenario, featureOf($uri, info, $checkScenario.cwd))
    return use($bddContext)
  }
  return {
    $checkScenario: [$checkScenario, OURS],
    $bddContext: [context, { scope: 'test', box: true }],
    // A feature whose steps have a World of their own overrides this.
    $world: [({ world }: Given, use: Use<object>) => use(world), { scope: 'test', box: true }],
  }
}

/** A worker is replaced after each failed test, so a run has any number of them. */
async function takePart(
  options: CheckOptions | undefined,
  { workerIndex }: WorkerInfo,
  use: Use<Run>,
): Promise<void> {
  const readOptions = (): Options => runOptions(options, 'withCheck()')
  const run = new Run(planOfParent(), {
    worker: String(workerIndex),
    isShared: true,
    joins: true,
    readOptions,
  })
  setContext(run.session)
  run.begin()
  await use(run)
  run.end()
  if (run.late.count > 0)
    throw new CheckAssertionError(
      `${count(run.late.count, 'check')} failed after the end of a test`,
    )
}

async function attempt(scenario: TestScenario, use: Use<TestScenario>): Promise<void> {
  if (scenario.setupError) {
    scenario.noteHardError(scenario.setupError.message)
    scenario.end('FAILED')
    throw scenario.setupError
  }
  await use(scenario)
  await scenario.finish()
}
