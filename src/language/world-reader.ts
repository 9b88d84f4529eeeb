import { statement } from '../checks/mismatch'
import { currentCollector } from '../collector/current'
import type { NoteOptions } from '../collector/note'
import type { Side } from '../data/cells/same-type'
import { followPath, type PathTarget } from './paths/follow-path'
import { EVERY, type PathPart } from './paths/parse-path'
import type { LocatedResult } from './result'

/** The value after `the value of`, or the failure that there is none. */
export type Referred = Side | LocatedResult

/** One step, as it reads from the World. */
export class WorldReader {
  private readonly referred = new Map<readonly PathPart[], Referred>()

  constructor(private readonly world: object) {}

  /** The folder that the paths of files start from. */
  get cwd(): string {
    return currentCollector().host.cwd
  }

  /** Each try of `eventually` reads the World anew. */
  beginTry(): void {
    this.referred.clear()
  }

  /** The failures of the references that have led nowhere in this try. */
  brokenReferences(): LocatedResult[] {
    return [...this.referred.values()].filter((one) => 'mismatches' in one)
  }

  follow(parts: readonly PathPart[]): Promise<PathTarget[]> {
    return followPath({ path: '', value: this.world }, parts)
  }

  /** For a path with `[*]` the value is a list. That there is none is told once. */
  async resolveReference(parts: readonly PathPart[]): Promise<Side | LocatedResult[]> {
    const known = this.referred.get(parts)
    if (known) return 'mismatches' in known ? [] : known
    const places = await this.follow(parts)
    const lost = places.find(({ problem }) => problem)
    const all = { value: places.map(({ value }) => value), column: places[0]?.column }
    const referred = lost
      ? missingValue(lost)
      : parts.includes(EVERY) || places.length > 1
        ? all
        : (places[0] as Side)
    this.referred.set(parts, referred)
    return 'mismatches' in referred ? [referred] : referred
  }
}

export function missingValue(
  { path, problem, context: around }: PathTarget,
  note?: NoteOptions,
): LocatedResult {
  const found = { ...statement(`${path} ${problem}`, 'inapplicable'), context: around }
  return { check: 'fail', mismatches: [found], note: { ...note, field: path } }
}
