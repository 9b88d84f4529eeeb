import { oneLine } from '../format/text'
import { warn } from '../format/terminal'
import { buildReport, type LogSummary } from './build-report'
import { Progress } from './progress'
import { readLog } from './read-log'
import type { Report } from './report'
import { Tally } from './tally'

/** Merges the latest run of each log. */
export async function readReport(files: readonly string[]): Promise<Report> {
  const tally = new Tally()
  const logs = new Map<string, LogSummary>()
  const progress = new Progress(files)
  for (const file of files) {
    const reading = readLog(file, (amount) => progress.advance(amount))
    const { digest, run, gaps } = await reading.finally(() => progress.clear())
    const twin = logs.get(digest)
    if (twin) {
      warn(oneLine(`${file} is the same log as ${twin.file}, and counts once.`))
      continue
    }
    tally.absorb(run.tally)
    logs.set(digest, { file, gaps, startedAt: run.startedAt, endedAt: run.endedAt })
  }
  return buildReport(tally, [...logs.values()])
}
