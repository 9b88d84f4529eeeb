import { count } from '../format/text'
import { CallError } from './call-error'
import { LoggedRun } from './logged-run'
import { parseRecord } from './parse-record'
import { readLines } from './read-lines'

export interface Log {
  readonly digest: string
  readonly run: LoggedRun
  /** Why the run may have had failures that are not in its tally. */
  readonly gaps: readonly string[]
}

/** Reads the latest run of a log, in one pass. */
export async function readLog(file: string, onBytes: (amount: number) => void): Promise<Log> {
  const earlier = new Set<string | undefined>()
  let run: LoggedRun | undefined
  let damaged = { first: 0, count: 0 }
  let isShared = false

  function take(line: string, number: number): void {
    if (line.trim() === '') return
    const record = parseRecord(line)
    if (!record) {
      if (!run && /^--- \d{4}-/.test(line)) {
        throw new CallError('it is a text log. Add a path that ends in .jsonl to logFile.')
      }
      damaged = { first: damaged.first || number, count: damaged.count + 1 }
    } else if (record.run !== undefined && earlier.has(record.run)) {
      isShared = true
    } else {
      if (!run || (record.run !== undefined && record.run !== run.id)) {
        earlier.add(run?.id)
        run = new LoggedRun(record.run, record.time)
        damaged = { first: 0, count: 0 }
        isShared = false
      }
      run.take(record)
    }
  }

  const digest = await readLines(file, take, onBytes)
  if (!run) {
    const cause = damaged.count > 0 ? 'it is not a JSON Lines session log' : 'it is empty'
    throw new CallError(`cannot read ${file}: ${cause}.`)
  }
  run.close()
  const others = damaged.count > 1 ? ` and ${count(damaged.count - 1, 'more line')} are` : ' is'
  const gaps = [
    run.workers === undefined && 'the start of the run is not logged, so its end is unknown',
    run.ends < (run.workers ?? 0) && 'the run did not finish',
    // From Cucumber 13 on, AfterAll hooks run after a failed BeforeAll hook, and log the end.
    run.ends > 0 &&
      run.tally.totals.size === 0 &&
      'no scenario ran; a BeforeAll hook may have failed',
    damaged.count > 0 && `line ${damaged.first}${others} cut or damaged, and left out`,
    run.missing > 0 && `the log lacks ${count(run.missing, 'failure')} that its scenarios count`,
    isShared && 'another run wrote to it at the same time, and is left out; give each its own log',
  ]
  return { digest, run, gaps: gaps.filter((gap) => typeof gap === 'string') }
}
