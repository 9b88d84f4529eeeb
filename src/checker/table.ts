// This file runs `check.table` and records its results. It is loaded at the first use.
import { isElementSource } from '../adapters/elements'
import { isFailing } from '../checks/mismatch'
import { type Call, recordAll } from '../collector/call'
import { mergeNotes } from '../collector/note'
import { withTimeZone } from '../data/cells/time-zone'
import { InputError } from '../data/input-error'
import { cellsOf, evaluateTable } from '../language/check-table'
import type { LocatedResult } from '../language/result'
import { isPromiseLike, MISSING_AWAIT } from '../values/kinds'

/** Checks a value against a table. The note of `call` holds the options. */
export function checkTable(
  call: Call,
  actual: unknown,
  table: unknown,
): boolean | Promise<boolean> {
  // An element of WebdriverIO or Selenium may also be a promise.
  if (isPromiseLike(actual) && !isElementSource(actual)) return call.failAsMisuse(MISSING_AWAIT)
  let isInFeature = false
  return call.runThen(
    () => {
      const cells = cellsOf(table)
      isInFeature = isTableOfStep(cells, call)
      const { options, host } = call.collector
      return withTimeZone(options.timeZone, () =>
        evaluateTable(actual, cells, call.note, host.world),
      )
    },
    (results) =>
      (results as LocatedResult[])
        .map((result) => recordResult(call, result, isInFeature))
        .every(Boolean),
    (error) =>
      error instanceof InputError
        ? call.failAsMisuse(error.message.replace(/\.$/, ''))
        : call.failWithError(error),
  )
}

/** Returns false for a table that was made or changed in code. Its rows are not in the feature. */
function isTableOfStep(cells: string[][], { scope }: Call): boolean {
  const written = scope.step.source.table?.() ?? []
  // A written cell may still hold the `<name>` of an example, or an escape.
  const isSame = (cell: string, text = ''): boolean => cell === text || /[<\\]/.test(text)
  return (
    written.length === cells.length &&
    cells.every((row, index) => row.every((cell, at) => isSame(cell, written[index]?.[at])))
  )
}

function recordResult(whole: Call, result: LocatedResult, isInFeature: boolean): boolean {
  const mismatches = [...result.mismatches]
  const call = whole.within(whole.scope)
  // Without frames in code, a failure is located at its row in the feature file.
  if (isInFeature) call.sites = []
  if (mismatches.length > 0) call.hiddenSites = whole.captureSites()
  call.place = result.place
  call.note = mergeNotes(whole.note, {
    ...result.note,
    tableRow: isInFeature ? result.note.tableRow : undefined,
    // The call's own `xfail` is about the whole table, so one row that passes is not unexpected.
    xfail: result.note.xfail ?? (mismatches.some(isFailing) ? undefined : false),
  })
  return recordAll(call, mismatches, (error) => call.failWithError(error))
}
