import type { ScenarioInfo } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { SecretNames } from '../format/mask/names'
import { REDACTED } from '../format/mask/secrets'
import { maskAndRender } from '../format/render'
import { keyOfScenario } from './identity'

/** A row of examples in one line. It tells the scenarios of an outline apart. */
export function formatExample([header = [], row = []]: Table, redact: readonly string[]): string {
  const names = SecretNames.of(redact)
  return header.map((name, at) => `${name}=${names?.hides(name) ? REDACTED : row[at]}`).join(', ')
}

/** Numbers the scenarios of a file that neither their names nor their examples tell apart. */
export class TwinCounter {
  private readonly seen = new Map<string, number>()

  constructor(private readonly redact: readonly string[]) {}

  /** As they are shown: masked, and cut short. */
  next(name: string, examples: Table): number {
    const [header = [], row = []] = examples
    const filled = header.reduce(
      (text, column, at) => text.replaceAll(`<${column}>`, () => row[at] ?? ''),
      name,
    )
    const scenario = {
      name: filled,
      example: formatExample(examples, this.redact),
      feature: '',
      file: '',
      line: 0,
      attempt: 1,
    }
    const key = keyOfScenario(
      maskAndRender({ scenario }, this.redact, () => [[], examples]).scenario as ScenarioInfo,
    )
    const number = (this.seen.get(key) ?? 0) + 1
    this.seen.set(key, number)
    return number
  }
}
