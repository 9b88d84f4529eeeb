import { doubtBecause, explain, isFailing, mismatch, type Mismatch } from '../checks/mismatch'
import { InputError, listOf } from '../data/input-error'
import { findSuspectAbsence } from '../values/absence'
import { FIELD_MISSING } from '../values/difference'
import { explainLookAlike } from '../values/look-alike'
import { isList } from '../values/members'
import type { Evaluator } from './expectation-sentences'
import type { PathTarget } from './paths/follow-path'
import type { LocatedResult } from './result'
import type { WorldReader } from './world-reader'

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
export interface ItemResult {
  readonly place: PathTarget
  readonly outcomes: readonly LocatedResult[]
  /** What keeps it from passing. */
  readonly faults: readonly Mismatch[]
  /** `lacks`: a field that the claim needs is not there. `unsure`: the claim makes no sense of it. */
  readonly says: 'yes' | 'no' | 'lacks' | 'unsure'
}

export async function evaluateItem(place: PathTarget, judge: Evaluator): Promise<ItemResult> {
  const outcomes = (await judge(place)).map((one) => ({ ...one, mismatches: [...one.mismatches] }))
  const faults = outcomes.flatMap(({ mismatches }) => mismatches.filter(isFailing))
  const isUnsure = ({ kind, reason }: Mismatch): boolean =>
    kind !== undefined && !isLack({ kind, reason })
  const isUnread = place.problem !== undefined && !place.isMissing && !place.isEmptySelection
  if (faults.length === 0) return { place, outcomes, faults, says: 'yes' }
  if (isUnread || faults.some(isUnsure)) return { place, outcomes, faults, says: 'unsure' }
  return { place, outcomes, faults, says: faults.some(isLack) ? 'lacks' : 'no' }
}

function isLack({ kind, reason }: Pick<Mismatch, 'kind' | 'reason'>): boolean {
  return kind === 'inapplicable' && (reason === undefined || reason.startsWith(FIELD_MISSING))
}

/** Counts the places at which a claim holds. A place at which it was not put never helps it to pass. */
export async function evaluateCount(
  count: Count,
  path: string,
  places: readonly PathTarget[],
  text: string,
  judge: Evaluator,
  reading: WorldReader,
): Promise<LocatedResult[]> {
  const verdicts: ItemResult[] = []
  for (const place of places) verdicts.push(await evaluateItem(place, judge))
  if (reading.brokenReferences().length > 0) return reading.brokenReferences()
  const saying = (says: ItemResult['says']): ItemResult[] =>
    verdicts.filter((one) => one.says === says)
  const [yes, no, unsure] = [saying('yes'), saying('no'), saying('unsure')]
  const faulty = verdicts.find(({ faults }) => faults.some(({ kind }) => kind === 'misuse'))
  if (faulty) return [...faulty.outcomes]

  // That no element has a field is the very answer to "none of … should exist".
  const elements = places.filter(
    ({ isEmptySelection: isVoid, absence, path }) => !isVoid && !(absence && path.includes('[*]')),
  )
  const asksPresence = text === 'exist' && elements.length > 0
  if (yes.length + no.length === 0 && !asksPresence)
    return [...((unsure[0] ?? verdicts[0]) as ItemResult).outcomes]
  if (yes.length <= count.most && yes.length + unsure.length > count.most)
    return unsure.flatMap(({ outcomes }) => outcomes)

  const shown = (yes.length > count.most ? yes : verdicts)
    .filter(({ place }) => !place.problem)
    .map(({ place }) => place)
  const claim = {
    ...mismatch`${shown.map(({ value }) => value)}`,
    sentence: `${count.text} should ${text.replace(/:$/, '')}`,
    context: shown[0]?.context,
  }
  const outcome = (...found: Mismatch[]): LocatedResult[] => [
    { check: 'fail', mismatches: found, note: { field: path } },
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
        .map(({ absence }) => absence && findSuspectAbsence(absence.owner, absence.keys))
        .find(Boolean)
    : undefined
  if (hollow?.isWrong) return outcome(explain(claim, hollow.reason))
  const alike =
    count.most === Infinity
      ? undefined
      : (hollow?.reason ?? no.map(explainTypeOnlyFailure).find(Boolean))
  const doubted =
    count.least > 0
      ? yes.flatMap(({ outcomes }) => outcomes.flatMap(({ mismatches: found }) => [...found]))
      : []
  return outcome(...(alike ? [doubtBecause(claim, alike)] : doubted.slice(0, 1)))
}

/** Why an element fails the claim, if that is for its type alone. */
export function explainTypeOnlyFailure({ faults }: ItemResult): string | undefined {
  const reasons = faults.map(
    ({ values: [actual, expected] }) =>
      explainLookAlike(actual, expected) ??
      (isList(expected)
        ? [...expected].map((one) => explainLookAlike(actual, one)).find(Boolean)
        : undefined),
  )
  return reasons.every(Boolean) ? reasons[0] : undefined
}
