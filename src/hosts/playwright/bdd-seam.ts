// All that touches the insides of playwright-bdd. Where they are not as we know them, steps stay
// green and `@soft` is hard, but the verdict still fails the test.
import { existsSync } from 'node:fs'
import path from 'node:path'
import type { TestInfo } from '@playwright/test'
import { formatExample } from '../../baseline/twins'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { plainSource } from '../../collector/step'
import type { Table } from '../../format/mask/gherkin'
import { oneLine } from '../../format/text'
import { rankOfStep, type Sentence } from '../../language/sentence'
import { FeatureFile } from './feature-file'
import type { TestScenario } from './test-scenario'

export interface BddTest {
  readonly pickleLine: number
  readonly tags: readonly string[]
  readonly steps: readonly {
    readonly pwStepLine: number
    readonly gherkinStepLine: number
    readonly keywordType?: string
    readonly textWithKeyword: string
    readonly isBg?: boolean
  }[]
}

type RunStep = (
  title: string,
  body: (...args: unknown[]) => unknown,
  options?: object,
) => Promise<unknown>

export interface BddContext {
  test: { step: RunStep }
  readonly stepIndex: number
  readonly bddTestData: BddTest
}

/** Whether a `test` has a fixture. To depend on one that it lacks would be an error. */
export function hasFixture(test: object, name: string): boolean {
  return Object.getOwnPropertySymbols(test).some((key) => {
    const { fixtures } = (Reflect.get(test, key) ?? {}) as { fixtures?: { fixtures: object }[] }
    return Array.isArray(fixtures) && fixtures.some((set) => name in set.fixtures)
  })
}

export function featureOf(uri: string, { config }: TestInfo, cwd: string): FeatureFile {
  return new FeatureFile(
    path.resolve(config.configFile ? path.dirname(config.configFile) : cwd, uri),
    cwd,
  )
}

export function describeBddTest(
  test: BddTest,
  all: readonly BddTest[],
  feature: FeatureFile,
  { titlePath }: TestInfo,
): NonNullable<TestScenario['gherkin']> {
  const examples = (): Table => feature.examplesAt(test.pickleLine)
  const outlineOf = ({ steps }: BddTest): number | undefined => steps.at(-1)?.gherkinStepLine
  return {
    tags: test.tags,
    stepCount: test.steps.length,
    examples,
    describe(redact) {
      const exampleOf = ({ pickleLine }: BddTest): string =>
        formatExample(feature.examplesAt(pickleLine), redact)
      const example = exampleOf(test)
      // Playwright lets no two tests have one name, so only examples can be twins.
      const twin = all.filter(
        (one) =>
          one.pickleLine <= test.pickleLine &&
          outlineOf(one) === outlineOf(test) &&
          exampleOf(one) === example,
      ).length
      return {
        name: titlePath.slice(2, example ? -1 : undefined).join(' › '),
        feature: oneLine(titlePath[1] ?? ''),
        file: feature.name,
        line: test.pickleLine,
        ...(example && { example }),
        ...(example && twin > 1 && { twin }),
      }
    },
  }
}

/** playwright-bdd runs each step and hook through `test.step` of its context. We get inside that. */
export function watchSteps(
  context: BddContext,
  scenario: TestScenario,
  feature: FeatureFile,
): void {
  const { test, bddTestData } = context
  const { steps } = bddTestData
  let [begun, isInside] = [-1, false]

  const step: RunStep = async (title, body, options) => {
    const own = context.stepIndex > begun ? steps[(begun = context.stepIndex)] : undefined
    if (isInside && !own) return test.step(title, body, options)
    const { stop } = scenario.collector
    // The user's code has caught the stop.
    if (own && stop) throw new CheckAssertionError(stop.reason)
    if (!own && begun >= 0 && scenario.isBusy) await scenario.settle()
    const source = own
      ? feature.sourceOf(own.textWithKeyword, own.gherkinStepLine)
      : plainSource(oneLine(title))
    // A Background is left out once the test has an error, so nothing before one may turn red.
    const ahead = steps.slice(begun + 1).filter(({ isBg }) => isBg)
    const mayRedden = ahead.every(
      ({ pwStepLine }, at) => own && pwStepLine === own.pwStepLine + at + 1,
    )
    const kind = { isThen: own?.keywordType === 'Outcome', mayRedden }
    isInside = true
    try {
      return await test.step(
        title,
        (...args) => scenario.runStep(source, kind, () => body(...args)),
        options,
      )
    } finally {
      isInside = false
      // What nobody awaited may need the page, which is closed before the verdict.
      if (own && begun === steps.length - 1 && scenario.isBusy) await scenario.settle()
    }
  }
  context.test = new Proxy(test, {
    get: (target, key) =>
      key === 'step' ? Object.assign(step, target.step) : (Reflect.get(target, key) as unknown),
  })
}

interface BddDefinition {
  readonly pattern: unknown
  readonly tagsExpression?: unknown
  matchStepText(text: string): unknown
}

/** Lets a step of the user's win over the sentence that was defined last. */
export function yieldInBdd(sentence: Sentence, all: readonly Sentence[]): void {
  const file = path.join(path.dirname(require.resolve('playwright-bdd')), 'steps/stepRegistry.js')
  const { stepDefinitions = [] } = (existsSync(file) ? require(file) : {}) as {
    stepDefinitions?: BddDefinition[]
  }
  const own = stepDefinitions.at(-1)
  if (own?.pattern !== sentence.pattern) return
  const match = own.matchStepText.bind(own)
  // One that is bound to tags wins where they apply, without us.
  const isAbove = (other: BddDefinition): boolean =>
    !other.tagsExpression &&
    rankOfStep(all.find(({ pattern }) => pattern === other.pattern)) > rankOfStep(sentence)
  own.matchStepText = (text) => {
    const found = match(text)
    return found && stepDefinitions.some((other) => isAbove(other) && other.matchStepText(text))
      ? undefined
      : found
  }
}
