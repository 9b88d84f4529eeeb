import { statement } from '../checks/mismatch'
import { currentCollector } from '../collector/current'
import type { NoteOptions } from '../collector/note'
import type { Side } from '../data/cells/meet'
import type { Outcome } from './outcome'
import { followPath, type Found } from './paths/follow-path'
import { EVERY, type Part } from './paths/parse-path'

/** The value after `the value of`, or the failure that there is none. */
export type Referred = Side | Outcome

/** One step, as it reads from the World. */
export class Reading {
  private readonly referred = new Map<readonly Part[], Referred>()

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
  lost(): Outcome[] {
    return [...this.referred.values()].filter((one) => 'found' in one)
  }

  follow(parts: readonly Part[]): Promise<Found[]> {
    return followPath({ path: '', value: this.world }, parts)
  }

  /** For a path with `[*]` the value is a list. That there is none is told once. */
  async refer(parts: readonly Part[]): Promise<Side | Outcome[]> {
    const known = this.referred.get(parts)
    if (known) return 'found' in known ? [] : known
    const places = await this.follow(parts)
    const lost = places.find(({ problem }) => problem)
    const all = { value: places.map(({ value }) => value), column: places[0]?.column }
    const referred = lost
      ? missing(lost)
      : parts.includes(EVERY) || places.length > 1
        ? all
        : (places[0] as Side)
    this.referred.set(parts, referred)
    return 'found' in referred ? [referred] : referred
  }
}

export function missing({ path, problem, around }: Found, note?: NoteOptions): Outcome {
  const found = { ...statement(`${path} ${problem}`, 'unfit'), around }
  return { check: 'fail', found: [found], note: { ...note, field: path } }
}
