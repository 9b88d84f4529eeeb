// While files are updated, each check claims the content that it needs. The claims of a file form
// one list that all workers share, and the first claim in it wins. So no lock is needed.
import { randomUUID } from 'node:crypto'
import type { FileUpdates, Host } from '../collector/collector'
import { InputError } from '../data/input-error'
import { warn } from '../format/terminal'
import { readBytes, writeAtomically } from './disk'

interface Claim {
  readonly id: string
  readonly scenario: string
  readonly attempt: number
  /** Names the step for a message. */
  readonly place: string
  /** The bytes that the check needs, and those that the file had before the run, in base64. */
  readonly content: string
  readonly original?: string
}

export interface Winner {
  readonly content: Buffer
  readonly place: string
}

const updatesWithoutRun = new WeakMap<Host, FileUpdates>()

/** A checker from `createChecker()` has no run, so it tells of each file at once. */
function updatesOf(host: Host): FileUpdates {
  const known = host.fileUpdates?.() ?? updatesWithoutRun.get(host)
  if (known) return known
  const lists = new Map<string, string[]>()
  const updates: FileUpdates = {
    scenario: '',
    attempt: 1,
    claimsOf: (file) => lists.get(file) ?? [],
    addClaim: (file, claim) => void lists.set(file, [...(lists.get(file) ?? []), claim]),
    noteWrite: (name, isNew) => warn(`${isNew ? 'created' : 'updated'} the golden file ${name}`),
  }
  updatesWithoutRun.set(host, updates)
  return updates
}

/** The claims of one file, as one check sees them. */
export class Claims {
  /** The bytes of the file before the run. A retry starts from them again. */
  readonly original: Buffer | undefined
  private readonly updates: FileUpdates
  /** Names the list of claims. On Windows and macOS, `a.json` and `A.json` are usually one file. */
  private readonly key: string

  constructor(
    host: Host,
    private readonly file: string,
    private readonly name: string,
  ) {
    this.updates = updatesOf(host)
    this.key = ['win32', 'darwin'].includes(process.platform) ? file.toLowerCase() : file
    // A worker claims before it writes. So if there is no claim after this read, nobody has written.
    const onDisk = readBytes(file)
    const [first] = this.all()
    if (!first) this.original = onDisk
    else if (first.original !== undefined) this.original = Buffer.from(first.original, 'base64')
  }

  /** Returns the first claim that still counts. A retry cancels those of its earlier attempts. */
  winner(): Winner | undefined {
    const claims = this.all()
    const attempts = new Map<string, number>()
    for (const { scenario, attempt } of [...claims, this.updates]) {
      attempts.set(scenario, Math.max(attempt, attempts.get(scenario) ?? 0))
    }
    const first = claims.find(({ scenario, attempt }) => attempt === attempts.get(scenario))
    return first && { content: Buffer.from(first.content, 'base64'), place: first.place }
  }

  /** Adds a claim, and returns the winner. That may be another worker's, if it was faster. */
  add(content: Buffer, place: string): Winner {
    const { scenario, attempt } = this.updates
    const claim: Claim = {
      id: randomUUID(),
      scenario,
      attempt,
      place,
      content: content.toString('base64'),
      original: this.original?.toString('base64'),
    }
    this.updates.addClaim(this.key, JSON.stringify(claim))
    if (this.all().some(({ id }) => id === claim.id)) return this.winner() as Winner
    throw new InputError(
      'it is not updated, because the folder for temporary files cannot be written.',
    )
  }

  /** Gives the file the content that has won, unless it has that already. */
  write(content: Buffer): void {
    if (readBytes(this.file)?.equals(content)) return
    writeAtomically(this.file, content)
    this.updates.noteWrite(this.name, this.original === undefined)
  }

  private all(): Claim[] {
    // Another worker may be in the middle of its line.
    const lines = this.updates.claimsOf(this.key).filter((line) => line.endsWith('}'))
    return lines.map((line) => JSON.parse(line) as Claim)
  }
}
