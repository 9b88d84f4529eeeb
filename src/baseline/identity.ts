import { type Failure, type ScenarioInfo, withoutKeyword } from '../format/failure'
import type { StepsRun } from '../log/records'

// What makes a failure the same as one of another run. It holds no line, value or time.

export interface Identity {
  readonly file: string
  readonly scenario: string
  readonly example?: string
  readonly twin?: number
  readonly lane?: string
  readonly step: string
  readonly repeat?: number
  readonly check: string
  readonly threw?: string
  readonly scope?: string
  readonly field?: string
}

type Found = Pick<Failure, 'scenario' | 'step' | 'check' | 'threw' | 'scope' | 'field'>

export function identityOf({ scenario, step, check, threw, scope, field }: Found): Identity {
  return {
    file: scenario?.file ?? '',
    scenario: scenario?.name ?? '',
    example: scenario?.example,
    twin: scenario?.twin,
    lane: scenario?.lane,
    step: withoutKeyword(step?.text ?? ''),
    repeat: step?.repeat,
    check,
    threw,
    scope,
    field,
  }
}

// No text of a failure holds a line end, so one can stand between two of them.
export function scenarioKey({
  file,
  scenario,
  example = '',
  twin = 1,
  lane = '',
}: Identity): string {
  return `${file}\n${scenario}\n${example}\n${twin}\n${lane}`
}

export function keyOfScenario(scenario: ScenarioInfo): string {
  return scenarioKey(identityOf({ scenario, check: '' }))
}

export function identityKey(identity: Identity): string {
  const { step, repeat = 1, check, threw = '', scope = '', field = '' } = identity
  return `${scenarioKey(identity)}\n${step}\n${repeat}\n${check}\n${threw}\n${scope}\n${field}`
}

/** Stands for a step in a scenario's record. The text of a step that passed stays out of the log. */
export function stepMark({ step, repeat = 1 }: Pick<Identity, 'step' | 'repeat'>): string {
  return hashOfText(`${step}\n${repeat}`).toString(36).slice(-7)
}

/** Whether a failure had its chance to come up again. A step that is gone had it, in a whole scenario. */
export function wasRun(identity: Identity, { steps, cut }: StepsRun): boolean {
  return steps !== undefined && (!cut || steps.includes(stepMark(identity)))
}

/** Whether a failure may be made a known bug, by a baseline or by a tag. */
export function isExcusable(
  failure: Pick<Failure, 'fault' | 'severity' | 'late' | 'xfail'> & { readonly kind: string },
): boolean {
  const { kind, fault, severity, late, xfail } = failure
  return kind === 'failure' && !fault && !late && !xfail && severity !== 'critical'
}

/** 52 bits. It is a part of the log's format, through `stepMark`. */
export function hashOfText(text: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    low = Math.imul(low ^ code, 0x01000193)
    low ^= low >>> 15
    high = Math.imul(high ^ code, 0x5bd1e995)
    high ^= high >>> 13
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}
