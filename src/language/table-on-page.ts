// This file reads the locator or the elements that `check.table` is given.
import { asRows, asTexts, isOneTable, readElementTarget } from './paths/element-paths'
import type { PathTarget } from './paths/follow-path'

/**
 * Reads the rows of an HTML table. If the data table has one column, any other elements give the
 * list of their texts.
 */
export async function readListOnPage(
  { path, value }: PathTarget,
  hasOneColumn: boolean,
): Promise<PathTarget & { readonly isTable?: boolean }> {
  const target = await readElementTarget({ path: path || 'the element', value })
  const isTable = isOneTable(target) || !hasOneColumn
  const list = isTable ? asRows(target) : asTexts(target)
  return list.problem ? list : { ...list, path, isTable }
}
