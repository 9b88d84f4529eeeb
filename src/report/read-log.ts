import { count, oneLine } from '../format/text'
import type { LogRecord } from '../log/records'
import { LoggedRun, type Watcher } from './logged-run'
import { parseRecord } from './parse-record'
import { readLines } from './read-lines'
import { UsageError } from './usage-error'

export interface ReadRun {
  readonly run: LoggedRun
  /** Why the run may have had failures that are not in its tally. */
  readonly gaps: readonly string[]
}

export interface Log {
  readonly digest: string
  /** The latest alone, unless all were asked for. */
  readonly runs: readonly ReadRun[]
  /** How many of the runs that are left out had a failure or an error. */
  readonly earlierFailed: number
}

export interface LogReading {
  readonly allRuns?: boolean
  readonly watcher?: Watcher
  readonly onBytes?: (amount: number) => void
}

interface Part {
  readonly run: LoggedRun
  damaged: number
  firstDamaged: number
  isShared: boolean
}

/** Reads a log in one pass. */
export async function readLog(
  file: string,
  { allRuns, onBytes, watcher }: LogReading,
): Promise<Log> {
  const parts = new Map<string | undefined, Part>()
  const leftOut = new Set<string | undefined>()
  let latest: Part | undefined
  let earlierFailed = 0
  let hasText = false

  function begin({ run: id, time }: LogRecord): Part {
    if (latest && !allRuns) {
      latest.run.close()
      latest.run.watch?.drop()
      if (latest.run.hasFailed) earlierFailed++
      leftOut.add(latest.run.id)
      parts.clear()
    }
    latest = {
      run: new LoggedRun(id, time, file, watcher),
      damaged: 0,
      firstDamaged: 0,
      isShared: false,
    }
    parts.set(id, latest)
    return latest
  }

  function take(line: string, number: number): void {
    if (line.trim() === '') return
    const record = parseRecord(line)
    hasText = true
    if (record?.run !== undefined && leftOut.has(record.run)) (latest as Part).isShared = true
    else if (record)
      ((record.run === undefined ? latest : parts.get(record.run)) ?? begin(record)).run.take(
        record,
        number,
      )
    else if (latest) {
      latest.damaged++
      latest.firstDamaged ||= number
    } else if (/^--- \d{4}-/.test(line)) {
      throw new UsageError('it is a text log. Add a path that ends in .jsonl to logFile.')
    }
  }

  const digest = await readLines(file, take, onBytes ?? (() => undefined))
  if (!latest) {
    throw new UsageError(
      `cannot read ${file}: ${hasText ? 'it is not a JSON Lines session log' : 'it is empty'}.`,
    )
  }
  return { digest, earlierFailed, runs: [...parts.values()].map(finish) }
}

function finish({ run, damaged, firstDamaged, isShared }: Part): ReadRun {
  run.close()
  const others = damaged > 1 ? ` and ${count(damaged - 1, 'more line')} are` : ' is'
  const gaps = [
    run.workers === undefined && 'the start of the run is not logged, so its end is unknown',
    run.ends < (run.workers ?? 0) + run.joins && 'the run did not finish',
    // From Cucumber 13 on, AfterAll hooks run after a failed BeforeAll hook, and log the end.
    run.ends > 0 &&
      run.tally.totals.size === 0 &&
      run.planned !== 0 &&
      'no scenario ran; a BeforeAll hook may have failed',
    ...[...run.breaks].map((reason) => oneLine(reason)),
    damaged > 0 && `line ${firstDamaged}${others} cut or damaged, and left out`,
    run.missing > 0 && `the log lacks ${count(run.missing, 'failure')} that its scenarios count`,
    isShared && 'another run wrote to it at the same time, and is left out; give each its own log',
  ]
  return { run, gaps: gaps.filter((gap) => typeof gap === 'string') }
}
