// What the text, Markdown and HTML reports have in common: their sections and their sentences.
import type { Report, ReportGroup, Share } from './report'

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
  /** What one entry of it is called. */
  readonly noun: string
  readonly groups: readonly ReportGroup[]
  /** Whether a severity says anything here. */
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
    heading: 'Doubts: passes that could hardly have failed',
    noun: 'doubt',
    isRanked: false,
  },
] as const

const AGAINST = [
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
    heading: 'Not run: these failed before, and had no chance to now',
    noun: 'earlier failure',
    isRanked: false,
  },
  ...SECTIONS.slice(2),
] as const

export const RETRY_HEADING = 'Passed only on a retry'

export function sectionsOf(report: Report): Section[] {
  const all: readonly Omit<Section, 'groups'>[] = report.changes ? AGAINST : SECTIONS
  return all
    .map((section) => ({
      ...section,
      groups: (report[section.id] ?? []).filter(
        ({ change }) => !section.change || change === section.change,
      ),
    }))
    .filter(({ groups }) => groups.length > 0)
}

/** What a link to a section goes by. */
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

/** Nothing, unless a group has several. */
export function causesOf({ causes }: ReportGroup): string[] {
  return causes.length > 1
    ? causes.map(({ name, count }) => `${name} (${formatNumber(count)})`)
    : []
}

export function breakdownsOf({ totals }: Report): { by: string; shares: readonly Share[] }[] {
  if (totals.failures === 0) return []
  return [
    { by: 'severity', shares: totals.bySeverity.filter(({ count }) => count > 0) },
    { by: 'category', shares: totals.byCategory },
    { by: 'feature', shares: totals.byFeature },
  ]
}

export function formatNumber(value: number): string {
  return value.toLocaleString('en-US')
}

export function amount(value: number, noun: string): string {
  return `${formatNumber(value)} ${noun}${value === 1 ? '' : noun.endsWith('s') ? 'es' : 's'}`
}

export function headline({ status, totals, groups }: Report): string {
  // Against an earlier run, one check may have a group of new failures and one of old.
  const checks = new Set(groups.map((group) => group.location ?? group))
  const found = [
    totals.failures > 0 &&
      `${amount(totals.failures, 'failure')} from ${amount(checks.size, 'check')}`,
    totals.errors > 0 && amount(totals.errors, 'error'),
  ].filter(Boolean)
  if (status === 'unfinished')
    return `Unfinished${found.length ? `: ${found.join(', ')} so far` : ''}`
  return status === 'failed' ? `Failed: ${found.join(', ')}` : 'Passed: no failures'
}

export function summary({ totals }: Report): string {
  const { scenarios, failedScenarios: failed, skippedScenarios: skipped } = totals
  const ends = [
    failed > 0 && `${formatNumber(failed)} failed`,
    skipped > 0 && `${formatNumber(skipped)} skipped`,
    `${formatNumber(scenarios - failed - skipped)} passed`,
  ]
  const checks = amount(totals.passedChecks, 'check')
  return `${amount(scenarios, 'scenario')} (${ends.filter(Boolean).join(', ')}), ${checks} passed`
}

/** As in `40 failures in 37 scenarios`. */
export function describeExtent({ count, scenarioCount }: ReportGroup, { noun }: Section): string {
  return amount(count, noun) + (scenarioCount > 0 ? ` in ${amount(scenarioCount, 'scenario')}` : '')
}

/** The line that follows a list which shows only its first items. */
export function leftOut(total: number, shown: number): string[] {
  return total > shown ? [`… and ${formatNumber(total - shown)} more`] : []
}

export function remarksOf({ gaps, notes }: Report): string[] {
  return [...gaps, ...notes]
}
