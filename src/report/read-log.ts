import { count, oneLine } from '../format/text'
import type { LogRecord } from '../log/records'
import { LoggedRun, type ListenerFactory } from './logged-run'
import { parseRecord } from './parse-record'
import { readLines } from './read-lines'
import { UsageError } from './usage-error'

export interface RunResult {
  readonly run: LoggedRun
  /** Each gap is a reason why the run may have had failures that are not in its tally. */
  readonly gaps: readonly string[]
}

export interface Log {
  /** The hash of the file's bytes shows whether the same log was given twice. */
  readonly hash: string
  /** This holds only the latest run, unless `allRuns` is set. */
  readonly runs: readonly RunResult[]
  /** This counts the ignored earlier runs that had a failure or an error. */
  readonly earlierFailedRuns: number
}

export interface ReadOptions {
  readonly allRuns?: boolean
  readonly createListener?: ListenerFactory
  readonly onBytes?: (byteCount: number) => void
}

interface RunState {
  readonly run: LoggedRun
  damagedLines: number
  firstDamagedLine: number
  /** This is true if an earlier run still wrote to the log after this run had started. */
  isShared: boolean
}

/** Reads a log in one pass. Runs are appended to a log, so it may hold several. */
export async function readLog(
  file: string,
  { allRuns, onBytes, createListener }: ReadOptions,
): Promise<Log> {
  const statesByRunId = new Map<string | undefined, RunState>()
  const ignoredRunIds = new Set<string | undefined>()
  let latest: RunState | undefined
  let earlierFailedRuns = 0
  let hasText = false

  function startRun({ run: id, time }: LogRecord): RunState {
    if (latest && !allRuns) {
      latest.run.close()
      latest.run.listener?.onDiscard()
      if (latest.run.hasFailed) earlierFailedRuns++
      ignoredRunIds.add(latest.run.id)
      statesByRunId.clear()
    }
    latest = {
      run: new LoggedRun(id, time, file, createListener),
      damagedLines: 0,
      firstDamagedLine: 0,
      isShared: false,
    }
    statesByRunId.set(id, latest)
    return latest
  }

  function onLine(line: string, lineNumber: number): void {
    if (line.trim() === '') return
    const record = parseRecord(line)
    hasText = true
    if (latest && record?.run !== undefined && ignoredRunIds.has(record.run)) {
      latest.isShared = true
    } else if (record) {
      // A record without a run id belongs to the latest run.
      const knownState = record.run === undefined ? latest : statesByRunId.get(record.run)
      const { run } = knownState ?? startRun(record)
      run.addRecord(record, lineNumber)
    } else if (latest) {
      latest.damagedLines++
      latest.firstDamagedLine ||= lineNumber
    } else if (/^--- \d{4}-/.test(line)) {
      throw new UsageError('it is a text log. Add a path that ends in .jsonl to logFile.')
    }
  }

  const hash = await readLines(file, onLine, onBytes ?? (() => undefined))
  if (!latest) {
    throw new UsageError(
      `cannot read ${file}: ${hasText ? 'it is not a JSON Lines session log' : 'it is empty'}.`,
    )
  }
  return { hash, earlierFailedRuns, runs: [...statesByRunId.values()].map(finishRun) }
}

function finishRun({ run, damagedLines, firstDamagedLine, isShared }: RunState): RunResult {
  run.close()
  const others = damagedLines > 1 ? ` and ${count(damagedLines - 1, 'more line')} are` : ' is'
  const gaps = [
    run.workers === undefined &&
      'the log does not have the start of the run, so we cannot tell if the run finished',
    // A worker that crashed logs no end, but the runner's final word then says what happened.
    run.outcome === undefined &&
      run.endCount < (run.workers ?? 0) + run.joinCount &&
      'the run did not finish',
    run.outcome !== undefined && gapOfOutcome(run.outcome, run.hasFailed),
    // From Cucumber 13 on, AfterAll hooks run and log the end even if a BeforeAll hook failed.
    run.outcome === undefined &&
      run.endCount > 0 &&
      run.tally.totals.size === 0 &&
      run.planned !== 0 &&
      'no scenario ran; a BeforeAll hook may have failed',
    ...[...run.runErrors].map((reason) => oneLine(reason)),
    damagedLines > 0 && `line ${firstDamagedLine}${others} cut or damaged, and left out`,
    run.missingFailures > 0 &&
      `the log lacks ${count(run.missingFailures, 'failure')} that its scenarios count`,
    isShared &&
      'another run wrote to this log at the same time, and is left out. Give each run its own log',
  ]
  return { run, gaps: gaps.filter((gap) => typeof gap === 'string') }
}

function gapOfOutcome(outcome: string, hasFailures: boolean): string | false {
  if (outcome === 'passed') {
    return hasFailures && 'the runner says that the run passed, although the log has failures'
  }
  if (outcome === 'timedout') return 'the run reached its global time limit'
  return outcome !== 'failed' && 'the run was interrupted'
}
