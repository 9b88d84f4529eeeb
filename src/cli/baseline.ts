import { statSync } from 'node:fs'
import {
  type BaselineEntry,
  type BaselineFile,
  formatBaseline,
  readAndResolveBaseline,
  VERSION,
} from '../baseline/baseline-file'
import { DeletedScenarios } from '../baseline/deleted-scenarios'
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
  if (out === undefined)
    throw usageError('--out is missing. Name the baseline file, as in: --out known-failures.json')
  // A missing or empty file starts a new baseline. But --prune needs an existing one.
  const shouldRead = prune || statSync(out, { throwIfNoEntry: false })?.size
  const old = shouldRead ? readOldFile(out) : { entries: [], isFormat1: false }
  const { logs, attempts } = await observeLogs(files)
  // A gap is a sentence that says which part of the run is missing from the logs.
  const [gap] = logs.gaps
  if (gap) throw new UsageError(`the run is unfinished, so no baseline was written. ${gap}.`)
  // The failures of an older log match no entry of format 2, so those would all seem to be fixed.
  const isOlderLog = attempts.some(({ listable }) => listable.some(({ current }) => !current))
  if (!logs.hasIdentities || (isOlderLog && old.entries.some(({ v }) => v !== 1))) {
    throw new UsageError(
      'a log was written by an older version of cucumber-check, and has too little detail for a baseline. Run the suite again.',
    )
  }
  const deleted = new DeletedScenarios(attempts.flatMap(({ end }) => end?.file ?? []))
  const { entries, added } = updateBaseline(old.entries, attempts, {
    mayAdd: !prune,
    isDeleted: (entry) => deleted.has(entry),
  })
  writeOutput(formatBaseline(entries), out)

  for (const line of describeUpdate(oneLine(out), old, entries, added)) console.log(line)
  for (const obstacle of deleted.obstacles) {
    warn(`entries of deleted scenarios may remain, because ${obstacle}.`)
  }
  const stillFailing = attempts.reduce((sum, attempt) => sum + attempt.stillFailing, 0)
  if (stillFailing > 0) {
    warn(
      `${stillFailing} more will still fail: hard errors, faults in a test, and critical or late failures are never listed.`,
    )
  }
}

function readOldFile(file: string): BaselineFile {
  try {
    return readAndResolveBaseline(file)
  } catch (error) {
    throw new UsageError(
      `cannot read the baseline ${file}: ${(error as Error).message}. Nothing was written.`,
    )
  }
}

function describeUpdate(
  name: string,
  old: BaselineFile,
  entries: readonly BaselineEntry[],
  added: number,
): string[] {
  const total = (list: readonly BaselineEntry[]): number =>
    list.reduce((sum, entry) => sum + entry.count, 0)
  const dropped = Math.max(total(old.entries) + added - total(entries), 0)
  const inFormat1 = total(entries.filter(({ v }) => v === 1))
  const lines: string[] = []
  if (old.hadConflict) lines.push(`Resolved the merge conflict in ${name} by keeping both sides.`)
  if (old.isFormat1) lines.push(`Upgraded ${name} from format 1 to format ${VERSION}.`)
  lines.push(
    `${name} lists ${count(total(entries), 'failure')}: ${added} added, ${dropped} dropped.`,
  )
  if (inFormat1 > 0) {
    lines.push(
      `Still in format 1, and marked "v":1: ${count(inFormat1, 'failure')}. To upgrade them, run their steps with this version, and write the baseline again.`,
    )
  }
  return lines
}
