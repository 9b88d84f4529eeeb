import { statSync } from 'node:fs'
import { Progress } from '../format/progress'
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { type ReadOptions, readLog } from './read-log'
import type { Report } from './report'
import { Tally } from './tally'

/** Smaller logs are read so quickly that nobody would see the progress. */
const MIN_BYTES_FOR_PROGRESS = 4 * 2 ** 20

/** This is the merged content of one or more logs. */
export interface Logs {
  readonly tally: Tally
  readonly logs: Report['logs']
  readonly gaps: readonly string[]
  readonly notes: readonly string[]
  /** This is false if an older release wrote a log, without all fields of a failure's identity. */
  readonly hasIdentities: boolean
}

export async function readLogs(files: readonly string[], options: ReadOptions): Promise<Logs> {
  const merged = {
    tally: new Tally(),
    logs: [] as Report['logs'][number][],
    gaps: [] as string[],
    notes: [] as string[],
    hasIdentities: true,
  }
  const filesByHash = new Map<string, string>()
  const progress = new Progress(
    'Reading the logs',
    files.reduce((sum, file) => sum + fileSize(file), 0),
    MIN_BYTES_FOR_PROGRESS,
  )
  for (const name of files) {
    const file = oneLine(name)
    const reading = readLog(name, { ...options, onBytes: (bytes) => progress.advance(bytes) })
    const { hash, runs, earlierFailedRuns } = await reading.finally(() => progress.clear())
    if (filesByHash.has(hash)) {
      for (const { run } of runs) run.listener?.onDiscard()
      warn(`${file} is the same log as ${filesByHash.get(hash)}, and counts once.`)
      continue
    }
    filesByHash.set(hash, file)
    for (const { run, gaps } of runs) {
      merged.tally.merge(run.tally)
      merged.hasIdentities &&= run.hasIdentities
      merged.logs.push({ file, startedAt: oneLine(run.startedAt), endedAt: oneLine(run.endedAt) })
      merged.gaps.push(...gaps.map((gap) => `${file}: ${gap}`))
    }
    if (runs.some(({ run }) => run.workers === 0)) {
      merged.notes.push(
        `${file}: only the workers wrote this log, so it does not show failures outside the workers. Check the runner's exit code too, or add cucumber-check/playwright-reporter (Playwright) or CheckService (WebdriverIO)`,
      )
    }
    if (earlierFailedRuns === 0) continue
    const earlierRuns =
      earlierFailedRuns === 1 ? 'an earlier run' : `${earlierFailedRuns} earlier runs`
    merged.notes.push(
      `${file}: ${earlierRuns} failed. Only the latest is shown; --all-runs merges them all`,
    )
  }
  // One empty shard is fine. It is a gap only if all the logs are empty.
  if (merged.tally.totals.size + merged.gaps.length === 0) {
    merged.gaps.push(`${merged.logs[0]?.file}: no scenario ran`)
  }
  return merged
}

function fileSize(file: string): number {
  try {
    return statSync(file).size
  } catch {
    // `readLines` will report why the file cannot be read.
    return 0
  }
}
