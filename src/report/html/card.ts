import { formatScenario, formatStep, isFrameOf } from '../../format/entry'
import { type Entry, NONE } from '../group'
import {
  anchorOf,
  causesOf,
  describeCounts,
  formatNumber,
  andMore,
  nameOf,
  type Section,
} from '../outline'
import type { ReportGroup } from '../report'
import type { Gallery } from './gallery'
import { markup, type Markup } from './markup'

/** Renders a group as a card. Its summary says what failed and where, and it opens to samples. */
export function card(
  group: ReportGroup,
  number: number,
  section: Section,
  gallery: Gallery,
): Markup {
  const { title, location, source, severity, samples, scenarios, count } = group
  const names = {
    severity: section.isRanked ? group.severities : [],
    category: group.categories,
    feature: group.features,
  }
  const causes = causesOf(group)
  const isOpen = number === 1 && section.id === 'groups' && section.change !== 'persisting'
  const tags = [samples[0]?.xfail, ...group.categories.slice(0, 2)].filter(
    (tag) => tag && tag !== NONE,
  )
  return markup`
    <details class="card ${section.isRanked ? severity : section.id}" id="${anchorOf(section)}-${number}"
      data-names="${JSON.stringify(names)}" ${isOpen && 'open'}>
      <summary>
        <span class="number">${number}</span>
        <span class="what">
          <span class="title">${title}</span>
          ${location && markup`<span class="where"><b>${location}</b> ${source}</span>`}
        </span>
        <span class="facts">
          <span class="tags">
            ${causes.length > 0 && markup`<span class="tag">${causes.length} causes</span>`}
            ${samples.some(({ earlierActual }) => earlierActual) && markup`<span class="tag">value changed</span>`}
            ${tags.map((tag) => markup`<span class="tag">${tag}</span>`)}
            ${section.isRanked && markup`<span class="tag rank">${severity}</span>`}
          </span>
          <span class="reach">${describeCounts(group, section)}</span>
        </span>
      </summary>
      <div class="body">
        ${causes.length > 0 && markup`<h3>Causes</h3><ul class="scenarios">${causes.map((cause) => markup`<li>${cause}</li>`)}</ul>`}
        ${count > 1 && markup`<h3>Samples: ${samples.length} of ${formatNumber(count)}</h3>`}
        ${samples.map((entry) => sample(entry, samples.length > 1 || entry.message !== title, gallery))}
        ${scenarios.length > 1 && scenarioList(group)}
      </div>
    </details>`
}

function sample(entry: Entry, needsMessage: boolean, gallery: Gallery): Markup {
  const { message, scenario, step, scope, xfail, late, diff, frames } = entry
  const fact = (name: string, value: Markup | string | false | undefined): Markup | false =>
    value ? markup`<dt>${name}</dt><dd>${value}</dd>` : false
  const attached = entry.attachments?.map((attachment) => gallery.show(attachment))
  const trace = frames
    .filter((frame) => !isFrameOf(step, frame))
    .map(
      ({ file, line, name, source }) =>
        markup`<span><b>${file}:${line}</b> <i>in ${name}</i>  ${source}</span>`,
    )
  return markup`
    <article>
      ${needsMessage && markup`<pre class="message">${message}</pre>`}
      <dl>
        ${fact('Expected', entry.expected && markup`<code>${expectedOf(entry)}</code>`)}
        ${fact('Actual', entry.actual && markup`<code>${entry.actual}</code>`)}
        ${fact('Earlier run', entry.earlierActual && markup`<code>${entry.earlierActual}</code>`)}
        ${fact('Scenario', scenario && formatScenario(scenario))}
        ${fact('Step', step && formatStep(step))}
        ${fact('Scope', scope)}
        ${fact('Known bug', xfail)}
        ${fact('Late', late && 'It failed after its scenario had ended. Is an await missing?')}
        ${fact('Diff', diff && diffLines(diff))}
        ${fact('Traceback', trace.length > 0 && markup`<pre class="lines">${trace}</pre>`)}
        ${fact('Attached', attached && markup`${attached}`)}
      </dl>
    </article>`
}

/** These words go before the expected value of a check that does not test for equality. */
const RELATIONS = new Map([
  ['notEqual', 'not'],
  ['isNot', 'not'],
  ['greater', 'greater than'],
  ['greaterEqual', 'at least'],
  ['less', 'less than'],
  ['lessEqual', 'at most'],
  ['between', 'between'],
  ['betweenEqual', 'between'],
  ['almostEqual', 'about'],
  ['notAlmostEqual', 'not about'],
  ['isIn', 'in'],
  ['isNotIn', 'not in'],
  ['matches', 'to match'],
  ['notMatches', 'not to match'],
  ['isInstance', 'an instance of'],
  ['isNotInstance', 'not an instance of'],
])

function expectedOf({ check = '', expected = '' }: Entry): string {
  // The expected text of a sentence may already be in words, such as `to contain 'gift'`.
  const relation = /^(not )?to /.test(expected) ? undefined : RELATIONS.get(check)
  return relation ? `${relation} ${expected}` : expected
}

function diffLines(diff: string): Markup {
  const lines = diff.split('\n').map((line) => {
    if (line.startsWith('-')) return markup`<del>${line}</del>`
    return line.startsWith('+') ? markup`<ins>${line}</ins>` : markup`<span>${line}</span>`
  })
  return markup`<pre class="lines"><span class="quiet">- expected, + actual</span>${lines}</pre>`
}

function scenarioList({ scenarios, scenarioCount }: ReportGroup): Markup {
  return markup`
    <h3>Scenarios</h3>
    <ul class="scenarios">
      ${scenarios.map((scenario) => markup`<li>${nameOf(scenario)} <code>${scenario.location}</code></li>`)}
      ${andMore(scenarioCount, scenarios.length).map((text) => markup`<li>${text}</li>`)}
    </ul>`
}
