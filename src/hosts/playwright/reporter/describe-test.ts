// Describes a test as our fixture does, for the tests in which the fixture never ran.

import { existsSync, readFileSync } from 'node:fs'
import type { TestInfo } from '@playwright/test'
import type { FullConfig, TestCase } from '@playwright/test/reporter'
import type { ScenarioInfo } from '../../../format/failure'
import { relativeTo } from '../../../format/frames'
import type { Table } from '../../../format/mask/gherkin'
import { safely } from '../../../format/safely'
import { oneLine } from '../../../format/text'
import { type BddTest, describeBddTest, featureOf } from '../bdd-seam'
import type { FeatureFile } from '../feature-file'

export interface DescribedTest {
  /** The secrets in it are not masked yet. */
  readonly scenario: Omit<ScenarioInfo, 'attempt'>
  /** Returns the tables of the scenario, which show what else is secret. */
  readonly tables: () => Table[]
}

interface GeneratedSpec {
  readonly feature: FeatureFile
  readonly tests: readonly (BddTest & { readonly pwTestLine: number })[]
}

export class TestDescriber {
  private readonly specs = new Map<string, GeneratedSpec | undefined>()

  constructor(
    private readonly config: FullConfig,
    private readonly cwd: string,
  ) {}

  describe(test: TestCase, redact: readonly string[]): DescribedTest {
    // The first two titles are those of the root suite and of the project.
    const [, project, ...titlePath] = test.titlePath()
    const common = { slot: test.id, ...(project && { lane: oneLine(project) }) }
    const { file, line } = test.location
    if (!this.specs.has(file))
      this.specs.set(
        file,
        safely(() => this.readSpec(file)),
      )
    const spec = this.specs.get(file)
    const bddTest = spec?.tests.find(({ pwTestLine }) => pwTestLine === line)
    if (!spec || !bddTest) {
      const path = oneLine(relativeTo(this.cwd, file))
      const name = titlePath.slice(1).join(' › ')
      return { scenario: { name, feature: path, file: path, line, ...common }, tables: () => [] }
    }
    const { feature, tests } = spec
    const gherkin = describeBddTest(bddTest, tests, feature, { titlePath } as TestInfo)
    return {
      scenario: { ...gherkin.describe(redact), ...common },
      tables: () => [
        ...bddTest.steps.map((step) => feature.sourceOf('', step.gherkinStepLine).table?.() ?? []),
        feature.examplesAt(bddTest.pickleLine),
      ],
    }
  }

  /**
   * playwright-bdd writes the feature's path and the lines of its scenarios into each spec that it
   * generates. Returns undefined for any other file.
   */
  private readSpec(file: string): GeneratedSpec | undefined {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
    const uri = /^\/\/ Generated from: (.+)$/m.exec(text)?.[1]
    const data = /\/\/ bdd-data-start$(.*)^\]; \/\/ bdd-data-end/ms.exec(text)?.[1]
    if (!uri || !data) return undefined
    return {
      feature: featureOf(uri, { config: this.config } as TestInfo, this.cwd),
      tests: JSON.parse(`[${data.replace(/,\s*$/, '')}]`) as GeneratedSpec['tests'],
    }
  }
}
