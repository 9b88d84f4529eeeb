import { inspect } from 'node:util'

/** Says why a cell cannot be read. It fails one check, and the other cells are still compared. */
export class CellError extends Error {}

/**
 * A workbook cell that holds an error such as `#DIV/0!`, or a formula that was never calculated.
 * For such a formula, `code` is empty.
 */
export class ErrorCell {
  constructor(readonly code: string) {}

  get error(): CellError {
    return new CellError(
      this.code
        ? `the workbook has the error ${this.code} in this cell`
        : 'the workbook has a formula with no stored result in this cell: open it in a spreadsheet, and save it',
    )
  }

  [inspect.custom](): string {
    return this.code || '=…'
  }
}
