// This file holds the sections and sentences that the output formats share.
import type { NamedCount, Report, ReportGroup, ReportScenario } from './report'

export interface Section {
  readonly id:
    | 'groups'
    | 'errors'
    | 'unexpectedPasses'
    | 'warnings'
    | 'knownBugs'
    | 'doubts'
    | 'fixed'
    | 'notRun'
  readonly change?: 'new' | 'persisting'
  readonly heading: string
  /** This names one entry of the section, such as `known failure`. */
  readonly noun: string
  readonly groups: readonly ReportGroup[]
  /** A ranked section shows severities. They have no meaning for errors or doubts, for example. */
  readonly isRanked: boolean
}

const SECTIONS = [
  { id: 'groups', heading: 'Failed checks, worst first', noun: 'failure', isRanked: true },
  { id: 'errors', heading: 'Errors that stopped a scenario', noun: 'error', isRanked: false },
  {
    id: 'unexpectedPasses',
    heading: 'Unexpected passes',
    noun: 'unexpected pass',
    isRanked: false,
  },
  { id: 'warnings', heading: 'Warnings', noun: 'warning', isRanked: true },
  { id: 'knownBugs', heading: 'Known bugs', noun: 'known failure', isRanked: false },
  {
    id: 'doubts',
    heading: 'Doubts: checks that may have passed for the wrong reason',
    noun: 'doubt',
    isRanked: false,
  },
] as const

/** These replace `SECTIONS` when the run is compared with an earlier run. */
const AGAINST_SECTIONS = [
  { ...SECTIONS[0], change: 'new', heading: 'New failures', noun: 'new failure' },
  { ...SECTIONS[1], change: 'new', heading: 'New errors', noun: 'new error' },
  {
    ...SECTIONS[0],
    change: 'persisting',
    heading: 'Persisting failures',
    noun: 'persisting failure',
  },
  { ...SECTIONS[1], change: 'persisting', heading: 'Persisting errors', noun: 'persisting error' },
  { id: 'fixed', heading: 'Fixed', noun: 'fixed failure', isRanked: false },
  {
    id: 'notRun',
    heading: 'Not run: these failed before, and did not run this time',
    noun: 'earlier failure',
    isRanked: false,
  },
  ...SECTIONS.slice(2),
] as const

export const RETRY_HEADING = 'Passed only on a retry'

/** Returns the sections that have at least one group, in the order in which they are shown. */
export function sectionsOf(report: Report): Section[] {
  const sections: readonly Omit<Section, 'groups'>[] = report.changes ? AGAINST_SECTIONS : SECTIONS
  return sections
    .map((section) => ({
      ...section,
      groups: (report[section.id] ?? []).filter(
        ({ change }) => !section.change || change === section.change,
      ),
    }))
    .filter(({ groups }) => groups.length > 0)
}

/** Returns the HTML id of a section, for links to it. */
export function anchorOf({ id, change }: Pick<Section, 'id'> & { change?: string }): string {
  return change === 'new' ? `new-${id}` : id
}

export function changesLine({ changes }: Report): string | undefined {
  if (!changes) return undefined
  const parts = [
    `${formatNumber(changes.new)} new`,
    `${formatNumber(changes.persisting)} persisting`,
    `${formatNumber(changes.fixed)} fixed`,
    `${formatNumber(changes.notRun)} not run`,
  ]
  return `Against the earlier run: ${parts.join(', ')}`
}

/** Returns lines such as `price (12)`, or no lines if the group has only one cause. */
export function causesOf({ causes }: ReportGroup): string[] {
  return causes.length > 1
    ? causes.map(({ name, count }) => `${name} (${formatNumber(count)})`)
    : []
}

export function breakdownsOf({ totals }: Report): { by: string; counts: readonly NamedCount[] }[] {
  if (totals.failures === 0) return []
  return [
    { by: 'severity', counts: totals.bySeverity.filter(({ count }) => count > 0) },
    { by: 'category', counts: totals.byCategory },
    { by: 'feature', counts: totals.byFeature },
  ]
}

/** Returns a name such as `Checkout [firefox]`, so that two projects do not look like a repeat. */
export function nameOf({ name, lane }: ReportScenario): string {
  return lane ? `${name} [${lane}]` : name
}

export function formatNumber(value: number): string {
  return value.toLocaleString('en-US')
}

/** Returns text such as `1 check` or `2 unexpected passes`. */
export function pluralize(value: number, noun: string): string {
  const suffix = noun.endsWith('s') ? 'es' : 's'
  return `${formatNumber(value)} ${noun}${value === 1 ? '' : suffix}`
}

export function headline({ status, totals, groups }: Report): string {
  // With `--against`, one check may have two groups: its new and its persisting failures.
  const checks = new Set(groups.map((group) => group.location ?? group))
  const problems = [
    totals.failures > 0 &&
      `${pluralize(totals.failures, 'failure')} from ${pluralize(checks.size, 'check')}`,
    totals.errors > 0 && pluralize(totals.errors, 'error'),
  ].filter(Boolean)
  if (status === 'unfinished') {
    return `Unfinished${problems.length ? `: ${problems.join(', ')} so far` : ''}`
  }
  return status === 'failed' ? `Failed: ${problems.join(', ')}` : 'Passed: no failures'
}

export function summary({ totals }: Report): string {
  const { scenarios, failedScenarios: failed, skippedScenarios: skipped } = totals
  const outcomes = [
    failed > 0 && `${formatNumber(failed)} failed`,
    skipped > 0 && `${formatNumber(skipped)} skipped`,
    `${formatNumber(scenarios - failed - skipped)} passed`,
  ]
  const checks = pluralize(totals.passedChecks, 'check')
  return `${pluralize(scenarios, 'scenario')} (${outcomes.filter(Boolean).join(', ')}), ${checks} passed`
}

/** Returns text such as `40 failures in 37 scenarios`. */
export function describeCounts({ count, scenarioCount }: ReportGroup, { noun }: Section): string {
  return (
    pluralize(count, noun) +
    (scenarioCount > 0 ? ` in ${pluralize(scenarioCount, 'scenario')}` : '')
  )
}

/** Returns the line `… and 3 more` for a shortened list, or no line if all items are shown. */
export function andMore(total: number, shown: number): string[] {
  return total > shown ? [`… and ${formatNumber(total - shown)} more`] : []
}

export function remarksOf({ gaps, notes }: Report): string[] {
  return [...gaps, ...notes]
}
