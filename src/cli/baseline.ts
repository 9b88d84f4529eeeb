import { statSync } from 'node:fs'
import { type BaselineEntry, readBaseline, textOfBaseline } from '../baseline/baseline-file'
import { identityKey } from '../baseline/identity'
import { updateBaseline } from '../baseline/update'
import { warn } from '../format/terminal'
import { count, oneLine } from '../format/text'
import { observeLogs } from '../report/observe-run'
import { UsageError } from '../report/usage-error'
import { type CommandCall, logsOf, wrongCall } from './parse-call'
import { writeOutput } from './write-output'

export async function runBaseline(call: CommandCall): Promise<void> {
  const { out, prune } = call.flags
  const files = logsOf(call)
  if (out === undefined) throw wrongCall('name the baseline, as in: --out known-failures.json')
  const old = prune || statSync(out, { throwIfNoEntry: false })?.size ? entriesIn(out) : []
  const run = await observeLogs(files)
  const [gap] = run.logs.gaps
  if (gap) throw new UsageError(`no baseline is written from an unfinished run. ${gap}.`)
  if (!run.logs.hasIdentities) {
    throw new UsageError(
      'a log is of an earlier release, which does not tell all failures apart. Run the suite again.',
    )
  }
  const entries = updateBaseline(old, run, !prune)
  writeOutput(textOfBaseline(entries), out)

  const total = (all: readonly BaselineEntry[]): number =>
    all.reduce((sum, entry) => sum + entry.count, 0)
  const before = new Map(old.map((entry) => [identityKey(entry), entry.count]))
  const added = entries.reduce(
    (sum, entry) => sum + Math.max(entry.count - (before.get(identityKey(entry)) ?? 0), 0),
    0,
  )
  const dropped = total(old) + added - total(entries)
  console.log(
    `${oneLine(out)} lists ${count(total(entries), 'failure')}: ${added} added, ${dropped} dropped.`,
  )
  if (run.unlisted > 0) {
    warn(
      `${run.unlisted} more will still fail: hard errors, faults in a test, and critical or late failures are never listed.`,
    )
  }
}

function entriesIn(file: string): BaselineEntry[] {
  try {
    return readBaseline(file)
  } catch (error) {
    throw new UsageError(
      `cannot read the baseline ${file}: ${(error as Error).message}. Nothing was written.`,
    )
  }
}
