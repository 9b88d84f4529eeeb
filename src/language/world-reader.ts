import { statement } from '../checks/mismatch'
import { currentCollector } from '../collector/current'
import type { NoteOptions } from '../collector/note'
import type { Side } from '../data/cells/same-type'
import { followPath, type PathTarget } from './paths/follow-path'
import { EVERY, extendPath, type PathPart } from './paths/parse-path'
import type { LocatedResult } from './result'
import { andThen } from './task'

/** The value that `the value of "path"` refers to, or the failure if there is no such value. */
export type ResolvedReference = Side | LocatedResult

/** Reads values from the World for one step, and caches the references that it has resolved. */
export class WorldReader {
  private readonly references = new Map<readonly PathPart[], ResolvedReference>()

  constructor(private readonly world: object) {}

  /** The folder that relative file paths start from. */
  get cwd(): string {
    return currentCollector().host.dataFolder
  }

  /** Clears the cache, so that each attempt of `eventually` reads the World again. */
  beginAttempt(): void {
    this.references.clear()
  }

  /** Returns a failure for each reference that had no value in this attempt. */
  brokenReferences(): LocatedResult[] {
    return [...this.references.values()].filter((reference) => 'mismatches' in reference)
  }

  /** Returns the path and the value of each reference that had a value in this attempt. */
  resolvedReferences(): [path: string, value: unknown][] {
    return [...this.references].flatMap(([parts, side]) =>
      'mismatches' in side ? [] : [[parts.reduce<string>(extendPath, ''), side.value]],
    )
  }

  follow(parts: readonly PathPart[]): PathTarget[] | Promise<PathTarget[]> {
    const targets = followPath({ path: '', value: this.world }, parts)
    // A field that the World holds as `undefined` is known to it, and raises no doubt.
    const [first] = parts
    if (typeof first !== 'string' || first in this.world) return targets
    const doubt = `the World has no ${first} at all`
    return andThen(targets, (found) => found.map((target) => ({ ...target, doubt })))
  }

  /**
   * Resolves `the value of "path"`. For a path with `[*]`, the value is a list. If there is no
   * value, it returns an array instead. That array holds the failure the first time and is empty
   * after that, so the failure is reported only once.
   */
  resolveReference(
    parts: readonly PathPart[],
  ): Side | LocatedResult[] | Promise<Side | LocatedResult[]> {
    const cached = this.references.get(parts)
    if (cached) return 'mismatches' in cached ? [] : cached
    return andThen(this.follow(parts), (targets) => this.remember(parts, targets))
  }

  private remember(parts: readonly PathPart[], targets: PathTarget[]): Side | LocatedResult[] {
    const missing = targets.find(({ problem }) => problem)
    if (missing) {
      const failure = missingValueResult(missing)
      this.references.set(parts, failure)
      return [failure]
    }
    const side =
      parts.includes(EVERY) || targets.length > 1
        ? { value: targets.map(({ value }) => value), column: targets[0]?.column }
        : (targets[0] as Side)
    this.references.set(parts, side)
    return side
  }
}

/** Creates the failure for a target that has no value. */
export function missingValueResult(place: PathTarget, note?: NoteOptions): LocatedResult {
  const { path, problem, context } = place
  const mismatch = { ...statement(`${path} ${problem}`, 'inapplicable'), context }
  return { check: 'fail', mismatches: [mismatch], note: { ...note, field: path }, place }
}
