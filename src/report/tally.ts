import type { ScenarioInfo } from '../format/failure'
import { Counter } from './counter'
import { BREAKDOWNS, type Change, type Entry, Group, breakdownNamesOf, locateCheck } from './group'

const MAX_GROUPS = 5000
/** Groups that come after this number keep only one sample each. */
const MAX_GROUPS_WITH_ALL_SAMPLES = 500
const MAX_SAMPLES = 5

const MAX_RETRIED = 100

/** This scenario passed on a retry. `cause` is the message of its first failure or error. */
export interface RetriedScenario {
  readonly scenario: ScenarioInfo
  readonly cause: string
}

const COUNTERS = ['totals', ...BREAKDOWNS] as const

/**
 * A tally holds the counts and groups of one attempt, one run or several runs. All its lists have
 * limits, so its memory does not grow with the size of the log.
 */
export class Tally {
  /** The keys are the kinds of entry, the scenario statuses, `passed checks` and `retried`. */
  readonly totals = new Counter()
  readonly severity = new Counter()
  readonly category = new Counter()
  readonly feature = new Counter()
  readonly groups = new Map<string, Group>()
  readonly retried: RetriedScenario[] = []

  /** With `totalsOnly`, `add` updates `totals` and nothing else. */
  constructor(private readonly totalsOnly = false) {}

  add(entry: Entry): void {
    this.totals.add(entry.kind)
    if (this.totalsOnly) return
    const { kind, message, change } = entry
    const location = locateCheck(entry)?.location ?? message.slice(0, 200)

    this.groupFor(kind, `${kind} ${change} ${location}`, change).add(entry)
    if (kind !== 'failure') return
    const names = breakdownNamesOf(entry)
    for (const by of BREAKDOWNS) this[by].add(names[by])
  }

  addRetried(retried: RetriedScenario): void {
    this.totals.add('retried')
    if (this.retried.length < MAX_RETRIED) this.retried.push(retried)
  }

  merge(other: Tally): void {
    for (const counter of COUNTERS) {
      for (const [name, count] of other[counter]) this[counter].add(name, count)
    }
    for (const [key, group] of other.groups) {
      this.groupFor(group.kind, key, group.samples[0]?.change).merge(group)
    }
    this.retried.push(...other.retried.slice(0, MAX_RETRIED - this.retried.length))
  }

  private groupFor(kind: Entry['kind'], checkKey: string, change: Change | undefined): Group {
    const { groups } = this
    // New failures have a higher limit, so that persisting failures cannot use up all the groups.
    const maxGroups = change === 'new' ? 2 * MAX_GROUPS : MAX_GROUPS
    const overflowKey = `${kind} ${change}`
    const key = groups.size < maxGroups || groups.has(checkKey) ? checkKey : overflowKey
    let group = groups.get(key)
    if (!group) {
      const maxSamples = groups.size < MAX_GROUPS_WITH_ALL_SAMPLES ? MAX_SAMPLES : 1
      group = new Group(kind, maxSamples, key === overflowKey)
      groups.set(key, group)
    }
    return group
  }
}
