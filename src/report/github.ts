import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { formatEntry } from '../format/entry'
import { relativeTo } from '../format/frames'
import type { Entry } from './group'
import { changesLine, describeCounts, headline, type Section, sectionsOf } from './outline'
import type { Report } from './report'

/** GitHub shows at most this many annotations of each level for one step of a job. */
const MAX_ANNOTATIONS = 10
const TITLE_PREFIXES = { new: 'New: ', persisting: 'Persisting: ' }

type Level = 'error' | 'warning' | 'notice'

function levelOf({ id, change }: Section): Level | undefined {
  if (id === 'groups' || id === 'errors') return change === 'persisting' ? 'warning' : 'error'
  if (id === 'warnings') return 'warning'
  return id === 'doubts' || id === 'unexpectedPasses' ? 'notice' : undefined
}

/** Renders workflow commands, which GitHub Actions shows as annotations in the feature files. */
export function renderAnnotations(report: Report): string {
  const fromWorkspace = workspacePaths(report)
  const lines = (['error', 'warning', 'notice'] as const).flatMap((level) => {
    const groups = sectionsOf(report)
      .filter((section) => levelOf(section) === level)
      .flatMap((section) =>
        section.groups.slice(0, MAX_ANNOTATIONS).map((group) => ({ group, section })),
      )
    // The first sample of every group comes before the second sample of any group.
    const samples = [0, 1, 2, 3, 4].flatMap((index) =>
      groups.flatMap(({ group, section }) => {
        const entry = group.samples[index]
        const prefix = section.change ? TITLE_PREFIXES[section.change] : ''
        const title = prefix + describeCounts(group, section)
        if (!entry) return []
        const { file, line } = locateInFeature(entry)
        const properties = { file: file && fromWorkspace(file), line, title }
        return [annotation(level, properties, formatEntry(entry, 'alone'))]
      }),
    )
    return [...remarksAt(level, report), ...samples].slice(0, MAX_ANNOTATIONS)
  })
  const summary = [headline(report), changesLine(report)].filter(Boolean).join('. ')
  return `${[...lines, summary].join('\n')}\n`
}

function remarksAt(level: Level, { gaps, notes }: Report): string[] {
  if (level === 'error')
    return gaps.map((gap) => annotation(level, { title: 'Unfinished run' }, gap))
  return level === 'notice' ? notes.map((note) => annotation(level, { title: 'Note' }, note)) : []
}

/**
 * GitHub wants paths from the root of the checkout, but a log has paths from the folder of its run.
 * That folder is the current one, or one that holds a log. We take the deepest that has the file.
 */
function workspacePaths({ logs }: Report): (file: string) => string {
  const { GITHUB_WORKSPACE } = process.env
  if (!GITHUB_WORKSPACE) return (file) => file
  const workspace = resolveLinks(GITHUB_WORKSPACE)
  const isInside = (place: string): boolean => {
    const relative = relativeTo(workspace, place)
    return relative.split('/')[0] !== '..' && !path.isAbsolute(relative)
  }
  const folders = [process.cwd(), ...logs.flatMap(({ file }) => foldersAbove(resolveLinks(file)))]
    .filter(isInside)
    .sort((a, b) => b.length - a.length)
  return (file) => {
    const found = folders.map((folder) => path.resolve(folder, file)).find(existsSync)
    const fullPath = found ?? path.resolve(file)
    return isInside(fullPath) ? relativeTo(workspace, fullPath) : file
  }
}

function resolveLinks(place: string): string {
  try {
    return realpathSync(place)
  } catch {
    return path.resolve(place)
  }
}

function foldersAbove(place: string): string[] {
  const parent = path.dirname(place)
  return parent === place ? [] : [parent, ...foldersAbove(parent)]
}

/**
 * Finds the best line in the feature file: the row of a table, or else the step, or else the
 * scenario. If none of them is known, it returns the line of the check.
 */
function locateInFeature({ scenario, step, frames }: Entry): { file?: string; line?: number } {
  const { file, line } =
    [...frames, step, scenario].find((location) => location?.file === scenario?.file) ??
    frames.at(-1) ??
    {}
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
