import { statSync } from 'node:fs'
import { Progress } from '../format/progress'
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { type LogReading, readLog } from './read-log'
import type { Report } from './report'
import { Tally } from './tally'

/** What several logs hold together. */
export interface Logs {
  readonly tally: Tally
  readonly logs: Report['logs']
  readonly gaps: readonly string[]
  readonly notes: readonly string[]
  /** False if a run was logged by a release that said less of each failure. */
  readonly hasIdentities: boolean
}

export async function readLogs(files: readonly string[], reading: LogReading): Promise<Logs> {
  const all = {
    tally: new Tally(),
    logs: [] as Report['logs'][number][],
    gaps: [] as string[],
    notes: [] as string[],
    hasIdentities: true,
  }
  const known = new Map<string, string>()
  const progress = new Progress(
    'Reading the logs',
    files.reduce((sum, file) => sum + bytesIn(file), 0),
    LEAST_BYTES,
  )
  for (const name of files) {
    const file = oneLine(name)
    const read = readLog(name, { ...reading, onBytes: (amount) => progress.advance(amount) })
    const { digest, runs, earlierFailed } = await read.finally(() => progress.clear())
    if (known.has(digest)) {
      for (const { run } of runs) run.watch?.drop()
      warn(`${file} is the same log as ${known.get(digest)}, and counts once.`)
      continue
    }
    known.set(digest, file)
    for (const { run, gaps } of runs) {
      all.tally.absorb(run.tally)
      all.hasIdentities &&= run.hasIdentities
      all.logs.push({ file, startedAt: oneLine(run.startedAt), endedAt: oneLine(run.endedAt) })
      all.gaps.push(...gaps.map((gap) => `${file}: ${gap}`))
    }
    if (runs.some(({ run }) => run.workers === 0)) {
      all.notes.push(
        `${file}: the workers alone wrote this log, so what failed outside them is not in it. Heed the runner's exit code too`,
      )
    }
    if (earlierFailed === 0) continue
    const which = earlierFailed === 1 ? 'an earlier run' : `${earlierFailed} earlier runs`
    all.notes.push(`${file}: ${which} failed. Only the latest is shown; --all-runs merges them all`)
  }
  // An empty shard is no gap, as long as another is not empty.
  if (all.tally.totals.size + all.gaps.length === 0)
    all.gaps.push(`${all.logs[0]?.file}: no scenario ran`)
  return all
}

/** Smaller logs are read before anyone could see a percentage. */
const LEAST_BYTES = 4 * 2 ** 20

function bytesIn(file: string): number {
  try {
    return statSync(file).size
  } catch {
    // The reader will say what is wrong with it.
    return 0
  }
}
