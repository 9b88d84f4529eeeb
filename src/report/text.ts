import type { Chalk } from 'chalk'
import { formatEntry } from '../format/entry'
import { colourEntry } from '../format/terminal'
import type { Entry } from './group'
import * as outline from './outline'
import type { Report, ReportGroup } from './report'

const MAX_GROUPS = 50
const MAX_ROWS = 10

export function renderText(report: Report, chalk: Chalk): string {
  const statusColour = report.status === 'passed' ? chalk.green : chalk.red
  const changes = outline.changesLine(report)
  const blocks = [
    [
      statusColour.bold(outline.headline(report)),
      outline.summary(report),
      ...(changes ? [(report.changes?.new ? chalk.red : chalk.green).bold(changes)] : []),
      ...outline.remarksOf(report).map((remark) => chalk.yellow(`! ${remark}`)),
    ],
  ]
  for (const section of outline.sectionsOf(report)) {
    blocks.push([chalk.bold.underline(section.heading)])
    section.groups.slice(0, MAX_GROUPS).forEach((group, index) => {
      const severity = section.isRanked ? `[${group.severity}] ` : ''
      const location = group.location ? ` at ${group.location}` : ''
      const title = chalk.bold(
        `${index + 1}. ${severity}${outline.describeCounts(group, section)}${location}`,
      )
      blocks.push([title, indent(colourEntry(formatSamples(group), chalk))])
    })
    blocks.push(outline.andMore(section.groups.length, MAX_GROUPS))
  }
  const { passedOnRetry, totals } = report
  if (passedOnRetry.length > 0) {
    blocks.push([
      chalk.bold.underline(outline.RETRY_HEADING),
      ...passedOnRetry.map(
        ({ attempt, cause, ...scenario }) =>
          `   ${outline.nameOf(scenario)} (${scenario.location}), attempt ${attempt}, after: ${cause}`,
      ),
      ...outline.andMore(totals.passedOnRetry, passedOnRetry.length),
    ])
  }
  const width = outline.formatNumber(totals.failures).length + 3
  for (const { by, counts } of outline.breakdownsOf(report)) {
    blocks.push([
      chalk.bold.underline(`Failures by ${by}`),
      ...counts
        .slice(0, MAX_ROWS)
        .map(({ name, count }) => `${outline.formatNumber(count).padStart(width)}  ${name}`),
      ...outline.andMore(counts.length, MAX_ROWS),
    ])
  }
  const nonEmpty = blocks.filter((lines) => lines.length > 0)
  return `${nonEmpty.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

/** Formats the first sample in full, then the messages of the other samples, then the causes. */
export function formatSamples(group: ReportGroup): string {
  const [first, ...others] = group.samples
  const causes = outline.causesOf(group).map((cause) => `cause: ${cause}`)
  const messages = others.flatMap((other) => [
    `also: ${other.message.split('\n', 1)[0]}`,
    ...changedValueOf(other),
  ])
  return [
    formatEntry(first as Entry, 'alone'),
    ...changedValueOf(first as Entry),
    ...messages,
    ...causes,
  ].join('\n')
}

function changedValueOf({ actual, earlierActual }: Entry): string[] {
  return earlierActual === undefined
    ? []
    : [`  value changed: was ${earlierActual}, is now ${actual}`]
}

function indent(text: string): string {
  return text.replace(/^/gm, '   ')
}
