/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
import type { Expect, TestInfo, TestType, WorkerInfo } from '@playwright/test'
import type { Checker } from '../../checker/checker'
import type { AnyWorld } from '../../collector/callbacks'
import { addResolver } from '../../collector/current'
import type { CheckOptions, Options } from '../../collector/options'
import { setLogContext } from '../../log/context'
import { runOptions } from '../../run/option-sources'
import { Run } from '../../run/run'
import {
  type BddContext,
  type BddTest,
  describeBddTest,
  featureOf,
  hasFixture,
  watchSteps,
} from './bdd-seam'
import { announceWorker, loadedOptions, planOfWorker } from './reporter/link'
import { TestScenario } from './test-scenario'
import { collectorOfTest, CheckWorker } from './worker'

/** The fixtures that `withCheck` adds. */
export interface CheckFixtures {
  /** The checker of the current test. */
  check: Checker
  /** The object that the ready-made steps read from, unless your steps have their own World. */
  world: AnyWorld
}

type Use<Value> = (value: Value) => Promise<void>

interface Fixtures {
  $checkRun: Run
  $checkScenario: TestScenario
  $bddContext: BddContext
  $bddTestData: BddTest | undefined
  $bddFileData: readonly BddTest[]
  $uri: string
  $world: object
  world: object
  page: object
}

/** Our fixtures always run, are hidden in the reports, and limit their own waiting. */
const INTERNAL_FIXTURE = { auto: true, box: true, timeout: 0 }

/** Without `scope`, an older Playwright takes the pair of function and options for the value. */
const HIDDEN_FIXTURE = { scope: 'test', box: true }

/**
 * Adds soft checks to the `test` of Playwright Test or of playwright-bdd.
 *
 * @param base - The `test` of `@playwright/test` or `playwright-bdd`, or one that extends it.
 * @param options - The options for all tests. `CHECK_` environment variables override them.
 * @returns A new `test` that has the fixtures `check` and `world`.
 *
 * @example
 * ```ts
 * import { test as base } from '@playwright/test'
 *
 * const test = withCheck(base, { logFile: 'session.jsonl' })
 *
 * test('the home page', async ({ page, check }) => {
 *   await page.goto('/')
 *   check.equal(await page.title(), 'Shop')
 * })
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
  loadedOptions.push(options)
  addResolver(collectorOfTest)
  const fixtures = {
    $checkRun: [
      ({}, use: Use<Run>, worker: WorkerInfo) => joinRun(options, worker, () => base.info(), use),
      { ...INTERNAL_FIXTURE, scope: 'worker' },
    ],
    $checkScenario: [
      ({ $checkRun }: Fixtures, use: Use<TestScenario>, info: TestInfo) =>
        runAttempt(new TestScenario($checkRun, info, base.expect, undefined), use),
      INTERNAL_FIXTURE,
    ],
    check: [
      ({ $checkScenario }: Fixtures, use: Use<Checker>) => use($checkScenario.checker),
      HIDDEN_FIXTURE,
    ],
    ...(!hasFixture(base, 'world') && {
      world: [({}, use: Use<object>) => use({}), HIDDEN_FIXTURE],
    }),
    ...(mayTakeScreenshots(options) &&
      hasFixture(base, 'page') && { page: [notePage, HIDDEN_FIXTURE] }),
    ...(hasFixture(base, '$bddContext') && bddFixtures(base.expect)),
  }
  return reserveFirstPlace(base).extend(fixtures as never) as never
}

/** The options are validated later, in the worker. */
function mayTakeScreenshots(options: CheckOptions | undefined): boolean {
  return Boolean(options?.screenshot || process.env.CHECK_SCREENSHOT)
}

/** We wrap the `page` fixture. To depend on it would start a browser for tests that need none. */
function notePage({ page, $checkScenario }: Fixtures, use: Use<object>): Promise<void> {
  $checkScenario.page = page
  return use(page)
}

/**
 * Makes our fixtures begin before the automatic fixtures of `base`, and end after them. Playwright
 * runs fixtures in the order of their first declaration, so we put empty ones in front.
 */
function reserveFirstPlace<Base extends object>(base: Base): Base {
  const empty = ({}, use: Use<undefined>): Promise<void> => use(undefined)
  const placeholders = {
    $checkRun: [empty, { ...INTERNAL_FIXTURE, scope: 'worker' }],
    $checkScenario: [empty, INTERNAL_FIXTURE],
  }
  try {
    const { mergeTests, test } = require('@playwright/test') as typeof import('@playwright/test')
    return mergeTests(test.extend(placeholders as never), base as never) as never
  } catch {
    // `base` comes from another copy of Playwright. A check in an earlier fixture then fails the run.
    return base
  }
}

function bddFixtures(expect: Expect): object {
  function $checkScenario(
    { $checkRun, $bddTestData, $bddFileData, $uri }: Fixtures,
    use: Use<TestScenario>,
    info: TestInfo,
  ): Promise<void> {
    const gherkin =
      $bddTestData &&
      describeBddTest($bddTestData, $bddFileData, featureOf($uri, info, $checkRun.cwd), info)
    return runAttempt(new TestScenario($checkRun, info, expect, gherkin), use)
  }
  function context(
    { $bddContext, $checkScenario, $world, $uri }: Fixtures,
    use: Use<BddContext>,
    info: TestInfo,
  ): Promise<void> {
    $checkScenario.setWorld($world)
    watchSteps($bddContext, $checkScenario, featureOf($uri, info, $checkScenario.cwd))
    return use($bddContext)
  }
  return {
    $checkScenario: [$checkScenario, INTERNAL_FIXTURE],
    $bddContext: [context, HIDDEN_FIXTURE],
    // A feature whose steps have their own World overrides this fixture.
    $world: [({ world }: Fixtures, use: Use<object>) => use(world), HIDDEN_FIXTURE],
  }
}

/**
 * Makes this worker join the run. Playwright replaces a worker after each failed test, so the
 * number of workers is not known in advance.
 */
async function joinRun(
  options: CheckOptions | undefined,
  workerInfo: WorkerInfo,
  readTestInfo: () => TestInfo,
  use: Use<Run>,
): Promise<void> {
  const readOptions = (): Options => runOptions(options, 'withCheck()')
  const run = new Run(planOfWorker(), {
    worker: String(workerInfo.workerIndex),
    isShared: true,
    logsJoin: true,
    readOptions,
  })
  setLogContext(run.session)
  const worker = new CheckWorker(run, run.begin(), workerInfo, readTestInfo)
  announceWorker(run, workerInfo.workerIndex)
  worker.begin()
  await use(run)
  await worker.end()
}

async function runAttempt(scenario: TestScenario, use: Use<TestScenario>): Promise<void> {
  if (scenario.setupError) {
    scenario.noteHardError(scenario.setupError.message)
    scenario.end('FAILED')
    throw scenario.setupError
  }
  await use(scenario)
  await scenario.finish()
}
