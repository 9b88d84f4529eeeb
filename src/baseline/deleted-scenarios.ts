import { existsSync } from 'node:fs'
import { REDACTED } from '../format/mask/secrets'
import { oneLine } from '../format/text'
import type { BaselineEntry } from './baseline-file'
import { type Gherkin, loadGherkin, readScenarios, type WrittenScenario } from './gherkin'
import { consistsOf } from './wildcards'

/** Finds out whether the scenario of an entry was deleted or renamed. In doubt, it was not. */
export class DeletedScenarios {
  /** Each of these says why we could not find out for some entries. */
  readonly obstacles = new Set<string>()
  private readonly isFolderOfRun: boolean
  private readonly scenariosByFile = new Map<string, WrittenScenario[] | undefined>()
  private gherkin: Gherkin | undefined

  constructor(filesOfRun: readonly string[]) {
    this.isFolderOfRun = filesOfRun.some((file) => existsSync(file))
  }

  has(entry: BaselineEntry): boolean {
    const { file, twin = 1 } = entry
    if (!this.isFolderOfRun) {
      this.obstacles.add('this folder has none of the feature files that ran')
      return false
    }
    if (!this.scenariosByFile.has(file)) this.scenariosByFile.set(file, this.read(file))
    const scenarios = this.scenariosByFile.get(file)
    return scenarios !== undefined && scenarios.filter(isScenarioOf(entry)).length < twin
  }

  private read(file: string): WrittenScenario[] | undefined {
    if (!existsSync(file)) return []
    // A plain Playwright test is not written in Gherkin.
    if (/\.[cm]?[jt]sx?$/.test(file)) return undefined
    try {
      this.gherkin ??= loadGherkin()
      return readScenarios(file, this.gherkin).map(({ names, example }) => ({
        names: names.map(normalise),
        example: normalise(example),
      }))
    } catch (error) {
      const [cause] = (error as Error).message.replace(/^Parser errors:\n/, '').split('\n')
      const what = this.gherkin ? `${file} does not parse` : 'the Gherkin parser cannot be loaded'
      this.obstacles.add(oneLine(`${what} (${cause})`))
      return undefined
    }
  }
}

/** Hosts differ in whether they keep the backslashes of a cell, so we compare without them. */
function normalise(text: string): string {
  return oneLine(text, Infinity).replaceAll('\\', '')
}

/** Splits a stored text at the places where something was masked or cut off. */
function knownParts(stored: string): string[] {
  const [start = '', ...rest] = stored.split('…')
  return [...start.split(REDACTED), ...(rest.length > 0 ? [''] : [])]
}

function isScenarioOf(entry: BaselineEntry): (scenario: WrittenScenario) => boolean {
  const name = knownParts(normalise(entry.scenario))
  const stored = normalise(entry.example ?? '')
  const parts = knownParts(stored)
  const cells = stored.replace(/….*/, '…').split(', ').map(knownParts)
  const isExample = (example: string): boolean => {
    // In format 1 the order of the columns counts.
    if (entry.v === 1) return consistsOf(example, parts)
    const written = example.split(', ')
    if (parts.length === 1 && written.length !== cells.length) return false
    return cells.every((cell) => written.some((text) => consistsOf(text, cell)))
  }
  return ({ names, example }) => names.some((text) => consistsOf(text, name)) && isExample(example)
}
