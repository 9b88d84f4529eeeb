// This file has the code that uses the internals of playwright-bdd. If they are not as we expect,
// steps stay green and `@soft` has no effect, but the verdict still fails the test.

import { existsSync } from 'node:fs'
import path from 'node:path'
import type { TestInfo } from '@playwright/test'
import { formatExample } from '../../baseline/twins'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { plainSource } from '../../collector/step'
import type { Table } from '../../format/mask/gherkin'
import { oneLine } from '../../format/text'
import { rankOfStep, type Sentence } from '../../language/sentence'
import type { Expression, Subject } from '../../language/subject'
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

/** Tells whether `test` has a fixture. Playwright throws if we depend on one that is missing. */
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
  testsInFile: readonly BddTest[],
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
      // Twins are scenarios with the same name and the same example. Playwright does not allow two
      // tests with the same name, so only the rows of one outline can be twins.
      const twin = testsInFile.filter(
        (other) =>
          other.pickleLine <= test.pickleLine &&
          outlineOf(other) === outlineOf(test) &&
          exampleOf(other) === example,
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

/**
 * Makes each step and hook run through `scenario.runStep`. playwright-bdd runs them with
 * `context.test.step`, so we replace that function.
 */
export function watchSteps(
  context: BddContext,
  scenario: TestScenario,
  feature: FeatureFile,
): void {
  const { test, bddTestData } = context
  const { steps } = bddTestData
  let currentIndex = -1
  let isInsideStep = false

  const step: RunStep = async (title, body, options) => {
    // `bddStep` is undefined for a hook, and for a `test.step` that is nested in a step.
    const isNewStep = context.stepIndex > currentIndex
    if (isNewStep) currentIndex = context.stepIndex
    const bddStep = isNewStep ? steps[currentIndex] : undefined
    if (isInsideStep && !bddStep) return test.step(title, body, options)
    const { stop } = scenario.collector
    // We threw an error to stop the scenario, but the user's code caught it. We throw it again.
    if (bddStep && stop) throw new CheckAssertionError(stop.reason)
    if (!bddStep && currentIndex >= 0 && scenario.hasPendingWork) await scenario.awaitPendingWork()
    const source = bddStep
      ? feature.sourceOf(bddStep.textWithKeyword, bddStep.gherkinStepLine)
      : plainSource(oneLine(title))
    // Playwright skips a Background once the test has an error. So a step may turn red only if all
    // remaining Background steps follow it directly, which means that they are in its Background.
    const backgroundAhead = steps.slice(currentIndex + 1).filter(({ isBg }) => isBg)
    const mayTurnRed = backgroundAhead.every(
      ({ pwStepLine }, index) => bddStep && pwStepLine === bddStep.pwStepLine + index + 1,
    )
    const stepOptions = { isThen: bddStep?.keywordType === 'Outcome', mayTurnRed }
    isInsideStep = true
    try {
      return await test.step(
        title,
        (...args) => scenario.runStep(source, stepOptions, () => body(...args)),
        options,
      )
    } finally {
      isInsideStep = false
      // A block that nobody awaited may need the page, which is closed before the verdict.
      if (bddStep && currentIndex === steps.length - 1 && scenario.hasPendingWork) {
        await scenario.awaitPendingWork()
      }
    }
  }
  context.test = new Proxy(test, {
    get: (target, key) =>
      key === 'step' ? Object.assign(step, target.step) : (Reflect.get(target, key) as unknown),
  })
}

interface BddDefinition {
  readonly pattern: unknown
  readonly expression: Expression
  readonly options?: { location?: object }
  readonly tagsExpression?: unknown
  matchStepText(text: string): unknown
  buildTagsExpression?(): void
}

const ourSteps = new WeakMap<BddDefinition, Sentence | 'subject'>()

function allDefinitions(): readonly BddDefinition[] {
  const file = path.join(path.dirname(require.resolve('playwright-bdd')), 'steps/stepRegistry.js')
  const registry = (existsSync(file) ? require(file) : {}) as { stepDefinitions?: BddDefinition[] }
  return registry.stepDefinitions ?? []
}

/** Adjusts the definition that was just made for a sentence. */
export function adjustSentence(sentence: Sentence): void {
  const definition = allDefinitions().at(-1)
  if (definition?.pattern === sentence.pattern) preferUserSteps(definition, sentence)
}

/** Makes the definition that was just made for the words of a subject take every expectation. */
export function adjustSubject(subject: Subject): void {
  const definition = allDefinitions().at(-1)
  if (definition?.pattern !== subject.words) {
    throw new Error('cucumber-check: softThen does not support this version of playwright-bdd.')
  }
  Reflect.defineProperty(definition, 'patternString', { value: subject.title })
  if (definition.options && subject.place) {
    definition.options.location = { ...subject.place, column: 1 }
    // playwright-bdd takes tags from the path of the file that defines a step.
    definition.buildTagsExpression?.()
  }
  const originalMatch = definition.matchStepText.bind(definition)
  let isExtended = false
  definition.matchStepText = (text) => {
    // The expression can be read only after all parameter types have been defined.
    if (!isExtended) subject.extend(definition.expression)
    isExtended = true
    return originalMatch(text)
  }
  preferUserSteps(definition, 'subject')
}

/**
 * Makes one of our definitions give way to a definition with a higher rank, such as the user's own
 * step. Otherwise a step that matches both would be ambiguous.
 */
function preferUserSteps(definition: BddDefinition, step: Sentence | 'subject'): void {
  ourSteps.set(definition, step)
  const definitions = allDefinitions()
  const originalMatch = definition.matchStepText.bind(definition)
  // playwright-bdd itself prefers a definition with tags where they apply, so we ignore those.
  const ranksHigher = (other: BddDefinition): boolean =>
    !other.tagsExpression && rankOfStep(ourSteps.get(other)) > rankOfStep(step)
  definition.matchStepText = (text) => {
    const match = originalMatch(text)
    const isOverridden =
      match && definitions.some((other) => ranksHigher(other) && other.matchStepText(text))
    return isOverridden ? undefined : match
  }
}
