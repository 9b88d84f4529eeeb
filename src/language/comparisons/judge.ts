import type { NoteOptions } from '../../collector/note'
import { CellError } from '../../data/cells/cell-error'
import type { Side } from '../../data/cells/meet'
import { check } from '../../hosts/cucumber/check'
import { followPath, type Found } from '../paths/follow-path'
import { EVERY, type Part } from '../paths/parse-path'
import { answer } from './answer'
import { EXIST } from './built-in'
import type { Operand } from './operands'
import type { Named } from './spellings'

/** A comparison with all that was written after it. */
export interface Claim extends Named {
  readonly operands: readonly Operand[]
  readonly text: string
}

/** Checks a claim at each place, and says whether all passed. */
export async function judge(
  world: unknown,
  places: readonly Found[],
  claim: Claim,
  note: NoteOptions,
): Promise<boolean> {
  const operands: Side[] = []
  let against = ''
  for (const operand of claim.operands) {
    const side = 'parts' in operand ? await valueAt(world, operand.parts, note) : operand
    if (!side) return false
    operands.push(side)
    // The path is shown, and lets `redact` know of the value.
    if ('parts' in operand) against += ` against ${operand.path}`
  }
  const { comparison, isNegated, text } = claim
  let hasPassed = true
  for (const actual of places) {
    const trial = {
      actual,
      operands,
      isNegated,
      text,
      note: { ...note, field: actual.path + against },
    }
    try {
      if (actual.problem && !(actual.isMissing && comparison === EXIST && isNegated)) {
        hasPassed = failAt(actual, note)
      } else if (typeof actual.value === 'function' && comparison !== EXIST) {
        hasPassed = answer(trial, 'it is a function, and a path calls nothing')
      } else if (!(await comparison.run(trial))) hasPassed = false
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      hasPassed = answer(trial, error.message)
    }
  }
  return hasPassed
}

/** The value after `the value of`, which is a list for a path with `[*]`. Fails if there is none. */
export async function valueAt(
  world: unknown,
  parts: readonly Part[],
  note: NoteOptions,
): Promise<Side | undefined> {
  const places = await followPath({ path: '', value: world }, parts)
  const lost = places.find(({ problem }) => problem)
  if (lost) return void failAt(lost, note)
  if (!parts.includes(EVERY)) return places[0]
  return { value: places.map(({ value }) => value), column: places[0]?.column }
}

export function failAt({ path, problem }: Found, note: NoteOptions): false {
  return check.fail({ ...note, msg: [`${path} ${problem}`, note.msg].filter(Boolean).join(': ') })
}
