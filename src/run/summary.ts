import { count } from '../format/text'
import type { Markers } from '../log/markers'
import { attemptId, errorOfRecord, type ScenarioRecord } from '../log/records'

type Ending = [id: string, isFailed: boolean, failures: number, errors: number, knownBugs: number]

/** Notes how an attempt ended, for the closing lines of the text log. */
export function noteEnding(markers: Markers, end: ScenarioRecord, knownBugs: number): void {
  const hasError = errorOfRecord(end) !== undefined
  const ending: Ending = [
    attemptId(end),
    hasError || end.failed > 0,
    end.failed,
    Number(hasError),
    knownBugs,
  ]
  markers.leave(JSON.stringify(ending))
}

/** Of each scenario, the last attempt counts. */
export function summariseEndings(markers: Markers, hasLateFailures: boolean): string {
  const all = markers.linesLeft().map((line) => JSON.parse(line) as Ending)
  const endings = [...new Map(all.map((ending) => [ending[0], ending])).values()]
  const sum = (at: number): number =>
    endings.reduce((total, ending) => total + Number(ending[at]), 0)
  const parts = [
    `${count(endings.length, 'scenario')} (${sum(1)} failed)`,
    count(sum(2), 'failed check'),
    count(sum(3), 'error'),
    sum(4) > 0 && count(sum(4), 'known bug'),
    hasLateFailures && 'and a check failed after its scenario had ended',
  ]
  return `Finished test run: ${parts.filter(Boolean).join(', ')}`
}
