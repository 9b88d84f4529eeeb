import type { ScenarioInfo } from '../format/failure'
import { Counter } from './counter'
import { BREAKDOWNS, type Change, type Entry, Group, namesOf, placeOf } from './group'

const MOST_GROUPS = 5000
const MOST_WITH_SAMPLES = 500
const MOST_SAMPLES = 5

const MOST_RETRIED = 100

/** A scenario that passed in the end, with the first thing that went wrong before. */
export interface Retried {
  readonly scenario: ScenarioInfo
  readonly cause: string
}

const COUNTERS = ['totals', ...BREAKDOWNS] as const

/** What an attempt, a run or several runs found, in memory that does not grow with the log. */
export class Tally {
  /** Of each kind of entry, each status of a scenario, `passed checks` and `retried`. */
  readonly totals = new Counter()
  readonly severity = new Counter()
  readonly category = new Counter()
  readonly feature = new Counter()
  readonly groups = new Map<string, Group>()
  readonly retried: Retried[] = []

  /** With `isBare` it counts, and makes no groups. */
  constructor(private readonly isBare = false) {}

  add(entry: Entry): void {
    this.totals.add(entry.kind)
    if (this.isBare) return
    const { kind, message, change } = entry
    const place = placeOf(entry)?.location ?? message.slice(0, 200)

    this.groupFor(kind, `${kind} ${change} ${place}`, change).add(entry)
    if (kind !== 'failure') return
    const names = namesOf(entry)
    for (const by of BREAKDOWNS) this[by].add(names[by])
  }

  addRetried(retried: Retried): void {
    this.totals.add('retried')
    if (this.retried.length < MOST_RETRIED) this.retried.push(retried)
  }

  absorb(other: Tally): void {
    for (const counter of COUNTERS) {
      for (const [name, amount] of other[counter]) this[counter].add(name, amount)
    }
    for (const [key, group] of other.groups)
      this.groupFor(group.kind, key, group.samples[0]?.change).absorb(group)
    this.retried.push(...other.retried.slice(0, MOST_RETRIED - this.retried.length))
  }

  private groupFor(kind: Entry['kind'], wanted: string, change: Change | undefined): Group {
    const { groups } = this
    // Old failures must leave room for what is new.
    const most = change === 'new' ? 2 * MOST_GROUPS : MOST_GROUPS
    const rest = `${kind} ${change}`
    const key = groups.size < most || groups.has(wanted) ? wanted : rest
    let group = groups.get(key)
    if (!group) {
      group = new Group(kind, groups.size < MOST_WITH_SAMPLES ? MOST_SAMPLES : 1, key === rest)
      groups.set(key, group)
    }
    return group
  }
}
