import { statSync } from 'node:fs'
import { keyOfScenario, scenarioKey, stepMark } from '../../baseline/identity'
import { REDACTED } from '../../format/mask/secrets'
import { errorOfRecord, type StepsRun } from '../../log/records'
import type { Change, Entry } from '../group'
import type { AttemptWatch, LoggedRun, Watcher } from '../logged-run'
import { parseRecord } from '../parse-record'
import { readLines } from '../read-lines'
import type { LogReading } from '../read-log'
import { type Logs, readLogs } from '../read-logs'
import { Tally } from '../tally'
import {
  depthOf,
  isCompared,
  nameKey,
  type Namesakes,
  type Old,
  type OldPlace,
  readEarlier,
} from './earlier'

export interface Compared {
  readonly changes: Readonly<Record<Change, number>>
  /** What only the earlier run had: fixed, or not run. */
  readonly gone: Tally
}

/** How far an attempt of the later run got. */
interface Ended extends StepsRun {
  readonly key: string
  readonly line: number
  readonly hasPassed: boolean
  /** That of the last step with a failure. */
  readonly depth: number
}

/** What one of the later runs has done to the earlier run's failures. */
interface Later {
  /** How many of its own are new. */
  fresh: number
  readonly taken: [Namesakes, Old][][]
  readonly ended: [Namesakes, Ended][]
}

/** Reads the logs, and sorts their failures and errors by those of an earlier run. */
export async function compareLogs(
  files: readonly string[],
  against: readonly string[],
  reading: LogReading,
): Promise<Logs & Compared> {
  const { byName, logs: earlier } = await readEarlier(against)
  const laters = new Map<LoggedRun, Later>()
  const watcher: Watcher = (run) => {
    const later: Later = { taken: [], ended: [], fresh: 0 }
    laters.set(run, later)
    return {
      attempt: () => watchAttempt(byName, run, later),
      drop() {
        for (const taken of later.taken) giveAllBack(taken)
        laters.delete(run)
      },
    }
  }
  const logs = await readLogs(files, { ...reading, watcher })

  const ended = new Map<Namesakes, Ended[]>()
  const changes = { new: 0, persisting: 0, fixed: 0, notRun: 0 }
  for (const later of laters.values()) {
    changes.new += later.fresh
    for (const [namesakes, end] of later.ended)
      if (!ended.get(namesakes)?.push(end)) ended.set(namesakes, [end])
  }
  const wanted = new Map<string, Map<number, Change>>()
  for (const namesakes of byName.values()) {
    let [last, change]: [OldPlace?, Change?] = []
    for (const { isTaken, place, line } of namesakes.failures) {
      if (isTaken) changes.persisting++
      if (isTaken) continue
      if (place !== last)
        change = hasRunAgain((last = place), namesakes, ended.get(namesakes) ?? [])
          ? 'fixed'
          : 'notRun'
      changes[change as Change]++
      const lines = wanted.get(place.run.file) ?? new Map<number, Change>()
      wanted.set(place.run.file, lines.set(line, change as Change))
    }
  }
  byName.clear()
  const isLoose = [...laters.keys()].some((run) => !run.hasIdentities) || !earlier.hasIdentities
  const notes = [
    ...logs.notes,
    ...earlier.gaps.map(
      (gap) => `the earlier run may lack failures, which then count as new: ${gap}`,
    ),
    ...(isLoose
      ? [
          'a log is of an earlier release, and says less of each failure. Those in doubt count as new',
        ]
      : []),
  ]
  return { ...logs, notes, changes, gone: await readGone(wanted) }
}

function watchAttempt(byName: Map<string, Namesakes>, run: LoggedRun, later: Later): AttemptWatch {
  const taken: [Namesakes, Old][] = []
  /** Warnings and known bugs. They are not fixed, but take only what the failures leave. */
  const softer: Entry[] = []
  let fresh = 0
  let depth = -Infinity
  const take = (entry: Entry): boolean => {
    const namesakes = byName.get(nameKey(entry.scenario))
    const old = namesakes?.take(entry, run.hasIdentities)
    return old !== undefined && taken.push([namesakes as Namesakes, old]) > 0
  }
  return {
    see(entry) {
      if (entry.step?.file === entry.scenario?.file)
        depth = Math.max(depth, depthOf(entry) - Number(entry.kind === 'error'))
      if (isCompared(entry)) {
        const isOld = take(entry)
        if (entry.kind === 'xfail') return
        entry.change = isOld ? 'persisting' : 'new'
        if (!isOld) fresh++
      } else if (
        entry.kind !== 'xpass' &&
        softer.length < (byName.get(nameKey(entry.scenario))?.failures.length ?? 0) * 2
      )
        softer.push(entry)
    },
    keep(end) {
      softer.forEach(take)
      later.taken.push(taken)
      later.fresh += fresh
      const namesakes = end && byName.get(nameKey(end))
      if (!namesakes?.failures.length || !end) return
      const { steps, cut, line, status } = end
      later.ended.push([
        namesakes,
        { key: keyOfScenario(end), line, steps, cut, hasPassed: status === 'PASSED', depth },
      ])
    },
    drop: () => giveAllBack(taken),
  }
}

function giveAllBack(taken: readonly [Namesakes, Old][]): void {
  for (const [namesakes, old] of taken) namesakes.giveBack(old)
}

function hasRunAgain(
  { identity, run, scenarioLine, depth }: OldPlace,
  { lines }: Namesakes,
  ended: readonly Ended[],
): boolean {
  const [key, mark] = [scenarioKey(identity), stepMark(identity)]
  const isSame = (end: Ended): boolean =>
    run.hasIdentities && end.steps ? end.key === key : lines.size === 1 || end.line === scenarioLine
  // A masked step has no mark to go by, nor has an error outside all steps.
  const isUnmarked = identity.step === '' || identity.step.includes(REDACTED)
  const hasRun = (end: Ended): boolean =>
    end.steps
      ? end.steps.includes(mark) || (isUnmarked && !end.cut)
      : end.hasPassed || (depth !== 0 && end.depth >= depth)
  const same = ended.filter(isSame)
  // Where namesakes cannot be told apart, all must have got there.
  if (same.length === 0 && !run.hasIdentities && ended.length >= lines.size)
    return ended.every(hasRun)
  return same.some(hasRun)
}

/** Reads the lines of the earlier logs that are to be shown once more, and no others. */
async function readGone(wanted: Map<string, Map<number, Change>>): Promise<Tally> {
  const tally = new Tally()
  for (const [file, lines] of wanted) {
    if (!statSync(file).isFile()) continue
    const take = (line: string, number: number): void => {
      const change = lines.get(number)
      const record = change && parseRecord(line)
      const entry: Entry | undefined =
        record?.type === 'scenario'
          ? errorOfRecord(record)
          : record?.type === 'failure'
            ? record
            : undefined
      if (entry) tally.add(Object.assign(entry, { change }))
    }
    await readLines(file, take, () => undefined)
  }
  return tally
}
