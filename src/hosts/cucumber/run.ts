import { version } from '@cucumber/cucumber'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import type { Options } from '../../collector/options'
import { formatEntry } from '../../format/entry'
import type { Failure } from '../../format/failure'
import { echo, warn } from '../../format/terminal'
import { count } from '../../format/text'
import { countNotices, type Findings, formatNoticeCounts, noCounts } from '../../format/verdict'
import { nameRun } from '../../log/run-identity'
import { logRunEnd, openSession, resetSession } from '../../log/session'
import { runOptions } from '../../run/option-sources'

const CUCUMBERS_TIMEOUT = 5000
const MOST_NOTICES = 10
const MOST_LATE = 100

let parameters: unknown
let options: Options | undefined
let patience = CUCUMBERS_TIMEOUT
let late = 0
let notices = { kept: [] as Failure[], counts: noCounts() }

export function beginRun(worldParameters: unknown): void {
  nameRun()
  resetSession()
  parameters = worldParameters
  options = undefined
  late = 0
  notices = { kept: [], counts: noCounts() }
  openSession(runOptions(parameters))
}

/** Read again at the first scenario, since a BeforeAll hook may have changed the parameters. */
export function optionsOfRun(): Options {
  if (!options) openSession((options = runOptions(parameters)))
  return options
}

/** How long we wait for work that nobody awaited: as long as Cucumber waits for a step. */
export function patienceOfRun(): number {
  return patience
}

export function setPatience(defaultTimeout: unknown): void {
  patience =
    typeof defaultTimeout === 'number' && defaultTimeout > 0 ? defaultTimeout : CUCUMBERS_TIMEOUT
}

/** Cucumber prints nothing of a scenario that passes, so its notices are told at the end. */
export function keepNotices({ kept, counts }: Findings): void {
  notices.kept.push(...kept.slice(0, MOST_NOTICES - notices.kept.length))
  for (const kind of ['warning', 'xfail', 'xpass'] as const) notices.counts[kind] += counts[kind]
}

/** For a failure that no verdict can carry any more. */
export function failRun(entry: string, scenario: string): void {
  // Cucumber sets the exit code last, so it can only be overruled on the way out.
  if (!process.listeners('exit').includes(exitAsFailed)) process.on('exit', exitAsFailed)
  if (++late > MOST_LATE) return
  echo(entry)
  warn(
    `this check failed after the scenario ${scenario} had ended, so the run fails. Is an await missing?`,
  )
}

function exitAsFailed(code: number): void {
  if (code === 0) process.exitCode = 1
  warn(`the run fails: ${count(late, 'check')} failed after the end of a scenario.`)
}

export function endRun(): void {
  if (countNotices(notices.counts) > 0) {
    for (const notice of notices.kept) echo(formatEntry(notice, 'alone'))
    warn(`${formatNoticeCounts(notices.counts)} in scenarios that did not fail.`)
  }
  logRunEnd()
  // From 13 on a worker is a thread, with no exit code. Before 13 this throw would empty the reports.
  if (late > 0 && Number.parseInt(version) >= 13) {
    throw new CheckAssertionError(`${count(late, 'check')} failed after the end of a scenario`)
  }
}
