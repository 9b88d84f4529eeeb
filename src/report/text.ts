import type { Chalk } from 'chalk'
import { formatEntry } from '../format/entry'
import { colourEntry } from '../format/terminal'
import type { Entry } from './group'
import * as outline from './outline'
import type { Report, ReportGroup } from './report'

const MOST_GROUPS = 50
const MOST_SHARES = 10

export function renderText(report: Report, chalk: Chalk): string {
  const tone = report.status === 'passed' ? chalk.green : chalk.red
  const changes = outline.changesLine(report)
  const blocks = [
    [
      tone.bold(outline.headline(report)),
      outline.summary(report),
      ...(changes ? [(report.changes?.new ? chalk.red : chalk.green).bold(changes)] : []),
      ...outline.remarksOf(report).map((gap) => chalk.yellow(`! ${gap}`)),
    ],
  ]
  for (const section of outline.sectionsOf(report)) {
    blocks.push([chalk.bold.underline(section.heading)])
    section.groups.slice(0, MOST_GROUPS).forEach((group, at) => {
      const rank = section.isRanked ? `[${group.severity}] ` : ''
      const place = group.location ? ` at ${group.location}` : ''
      const title = chalk.bold(
        `${at + 1}. ${rank}${outline.describeExtent(group, section)}${place}`,
      )
      blocks.push([title, indent(colourEntry(examplesOf(group), chalk))])
    })
    blocks.push(outline.leftOut(section.groups.length, MOST_GROUPS))
  }
  const { passedOnRetry, totals } = report
  if (passedOnRetry.length > 0) {
    blocks.push([
      chalk.bold.underline(outline.RETRY_HEADING),
      ...passedOnRetry.map(
        ({ name, location, attempt, cause }) =>
          `   ${name} (${location}), attempt ${attempt}, after: ${cause}`,
      ),
      ...outline.leftOut(totals.passedOnRetry, passedOnRetry.length),
    ])
  }
  const width = outline.formatNumber(totals.failures).length + 3
  for (const { by, shares } of outline.breakdownsOf(report)) {
    blocks.push([
      chalk.bold.underline(`Failures by ${by}`),
      ...shares
        .slice(0, MOST_SHARES)
        .map(({ name, count }) => `${outline.formatNumber(count).padStart(width)}  ${name}`),
      ...outline.leftOut(shares.length, MOST_SHARES),
    ])
  }
  const filled = blocks.filter((lines) => lines.length > 0)
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

/** The first sample in full, and the messages of the others. */
export function examplesOf(group: ReportGroup): string {
  const [first, ...others] = group.samples
  const causes = outline.causesOf(group).map((cause) => `cause: ${cause}`)
  const messages = others.map(({ message }) => `also: ${message.split('\n', 1)[0]}`)
  return [formatEntry(first as Entry, 'alone'), ...messages, ...causes].join('\n')
}

function indent(text: string): string {
  return text.replace(/^/gm, '   ')
}
