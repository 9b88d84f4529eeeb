import { type Row, Sheet } from './cells/sheet'
import { InputError } from './input-error'

/** Converts a Gherkin table to row objects. Its first row is the header. */
export function sheetOfTable([names = [], ...body]: string[][]): Row[] {
  checkHeader(names)
  const rows = body.map((cells) => Object.fromEntries(names.map((name, i) => [name, cells[i]])))
  return Sheet.register(names, rows, { isFile: false })
}

/**
 * Rejects headers that would lose data: a second column with the same name would hide the first.
 */
export function checkHeader(names: readonly string[]): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new InputError(`two columns have the header "${name}".`)
    seen.add(name)
  }
  if (names.includes('__proto__')) throw new InputError('no column can have the header __proto__.')
}
