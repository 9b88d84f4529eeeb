import { existsSync, readFileSync } from 'node:fs'
import type { StepSource } from '../../collector/step'
import { relativeTo } from '../../format/frames'
import type { Table } from '../../format/mask/gherkin'
import { sourceLine } from '../../format/source-line'
import { oneLine } from '../../format/text'

interface TableRow {
  readonly line: number
  readonly cells: string[]
}

/** playwright-bdd tells the lines of a scenario and of its steps. Their tables are read from the file. */
export class FeatureFile {
  readonly name: string
  private all: string[] | undefined

  constructor(
    private readonly file: string,
    cwd: string,
  ) {
    this.name = oneLine(relativeTo(cwd, file))
  }

  /** The header and the row, if the line is a row of examples. */
  examplesAt(line: number): Table {
    const above = this.rowsFrom(line, -1)
    return above[0]?.line === line ? [above.at(-1)?.cells ?? [], above[0].cells] : []
  }

  sourceOf(text: string, line: number): StepSource {
    const { name: file } = this
    return {
      frameName: '<step>',
      describe: () => ({ text, file, line }),
      table: () => this.rowsFrom(line + 1, 1).map(({ cells }) => cells),
      frame: (tableRow) => {
        const at = this.rowsFrom(line + 1, 1)[tableRow ?? -1]?.line ?? line
        return {
          file,
          line: at,
          name: '<step>',
          source: sourceLine(this.file, at).replace(/ {2,}/g, ' '),
        }
      },
    }
  }

  private rowsFrom(first: number, step: 1 | -1): TableRow[] {
    const lines = (this.all ??= existsSync(this.file)
      ? readFileSync(this.file, 'utf8').split(/\r\n?|\n/)
      : [])
    const rows: TableRow[] = []
    for (let line = first; /^\s*([|#]|$)/.test(lines[line - 1] ?? 'end'); line += step) {
      const [margin, ...cells] = (lines[line - 1] as string).split(/(?<!\\)\|/)
      if (margin?.trim() === '' && cells.length > 1)
        rows.push({ line, cells: cells.slice(0, -1).map((cell) => cell.trim()) })
    }
    return rows
  }
}
