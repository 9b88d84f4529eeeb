import { explain, isFailing, mismatch, type Mismatch, onlyBecause } from '../checks/mismatch'
import { InputError, listOf } from '../data/input-error'
import { questionAbsence } from '../values/absence'
import { FIELD_MISSING } from '../values/gap'
import { whyAlike } from '../values/look-alike'
import { isList } from '../values/members'
import type { Judge } from './claim'
import type { Outcome } from './outcome'
import type { Found } from './paths/follow-path'
import type { Reading } from './reading'

/** `at least 1 of`, and the like. */
export interface Count {
  readonly text: string
  readonly least: number
  readonly most: number
}

export const COUNT_PATTERN = String.raw`(?:(?:at least|at most|exactly) \d+|none) of `

export function parseCount(text: string): Count {
  const number = Number(/\d+/.exec(text)?.[0] ?? 0)
  if (text.startsWith('at least') && number === 0)
    throw new InputError('at least 0 holds for any list. Write a larger number.')
  return {
    text: text.replace(/ of $/, ''),
    least: text.startsWith('at most') ? 0 : number,
    most: text.startsWith('at least') ? Infinity : number,
  }
}

/** What a claim gave for one element. */
export interface Verdict {
  readonly place: Found
  readonly outcomes: readonly Outcome[]
  /** What keeps it from passing. */
  readonly faults: readonly Mismatch[]
  /** `lacks`: a field that the claim needs is not there. `unsure`: the claim makes no sense of it. */
  readonly says: 'yes' | 'no' | 'lacks' | 'unsure'
}

export async function verdictOn(place: Found, judge: Judge): Promise<Verdict> {
  const outcomes = (await judge(place)).map((one) => ({ ...one, found: [...one.found] }))
  const faults = outcomes.flatMap(({ found }) => found.filter(isFailing))
  const isUnsure = ({ kind, reason }: Mismatch): boolean =>
    kind !== undefined && !isLack({ kind, reason })
  const isUnread = place.problem !== undefined && !place.isMissing && !place.isVoid
  if (faults.length === 0) return { place, outcomes, faults, says: 'yes' }
  if (isUnread || faults.some(isUnsure)) return { place, outcomes, faults, says: 'unsure' }
  return { place, outcomes, faults, says: faults.some(isLack) ? 'lacks' : 'no' }
}

function isLack({ kind, reason }: Pick<Mismatch, 'kind' | 'reason'>): boolean {
  return kind === 'unfit' && (reason === undefined || reason.startsWith(FIELD_MISSING))
}

/** Counts the places at which a claim holds. A place at which it was not put never helps it to pass. */
export async function judgeCount(
  count: Count,
  path: string,
  places: readonly Found[],
  text: string,
  judge: Judge,
  reading: Reading,
): Promise<Outcome[]> {
  const verdicts: Verdict[] = []
  for (const place of places) verdicts.push(await verdictOn(place, judge))
  if (reading.lost().length > 0) return reading.lost()
  const saying = (says: Verdict['says']): Verdict[] => verdicts.filter((one) => one.says === says)
  const [yes, no, unsure] = [saying('yes'), saying('no'), saying('unsure')]
  const faulty = verdicts.find(({ faults }) => faults.some(({ kind }) => kind === 'misuse'))
  if (faulty) return [...faulty.outcomes]

  // That no element has a field is the very answer to "none of … should exist".
  const elements = places.filter(
    ({ isVoid, absence, path }) => !isVoid && !(absence && path.includes('[*]')),
  )
  const asksPresence = text === 'exist' && elements.length > 0
  if (yes.length + no.length === 0 && !asksPresence)
    return [...((unsure[0] ?? verdicts[0]) as Verdict).outcomes]
  if (yes.length <= count.most && yes.length + unsure.length > count.most)
    return unsure.flatMap(({ outcomes }) => outcomes)

  const shown = (yes.length > count.most ? yes : verdicts)
    .filter(({ place }) => !place.problem)
    .map(({ place }) => place)
  const claim = {
    ...mismatch`${shown.map(({ value }) => value)}`,
    says: `${count.text} should ${text.replace(/:$/, '')}`,
    around: shown[0]?.around,
  }
  const outcome = (...found: Mismatch[]): Outcome[] => [
    { check: 'fail', found, note: { field: path } },
  ]
  if (yes.length < count.least || yes.length > count.most) {
    const where =
      yes.length > count.most
        ? `: ${listOf(
            yes.map(({ place }) => place.path),
            3,
          )}`
        : ''
    return outcome({
      ...claim,
      reason: `${yes.length} of ${elements.length} ${yes.length === 1 ? 'does' : 'do'}${where}`,
    })
  }
  const hollow = asksPresence
    ? elements
        .map(({ absence }) => absence && questionAbsence(absence.owner, absence.keys))
        .find(Boolean)
    : undefined
  if (hollow?.isWrong) return outcome(explain(claim, hollow.reason))
  const alike =
    count.most === Infinity ? undefined : (hollow?.reason ?? no.map(whyOnly).find(Boolean))
  const doubted =
    count.least > 0
      ? yes.flatMap(({ outcomes }) => outcomes.flatMap(({ found }) => [...found]))
      : []
  return outcome(...(alike ? [onlyBecause(claim, alike)] : doubted.slice(0, 1)))
}

/** Why an element fails the claim, if that is for its type alone. */
export function whyOnly({ faults }: Verdict): string | undefined {
  const reasons = faults.map(
    ({ values: [actual, expected] }) =>
      whyAlike(actual, expected) ??
      (isList(expected)
        ? [...expected].map((one) => whyAlike(actual, one)).find(Boolean)
        : undefined),
  )
  return reasons.every(Boolean) ? reasons[0] : undefined
}
