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

/**
 * Reads data tables and examples from a feature file. playwright-bdd gives us only the line numbers
 * of a scenario and its steps.
 */
export class FeatureFile {
  readonly name: string
  private lines: string[] | undefined

  constructor(
    private readonly file: string,
    cwd: string,
  ) {
    this.name = oneLine(relativeTo(cwd, file))
  }

  /** Returns the header and the row if the line is a row of examples, or else an empty table. */
  examplesAt(line: number): Table {
    const rows = this.rowsFrom(line, -1)
    return rows[0]?.line === line ? [rows.at(-1)?.cells ?? [], rows[0].cells] : []
  }

  sourceOf(text: string, line: number): StepSource {
    const { name: file } = this
    return {
      frameName: '<step>',
      describe: () => ({ text, file, line }),
      table: () => this.rowsFrom(line + 1, 1).map(({ cells }) => cells),
      docString: () => this.docStringAfter(line),
      frame: (tableRow) => {
        const frameLine = this.rowsFrom(line + 1, 1)[tableRow ?? -1]?.line ?? line
        return {
          file,
          line: frameLine,
          name: '<step>',
          source: sourceLine(this.file, frameLine).replace(/ {2,}/g, ' '),
        }
      },
    }
  }

  private readLines(): string[] {
    this.lines ??= existsSync(this.file) ? readFileSync(this.file, 'utf8').split(/\r\n?|\n/) : []
    return this.lines
  }

  private docStringAfter(line: number): string | undefined {
    const rest = this.readLines().slice(line).join('\n')
    return /^(?:[ \t]*(?:#.*)?\n)*[ \t]*("""|```).*\n([^]*?)^[ \t]*\1/my.exec(rest)?.[2]
  }

  /**
   * Reads table rows upwards (-1) or downwards (1), until a line that is not a row, a comment or
   * blank. Line numbers start at 1.
   */
  private rowsFrom(firstLine: number, direction: 1 | -1): TableRow[] {
    const lines = this.readLines()
    const rows: TableRow[] = []
    for (let line = firstLine; line >= 1 && line <= lines.length; line += direction) {
      const text = lines[line - 1] as string
      if (!/^\s*([|#]|$)/.test(text)) break
      const [indent, ...cells] = text.split(/(?<!\\)\|/)
      if (indent?.trim() === '' && cells.length > 1) {
        rows.push({ line, cells: cells.slice(0, -1).map((cell) => cell.trim()) })
      }
    }
    return rows
  }
}
