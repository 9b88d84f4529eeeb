import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { BREAKDOWNS, type Change } from '../group'
import * as outline from '../outline'
import type { Report } from '../report'
import { card } from './card'
import { charts } from './charts'
import { Gallery } from './gallery'
import { markup, Markup } from './markup'

const MAX_CARDS = 1000
const ASSETS = path.resolve(__dirname, '../../../../src/report/html/assets')

/** Renders one file that needs no network. Only the filters and theme button need JavaScript. */
export function renderHtml(report: Report): string {
  const style = readAsset('page.css')
  const script = readAsset('page.js')
  const policy = `default-src 'none'; img-src data:; style-src ${hashOf(style)}; script-src ${hashOf(script)}`
  const sections = outline.sectionsOf(report)
  const gallery = new Gallery()
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${outline.headline(report)}</title>
      <style>${style}</style>
    </head>
    <body>
      ${header(report, sections)}
      <main>
        ${charts(report, MAX_CARDS)}
        ${sections.length > 0 && filters()}
        ${sections.map((section) => sectionOfCards(section, gallery))}
        ${retries(report)}
      </main>
      <footer class="quiet">${report.logs.map(logLine)}</footer>
      <script>${script}</script>
    </body>
    </html>
  `.text
}

/** A browser turns CRLF into LF before it checks the hash in the policy, so we do the same. */
function readAsset(name: string): Markup {
  return new Markup(readFileSync(path.join(ASSETS, name), 'utf8').replaceAll('\r\n', '\n'))
}

function hashOf({ text }: Markup): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}

function header(report: Report, sections: readonly outline.Section[]): Markup {
  const { totals } = report
  const remarks = outline.remarksOf(report)
  const links = sections.map((section) => {
    const total = section.groups.reduce((sum, { count }) => sum + count, 0)
    return markup`<a href="#${outline.anchorOf(section)}">${outline.pluralize(total, section.noun)}</a>`
  })
  if (totals.passedOnRetry > 0) {
    links.push(
      markup`<a href="#retried">${outline.formatNumber(totals.passedOnRetry)} passed on a retry</a>`,
    )
  }
  return markup`
    <header class="${report.status}">
      <p class="quiet">cucumber-check run report</p>
      <button id="theme" type="button" hidden>Light or dark</button>
      <h1>${outline.headline(report)}</h1>
      <p>${outline.summary(report)}</p>
      ${changeTiles(report)}
      ${remarks.length > 0 && markup`<ul class="gaps">${remarks.map((remark) => markup`<li>${remark}</li>`)}</ul>`}
      ${links.length > 1 && markup`<nav aria-label="Sections">${links}</nav>`}
    </header>`
}

function changeTiles({ changes }: Report): Markup | undefined {
  if (!changes) return undefined
  const names = { new: 'new', persisting: 'persisting', fixed: 'fixed', notRun: 'not run' }
  const tiles = Object.entries(names).map(([change, name]) => {
    const total = changes[change as Change]
    return markup`<li class="${total > 0 ? change : 'notRun'}"><b>${outline.formatNumber(total)}</b> ${name}</li>`
  })
  return markup`<ul class="changes" aria-label="Against the earlier run">${tiles}</ul>`
}

function filters(): Markup {
  const menus = BREAKDOWNS.map(
    (by) => markup`
      <select name="${by}" aria-label="Filter by ${by}"><option value="">Any ${by}</option></select>`,
  )
  return markup`
    <form id="filters" role="search" hidden>
      <input name="search" type="search" aria-label="Search" autocomplete="off"
        placeholder="Search the samples, files and scenarios ( / )">
      ${menus}
      <button type="reset">Clear</button>
      <button id="expand" type="button">Open all</button>
      <output class="quiet" name="shown" aria-live="polite"></output>
    </form>`
}

function sectionOfCards(section: outline.Section, gallery: Gallery): Markup {
  const { heading, groups } = section
  return markup`
    <section class="cards" id="${outline.anchorOf(section)}">
      <h2>${heading}</h2>
      ${groups.slice(0, MAX_CARDS).map((group, index) => card(group, index + 1, section, gallery))}
      ${outline.andMore(groups.length, MAX_CARDS).map((text) => markup`<p>${text}: see the JSON report</p>`)}
    </section>`
}

function retries({ passedOnRetry, totals }: Report): Markup | false {
  if (passedOnRetry.length === 0) return false
  const rows = passedOnRetry.map(
    ({ attempt, cause, ...scenario }) => markup`
      <tr><td>${outline.nameOf(scenario)} <code>${scenario.location}</code></td><td>${attempt}</td><td><code>${cause}</code></td></tr>`,
  )
  return markup`
    <section id="retried">
      <h2>${outline.RETRY_HEADING}</h2>
      <table>
        <thead><tr><th>Scenario</th><th>Attempt</th><th>First problem</th></tr></thead>
        <tbody>${rows}</tbody>
      </table>
      ${outline.andMore(totals.passedOnRetry, rows.length).map((text) => markup`<p>${text}</p>`)}
    </section>`
}

function logLine({ file, startedAt, endedAt }: Report['logs'][number]): Markup {
  const time = (iso: string): string => iso.slice(0, 19).replace('T', ' ')
  return markup`<p><code>${file}</code> from ${time(startedAt)} to ${time(endedAt)} UTC</p>`
}
