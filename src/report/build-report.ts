import { compareSeverity, type ScenarioInfo, SEVERITIES } from '../format/failure'
import { oneLine, safeLines } from '../format/text'
import type { Changes } from './against/compare'
import { cleanEntry } from './clean-entry'
import type { Counter } from './counter'
import { type Change, type Entry, type Group, locateCheck, scenarioLocation } from './group'
import type { Logs } from './read-logs'
import type { NamedCount, Report, ReportGroup, ReportScenario } from './report'

/** Turns what was read from the logs into the `Report` that the output formats render. */
export function buildReport({
  tally,
  logs,
  gaps,
  notes,
  changes,
  earlierOnly,
}: Logs & Partial<Changes>): Report {
  const { totals } = tally
  const groups = [...tally.groups.values()].sort(worstFirst)
  const groupsOf = (kind: Entry['kind']): ReportGroup[] =>
    groups.filter((group) => group.kind === kind).map(toReportGroup)

  const earlierGroupsOf = (change: Change): ReportGroup[] | undefined =>
    earlierOnly &&
    [...earlierOnly.groups.values()]
      .filter(({ samples }) => samples[0]?.change === change)
      .sort(worstFirst)
      .map(toReportGroup)
  const hasFailed = totals.of('failure') + totals.of('error') > 0
  const outcome = hasFailed ? 'failed' : 'passed'
  return {
    status: gaps.length > 0 ? 'unfinished' : outcome,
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
      byCategory: sortedCounts(tally.category),
      byFeature: sortedCounts(tally.feature),
    },
    changes,
    groups: groupsOf('failure'),
    errors: groupsOf('error'),
    fixed: earlierGroupsOf('fixed'),
    notRun: earlierGroupsOf('notRun'),
    warnings: groupsOf('warning'),
    knownBugs: groupsOf('xfail'),
    unexpectedPasses: groupsOf('xpass'),
    doubts: groupsOf('doubt'),
    passedOnRetry: tally.retried.map(({ scenario, cause }) => ({
      ...toReportScenario(scenario),
      attempt: scenario.attempt,
      cause: firstLine(cause),
    })),
  }
}

/**
 * New failures come first. Groups that are equally bad are sorted by location, so that the order
 * does not depend on which worker was faster.
 */
function worstFirst(a: Group, b: Group): number {
  const locationOf = ({ samples }: Group): string =>
    locateCheck(samples[0] as Entry)?.location ?? ''
  const changeRank = ({ samples }: Group): number => (samples[0]?.change === 'new' ? 1 : 0)
  return (
    changeRank(b) - changeRank(a) ||
    compareSeverity(b.severity, a.severity) ||
    b.scenarioCount - a.scenarioCount ||
    b.count - a.count ||
    locationOf(a).localeCompare(locationOf(b), 'en', { numeric: true })
  )
}

function toReportGroup(group: Group): ReportGroup {
  const samples = group.samples.map(cleanEntry)
  const first = samples[0] as Entry
  return {
    title: group.isOverflow ? '(all other checks)' : firstLine(first.message),
    ...(group.isOverflow ? undefined : locateCheck(first)),
    change: group.samples[0]?.change,
    severity: group.severity,
    count: group.count,
    scenarioCount: group.scenarioCount,
    scenarios: group.scenarios.map(toReportScenario),
    severities: [...group.names.severity],
    categories: [...group.names.category].map((name) => oneLine(name)),
    features: [...group.names.feature].map((name) => oneLine(name)),
    causes: sortedCounts(group.causes),
    samples,
  }
}

function sortedCounts(counter: Counter): NamedCount[] {
  return [...counter]
    .map(([name, count]) => ({ name: oneLine(name), count }))
    .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name, 'en'))
}

function toReportScenario(scenario: ScenarioInfo): ReportScenario {
  const { name, lane } = scenario
  return {
    name: oneLine(name),
    location: oneLine(scenarioLocation(scenario)),
    ...(typeof lane === 'string' && { lane: oneLine(lane) }),
  }
}

function firstLine(message: string): string {
  return safeLines(message, 1, 300)[0] as string
}
