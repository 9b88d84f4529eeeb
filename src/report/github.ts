import { formatEntry } from '../format/entry'
import type { Entry } from './group'
import { changesLine, describeExtent, headline, type Section, sectionsOf } from './outline'
import type { Report } from './report'

/** GitHub shows no more than this of each kind, for one step of a job. */
const MOST = 10

type Level = 'error' | 'warning' | 'notice'

function levelOf({ id, change }: Section): Level | undefined {
  if (id === 'groups' || id === 'errors') return change === 'persisting' ? 'warning' : 'error'
  if (id === 'warnings') return 'warning'
  return id === 'doubts' || id === 'unexpectedPasses' ? 'notice' : undefined
}

/** Workflow commands, which GitHub Actions shows at their lines of the feature files. */
export function renderAnnotations(report: Report): string {
  const lines = (['error', 'warning', 'notice'] as const).flatMap((level) => {
    const groups = sectionsOf(report)
      .filter((section) => levelOf(section) === level)
      .flatMap((section) => section.groups.slice(0, MOST).map((group) => ({ group, section })))
    // Each check gets a line before any gets its second.
    const samples = [0, 1, 2, 3, 4].flatMap((at) =>
      groups.flatMap(({ group, section }) => {
        const entry = group.samples[at]
        const title = `${section.change === 'new' ? 'New: ' : section.change ? 'Persisting: ' : ''}${describeExtent(group, section)}`
        return entry
          ? [annotation(level, { ...placeInFeature(entry), title }, formatEntry(entry, 'alone'))]
          : []
      }),
    )
    const gaps =
      level === 'error'
        ? report.gaps.map((gap) => annotation(level, { title: 'Unfinished run' }, gap))
        : []
    return [...gaps, ...samples].slice(0, MOST)
  })
  return `${[...lines, [headline(report), changesLine(report)].filter(Boolean).join('. ')].join('\n')}\n`
}

/** The row of a table, or else the step, or else the scenario. */
function placeInFeature({ scenario, step, frames }: Entry): { file?: string; line?: number } {
  const { file, line } =
    [...frames, step, scenario].find((one) => one?.file === scenario?.file) ?? frames.at(-1) ?? {}
  return { file, line }
}

function annotation(
  level: Level,
  properties: Record<string, string | number | undefined>,
  text: string,
): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  )
  return `::${level} ${pairs.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`
}
