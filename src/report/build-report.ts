import { compareSeverity, type ScenarioInfo, SEVERITIES } from '../format/failure'
import { oneLine, safeLines } from '../format/text'
import type { Compared } from './against/compare'
import { cleanEntry } from './clean-entry'
import type { Counter } from './counter'
import { type Change, type Entry, type Group, idOf, placeOf } from './group'
import type { Logs } from './read-logs'
import type { Report, ReportGroup, ReportScenario, Share } from './report'

export function buildReport({
  tally,
  logs,
  gaps,
  notes,
  changes,
  gone,
}: Logs & Partial<Compared>): Report {
  const { totals } = tally
  const all = [...tally.groups.values()].sort(worstFirst)
  const groupsOf = (kind: Entry['kind']): ReportGroup[] =>
    all.filter((group) => group.kind === kind).map(describeGroup)

  const goneOf = (change: Change): ReportGroup[] | undefined =>
    gone &&
    [...gone.groups.values()]
      .filter(({ samples }) => samples[0]?.change === change)
      .sort(worstFirst)
      .map(describeGroup)
  const hasFailed = totals.of('failure') + totals.of('error') > 0
  return {
    status: gaps.length > 0 ? 'unfinished' : hasFailed ? 'failed' : 'passed',
    gaps,
    notes,
    logs,
    totals: {
      failures: totals.of('failure'),
      errors: totals.of('error'),
      warnings: totals.of('warning'),
      knownBugs: totals.of('xfail'),
      unexpectedPasses: totals.of('xpass'),
      doubts: totals.of('doubt'),
      passedChecks: totals.of('passed checks'),
      scenarios: totals.of('PASSED') + totals.of('FAILED') + totals.of('SKIPPED'),
      failedScenarios: totals.of('FAILED'),
      skippedScenarios: totals.of('SKIPPED'),
      passedOnRetry: totals.of('retried'),
      bySeverity: SEVERITIES.map((name) => ({ name, count: tally.severity.of(name) })).reverse(),
      byCategory: sharesOf(tally.category),
      byFeature: sharesOf(tally.feature),
    },
    changes,
    groups: groupsOf('failure'),
    errors: groupsOf('error'),
    fixed: goneOf('fixed'),
    notRun: goneOf('notRun'),
    warnings: groupsOf('warning'),
    knownBugs: groupsOf('xfail'),
    unexpectedPasses: groupsOf('xpass'),
    doubts: groupsOf('doubt'),
    passedOnRetry: tally.retried.map(({ scenario, cause }) => ({
      ...nameOf(scenario),
      attempt: scenario.attempt,
      cause: firstLine(cause),
    })),
  }
}

/** Ties go by place, so that the order does not depend on which worker was faster. */
function worstFirst(a: Group, b: Group): number {
  const place = ({ samples }: Group): string => placeOf(samples[0] as Entry)?.location ?? ''
  const isNew = ({ samples }: Group): number => Number(samples[0]?.change === 'new')
  return (
    isNew(b) - isNew(a) ||
    compareSeverity(b.severity, a.severity) ||
    b.scenarioCount - a.scenarioCount ||
    b.count - a.count ||
    place(a).localeCompare(place(b), 'en', { numeric: true })
  )
}

function describeGroup(group: Group): ReportGroup {
  const samples = group.samples.map(cleanEntry)
  const first = samples[0] as Entry
  return {
    title: group.isRest ? '(all other checks)' : firstLine(first.message),
    ...(group.isRest ? undefined : placeOf(first)),
    change: group.samples[0]?.change,
    severity: group.severity,
    count: group.count,
    scenarioCount: group.scenarioCount,
    scenarios: group.scenarios.map(nameOf),
    severities: [...group.names.severity],
    categories: [...group.names.category].map((name) => oneLine(name)),
    features: [...group.names.feature].map((name) => oneLine(name)),
    causes: sharesOf(group.causes),
    samples,
  }
}

function sharesOf(counter: Counter): Share[] {
  return [...counter]
    .map(([name, count]) => ({ name: oneLine(name), count }))
    .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name, 'en'))
}

function nameOf(scenario: ScenarioInfo): ReportScenario {
  return { name: oneLine(scenario.name), location: oneLine(idOf(scenario)) }
}

function firstLine(message: string): string {
  return safeLines(message, 1, 300)[0] as string
}
