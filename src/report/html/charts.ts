import { anchorOf, breakdownsOf, formatNumber, andMore, sectionsOf } from '../outline'
import type { Report } from '../report'
import { markup, type Markup } from './markup'

const MAX_BARS = 6

/**
 * Renders the bar charts. The first shows the checks with the most failures, and each bar links to
 * its card. The others show the totals by severity, category and feature, and each bar is a filter.
 */
export function charts(report: Report, maxCards: number): Markup | false {
  const groupsByCount = sectionsOf(report)
    .filter(({ id }) => id === 'groups')
    .flatMap((section) =>
      section.groups
        .slice(0, maxCards)
        .map((group, index) => ({ ...group, number: index + 1, anchor: anchorOf(section) })),
    )
    .sort((a, b) => b.count - a.count)
  const [first] = groupsByCount
  if (!first) return false
  const checks = groupsByCount.slice(0, MAX_BARS).map(
    ({ number, anchor, change, title, count, severity }) => markup`
      <a class="bar ${severity}" href="#${anchor}-${number}" title="${title}">
        ${bar(`${change === 'new' ? 'New: ' : `${number}. `}${title}`, count, first.count)}
      </a>`,
  )
  const totals = breakdownsOf(report).map(({ by, counts }) => {
    const maxCount = Math.max(...counts.map(({ count }) => count))
    const bars = counts.slice(0, MAX_BARS).map(
      ({ name, count }) => markup`
        <button class="bar ${by === 'severity' && name}" type="button" title="${name}"
          data-by="${by}" data-name="${name}" aria-pressed="false">
          ${bar(name, count, maxCount)}
        </button>`,
    )
    return chart(`By ${by}`, bars, counts.length)
  })
  return markup`
    <section class="charts" aria-label="Failures in figures">
      ${chart('Checks with the most failures', checks, report.groups.length)}${totals}
    </section>`
}

function chart(caption: string, bars: readonly Markup[], total: number): Markup {
  const more = andMore(total, bars.length).map((text) => markup`<p class="quiet">${text}</p>`)
  return markup`<figure><figcaption>${caption}</figcaption>${bars}${more}</figure>`
}

function bar(name: string, count: number, maxCount: number): Markup {
  const width = Math.max((100 * count) / maxCount, 1).toFixed(1)
  return markup`<span class="name">${name}</span><span class="amount">${formatNumber(count)}</span>
    <svg aria-hidden="true"><rect width="${width}%" height="100%" rx="3" /></svg>`
}
