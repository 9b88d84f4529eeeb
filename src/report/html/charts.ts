import { anchorOf, breakdownsOf, formatNumber, leftOut, sectionsOf } from '../outline'
import type { Report } from '../report'
import { markup, type Markup } from './markup'

const MOST_BARS = 6

/** The checks with the most failures, each a link to its card; and the totals, each a filter. */
export function charts(report: Report, mostCards: number): Markup | false {
  const largest = sectionsOf(report)
    .filter(({ id }) => id === 'groups')
    .flatMap((section) =>
      section.groups
        .slice(0, mostCards)
        .map((group, at) => ({ ...group, number: at + 1, anchor: anchorOf(section) })),
    )
    .sort((a, b) => b.count - a.count)
  const [first] = largest
  if (!first) return false
  const checks = largest.slice(0, MOST_BARS).map(
    ({ number, anchor, change, title, count, severity }) => markup`
      <a class="bar ${severity}" href="#${anchor}-${number}" title="${title}">
        ${bar(`${change === 'new' ? 'New: ' : `${number}. `}${title}`, count, first.count)}
      </a>`,
  )
  const totals = breakdownsOf(report).map(({ by, shares }) => {
    const most = Math.max(...shares.map(({ count }) => count))
    const bars = shares.slice(0, MOST_BARS).map(
      ({ name, count }) => markup`
        <button class="bar ${by === 'severity' && name}" type="button" title="${name}"
          data-by="${by}" data-name="${name}" aria-pressed="false">
          ${bar(name, count, most)}
        </button>`,
    )
    return chart(`By ${by}`, bars, shares.length)
  })
  return markup`
    <section class="charts" aria-label="Failures in figures">
      ${chart('Checks with the most failures', checks, report.groups.length)}${totals}
    </section>`
}

function chart(caption: string, bars: readonly Markup[], total: number): Markup {
  const rest = leftOut(total, bars.length).map((text) => markup`<p class="quiet">${text}</p>`)
  return markup`<figure><figcaption>${caption}</figcaption>${bars}${rest}</figure>`
}

function bar(name: string, count: number, most: number): Markup {
  const width = Math.max((100 * count) / most, 1).toFixed(1)
  return markup`<span class="name">${name}</span><span class="amount">${formatNumber(count)}</span>
    <svg aria-hidden="true"><rect width="${width}%" height="100%" rx="3" /></svg>`
}
