import { statSync } from 'node:fs'
import { type BaselineEntry, readBaseline, formatBaseline } from '../baseline/baseline-file'
import { format1Key } from '../baseline/format-1'
import { updateBaseline } from '../baseline/update'
import { warn } from '../format/terminal'
import { count, oneLine } from '../format/text'
import { observeLogs } from '../report/observe-run'
import { UsageError } from '../report/usage-error'
import { type CommandLine, requireLogFiles, usageError } from './parse-call'
import { writeOutput } from './write-output'

/** Runs `cucumber-check baseline`, which writes or updates the file of known failures. */
export async function runBaseline(commandLine: CommandLine): Promise<void> {
  const { out, prune } = commandLine.flags
  const files = requireLogFiles(commandLine)
  if (out === undefined) throw usageError('name the baseline, as in: --out known-failures.json')
  // A missing or empty file starts a new baseline. But --prune needs an existing one.
  const shouldRead = prune || statSync(out, { throwIfNoEntry: false })?.size
  const oldEntries = shouldRead ? readEntries(out) : []
  const run = await observeLogs(files)
  // A gap is a sentence that says which part of the run is missing from the logs.
  const [gap] = run.logs.gaps
  if (gap) throw new UsageError(`no baseline is written from an unfinished run. ${gap}.`)
  if (!run.logs.hasIdentities) {
    throw new UsageError(
      'a log is of an earlier release, which does not tell all failures apart. Run the suite again.',
    )
  }
  const entries = updateBaseline(oldEntries, run, !prune)
  writeOutput(formatBaseline(entries), out)

  const total = (list: readonly BaselineEntry[]): number =>
    list.reduce((sum, entry) => sum + entry.count, 0)
  const oldCounts = new Map(oldEntries.map((entry) => [format1Key(entry), entry.count]))
  const added = entries.reduce(
    (sum, entry) => sum + Math.max(entry.count - (oldCounts.get(format1Key(entry)) ?? 0), 0),
    0,
  )
  const dropped = total(oldEntries) + added - total(entries)
  console.log(
    `${oneLine(out)} lists ${count(total(entries), 'failure')}: ${added} added, ${dropped} dropped.`,
  )
  if (run.unlistableCount > 0) {
    warn(
      `${run.unlistableCount} more will still fail: hard errors, faults in a test, and critical or late failures are never listed.`,
    )
  }
}

function readEntries(file: string): BaselineEntry[] {
  try {
    return readBaseline(file)
  } catch (error) {
    throw new UsageError(
      `cannot read the baseline ${file}: ${(error as Error).message}. Nothing was written.`,
    )
  }
}
