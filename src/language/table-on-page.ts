// This file reads the locator or the elements that `check.table` is given.
import { readElements } from '../adapters/elements'
import { rowsOfTable } from '../adapters/html-table'
import type { PathTarget } from './paths/follow-path'

/**
 * Reads the rows of an HTML table. If the data table has one column, any other elements give the
 * list of their texts.
 */
export async function readListOnPage(
  { path, value: source }: PathTarget,
  hasOneColumn: boolean,
): Promise<PathTarget & { readonly isTable?: boolean }> {
  const withProblem = (problem: string): PathTarget => ({
    path: path || 'the element',
    value: undefined,
    problem,
  })
  try {
    const { matches } = await readElements(source)
    const states = matches.map(({ state }) => state)
    const [first] = states
    if (!first) return withProblem('does not exist: no element on the page matches it')
    if (states.length === 1 && (first.sections || !hasOneColumn)) {
      return { path, value: rowsOfTable(first), isTable: true }
    }
    if (!hasOneColumn) throw new Error(`it matches ${states.length} elements, and one is needed`)
    const texts = states.map(({ text }) => text)
    if (texts.includes(undefined)) throw new Error('one of its elements shows no text to compare')
    return { path, value: texts }
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
    return withProblem(`cannot be read: ${cause}`)
  }
}
