import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { BREAKDOWNS } from '../group'
import * as outline from '../outline'
import type { Report } from '../report'
import { card } from './card'
import { charts } from './charts'
import { Markup, markup } from './markup'

const MOST_CARDS = 1000
const ASSETS = path.resolve(__dirname, '../../../../src/report/html/assets')

/** One file that needs no network. Without scripts it lacks only its filters. */
export function renderHtml(report: Report): string {
  const [style, script] = [asset('page.css'), asset('page.js')]
  const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`
  const sections = outline.sectionsOf(report)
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
        ${charts(report, MOST_CARDS)}
        ${sections.length > 0 && filters()}
        ${sections.map(sectionOfCards)}
        ${retries(report)}
      </main>
      <footer class="quiet">${report.logs.map(logLine)}</footer>
      <script>${script}</script>
    </body>
    </html>
  `.text
}

/** A browser hashes the text with its line ends made plain. */
function asset(name: string): Markup {
  return new Markup(readFileSync(path.join(ASSETS, name), 'utf8').replaceAll('\r\n', '\n'))
}

function hashOf({ text }: Markup): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}

function header(report: Report, sections: readonly outline.Section[]): Markup {
  const { totals } = report
  const gaps = outline.remarksOf(report)
  const links = sections.map(({ id, noun }) => {
    const total = totals[id === 'groups' ? 'failures' : id]
    return markup`<a href="#${id}">${outline.amount(total, noun)}</a>`
  })
  if (totals.passedOnRetry > 0) {
    links.push(
      markup`<a href="#retried">${outline.figure(totals.passedOnRetry)} passed on a retry</a>`,
    )
  }
  return markup`
    <header class="${report.status}">
      <p class="quiet">cucumber-check run report</p>
      <button id="theme" type="button" hidden>Light or dark</button>
      <h1>${outline.headline(report)}</h1>
      <p>${outline.summary(report)}</p>
      ${gaps.length > 0 && markup`<ul class="gaps">${gaps.map((gap) => markup`<li>${gap}</li>`)}</ul>`}
      ${links.length > 1 && markup`<nav aria-label="Sections">${links}</nav>`}
    </header>`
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

function sectionOfCards(section: outline.Section): Markup {
  const { id, heading, groups } = section
  return markup`
    <section class="cards" id="${id}">
      <h2>${heading}</h2>
      ${groups.slice(0, MOST_CARDS).map((group, at) => card(group, at + 1, section))}
      ${outline.leftOut(groups.length, MOST_CARDS).map((text) => markup`<p>${text}: see the JSON report</p>`)}
    </section>`
}

function retries({ passedOnRetry, totals }: Report): Markup | false {
  if (passedOnRetry.length === 0) return false
  const rows = passedOnRetry.map(
    ({ name, location, attempt, cause }) => markup`
      <tr><td>${name} <code>${location}</code></td><td>${attempt}</td><td><code>${cause}</code></td></tr>`,
  )
  return markup`
    <section id="retried">
      <h2>${outline.RETRY_HEADING}</h2>
      <table>
        <thead><tr><th>Scenario</th><th>Attempt</th><th>First went wrong</th></tr></thead>
        <tbody>${rows}</tbody>
      </table>
      ${outline.leftOut(totals.passedOnRetry, rows.length).map((text) => markup`<p>${text}</p>`)}
    </section>`
}

function logLine({ file, startedAt, endedAt }: Report['logs'][number]): Markup {
  const time = (iso: string): string => iso.slice(0, 19).replace('T', ' ')
  return markup`<p><code>${file}</code> from ${time(startedAt)} to ${time(endedAt)} UTC</p>`
}
