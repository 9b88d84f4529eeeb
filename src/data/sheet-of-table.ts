import { type Row, Sheet } from './cells/sheet'
import { InputError } from './input-error'

export function sheetOfTable([names = [], ...body]: string[][]): Row[] {
  checkHeader(names)
  const rows = body.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])))
  return Sheet.hold(names, rows, { isFile: false })
}

/** A second column of one name would hide the first. */
export function checkHeader(names: readonly string[]): void {
  const double = names.find((name, at) => names.indexOf(name) !== at)
  if (double !== undefined) throw new InputError(`two columns have the header "${double}".`)
  if (names.includes('__proto__')) throw new InputError('no column can have the header __proto__.')
}
