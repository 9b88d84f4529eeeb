import { shorten } from '../collector/identity/safe-text'
import type { Failure, ScenarioInfo } from '../format/failure'
import { stableMessage, withoutGenerated } from '../format/generated'
import { withoutSpacing } from '../format/source-call'
import type { StepsRun } from '../log/records'
import {
  type Format1Fields,
  type Format1Identity,
  format1IdentityOf,
  format1Key,
  format1ScenarioKey,
} from './format-1'

/**
 * An identity says when two failures from different runs are the same failure. It has no line
 * number, actual value or generated ID, because those change between runs. These fields are stored
 * in the baseline file, so their names must not change.
 */
export interface Identity extends Format1Identity {
  /** This is the text of the call, the row of the table, or the line that threw a hard error. */
  readonly assertion?: string
  /** This is the expected value, if a table or a doc string of the feature holds it. */
  readonly expected?: string
  /** Says how it failed, such as `wrong value at total`. For a hard error, this is its message. */
  readonly how?: string
}

type FailureFields = Format1Fields & Pick<Failure, 'identity' | 'message' | 'frames'>

/** Returns the identity of a failure, of its record in a log, or of a hard error. */
export function identityOf(failure: FailureFields): Identity {
  const place = format1IdentityOf(failure)
  const details = failure.identity ?? (failure.check === 'error' ? detailsOfError(failure) : {})
  const stable = (text: string | undefined): string | undefined =>
    text ? withoutGenerated(text) : undefined
  // A spread would be many times slower, and a log may have a million failures.
  return {
    file: place.file,
    scenario: place.scenario,
    example: sortColumns(place.example),
    twin: place.twin,
    lane: place.lane,
    step: place.step,
    repeat: place.repeat,
    // The tag `@soft` and the function `soft()` are two ways to soften the same assertion.
    check: place.check === '@soft' ? 'soft' : place.check,
    threw: place.threw && stableMessage(place.threw),
    scope: stable(details.scope ?? place.scope),
    field: stable(details.field ?? place.field),
    assertion: details.assertion,
    expected: details.expected,
    how: details.how,
  }
}

function detailsOfError({ message, frames }: FailureFields): NonNullable<Failure['identity']> {
  const line = withoutSpacing(frames.at(-1)?.source ?? '')
  return { assertion: shorten(line) || undefined, how: shorten(stableMessage(message)) }
}

/** Sorts an example such as `total=42, country=NL`. A part without `=` belongs to the one before. */
function sortColumns(example: string | undefined): string | undefined {
  return example
    ?.split(/, (?=[^,=]*=)/)
    .sort()
    .join(', ')
}

/** Returns true if a release that knew only format 1 wrote this failure. */
export function isFromOlderLog(failure: Pick<Failure, 'identity' | 'check'>): boolean {
  return failure.identity === undefined && failure.check !== 'error'
}

export function scenarioKey(identity: Identity): string {
  return format1ScenarioKey({ ...identity, example: sortColumns(identity.example) })
}

export function scenarioKeyOfInfo(scenario: ScenarioInfo): string {
  return scenarioKey(format1IdentityOf({ scenario, check: '' }))
}

export function identityKey(identity: Identity): string {
  const { assertion = '', expected = '', how = '' } = identity
  return `${format1Key(identity)}\n${assertion}\n${expected}\n${how}`
}

/**
 * Returns a short hash of a step. The session log lists the steps that ran by these hashes, so
 * that the text of a passing step is never written to the log.
 */
export function stepHash({ step, repeat = 1 }: Pick<Identity, 'step' | 'repeat'>): string {
  return hashOfText(`${step}\n${repeat}`).toString(36).slice(-7)
}

/**
 * Returns true if the step of a known failure ran to its end, so the failure could have happened
 * again. A deleted step counts as run if its scenario ran to the end.
 */
export function wasRun(identity: Identity, { steps, cut }: StepsRun): boolean {
  return steps !== undefined && (!cut || steps.includes(stepHash(identity)))
}

/** Returns true if a baseline or the tag `@check-xfail` may turn this failure into a known bug. */
export function isExcusable(
  failure: Pick<Failure, 'fault' | 'severity' | 'late' | 'xfail'> & { readonly kind: string },
): boolean {
  const { kind, fault, severity, late, xfail } = failure
  return kind === 'failure' && !fault && !late && !xfail && severity !== 'critical'
}

/** Returns a 52-bit hash. Do not change it, because the hashes of steps are stored in logs. */
export function hashOfText(text: string): number {
  let low = 0x811c9dc5
  let high = 0x2545f491
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01000193)
    low ^= low >>> 15
    high = Math.imul(high ^ code, 0x5bd1e995)
    high ^= high >>> 13
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}
