import type { ScenarioInfo } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { SecretNames } from '../format/mask/names'
import { REDACTED } from '../format/mask/secrets'
import { onFirstUse } from '../format/on-first-use'
import { format1ScenarioKeyOfInfo } from './format-1'

const render = onFirstUse(() => require('../format/render') as typeof import('../format/render'))

/**
 * Formats an example row as one line, such as `country=NL, total=42`, with secret columns masked.
 * This text tells the scenarios of an outline apart.
 */
export function formatExample([header = [], row = []]: Table, redact: readonly string[]): string {
  const secrets = SecretNames.of(redact)
  return header
    .map((name, index) => `${name}=${secrets?.matches(name) ? REDACTED : row[index]}`)
    .join(', ')
}

/**
 * Twins are scenarios in one file that have the same name and the same example. This class numbers
 * them from 1, so that a baseline can tell them apart. The number is stored in the field `twin`.
 */
export class TwinCounter {
  private readonly counts = new Map<string, number>()

  constructor(private readonly redact: readonly string[]) {}

  /**
   * Returns the number of the next scenario in the file. We compare names and examples after they
   * are masked and shortened, because that is how they are stored.
   */
  next(name: string, examples: Table): number {
    const [header = [], row = []] = examples
    const filledName = header.reduce(
      (text, column, index) => text.replaceAll(`<${column}>`, () => row[index] ?? ''),
      name,
    )
    const scenario = {
      name: filledName,
      example: formatExample(examples, this.redact),
      feature: '',
      file: '',
      line: 0,
      attempt: 1,
    }
    const rendered = render().maskAndRender({ scenario }, this.redact, () => [[], examples])
    const key = format1ScenarioKeyOfInfo(rendered.scenario as ScenarioInfo)
    const twin = (this.counts.get(key) ?? 0) + 1
    this.counts.set(key, twin)
    return twin
  }
}
