import { isObject, isRecord, ownValueOf } from './kinds'
import { fieldsOf, isList, isMapLike } from './members'
import { joinPath } from './path'
import { isPattern } from './patterns/find-pattern'
import { Pattern } from './patterns/pattern'
import { symbolsOf } from './visible-state'

export interface IgnoredPath {
  /** This is the path as the user wrote it. */
  readonly text: string
  /** Matches each place that the path names, in the form that `joinPath` writes. */
  readonly places: RegExp
  /** This is the number of its parts. */
  readonly depth: number
}

export interface Survey {
  /** These paths name a place in the value. */
  readonly used: Set<IgnoredPath>
  /** True if the value has some content that is not ignored. */
  hasRest: boolean
}

/** Knows the places that a comparison leaves out, as in `ignoring "etag"`. */
export class IgnoredFields {
  constructor(readonly paths: readonly IgnoredPath[]) {}

  /** Returns true if this very place is ignored. It does not ask about the places around it. */
  has(field: string): boolean {
    return this.paths.some(({ places }) => places.test(field))
  }

  /** Finds out what is ignored in a value, and whether anything is left. `field` is its path. */
  survey(value: unknown, field = ''): Survey {
    const survey: Survey = { used: new Set(), hasRest: false }
    const maxDepth = Math.max(...this.paths.map(({ depth }) => depth))
    // Below that depth only bare names are ignored, so one visit to each object is enough.
    const seen = new Set<unknown>()
    const visit = (part: unknown, path: string, depth: number): void => {
      const used = this.paths.filter(({ places }) => places.test(path))
      for (const one of used) survey.used.add(one)
      if (used.length > 0 || (depth >= maxDepth && seen.has(part))) return
      const members = membersOf(part, path)
      if (members.length === 0) survey.hasRest = true
      else if (depth >= maxDepth) seen.add(part)
      for (const [memberPath, member] of members)
        visit(member, memberPath, memberPath === path ? depth : depth + 1)
    }
    visit(value, field, 0)
    return survey
  }
}

/** Lists the fields or items of a value with their paths, or what a pattern expects there. */
function membersOf(value: unknown, path: string): (readonly [path: string, value: unknown])[] {
  if (value instanceof Pattern) {
    if (value.words === 'each:') return [[`${path}[*]`, value.values[0]]]
    const isWrapper = ['optional:', 'nullable:'].includes(value.words)
    const inner = isWrapper ? value.values[0] : value.requiredValues()
    return inner === undefined ? [] : [[path, inner]]
  }
  if (!isObject(value) || isPattern(value) || ArrayBuffer.isView(value)) return []
  if (isList(value)) return Array.from(value, (item, index) => [joinPath(path, index), item])
  if (isMapLike(value)) {
    return Array.from(value, ([key, item]) => [joinPath(path, String(key)), item])
  }
  if (!isRecord(value)) return []
  // A getter is not run: it may throw, or make a new object each time.
  return [...fieldsOf(value), ...symbolsOf(value)].map((key) => [
    joinPath(path, key),
    ownValueOf(value, key),
  ])
}
