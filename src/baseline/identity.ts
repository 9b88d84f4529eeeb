import { type Failure, type ScenarioInfo, withoutKeyword } from '../format/failure'
import type { StepsRun } from '../log/records'

/**
 * An identity says when two failures from different runs are the same failure. It has no line
 * number, actual value or time, because those change between runs. These fields are stored in the
 * baseline file, so their names must not change.
 */
export interface Identity {
  readonly file: string
  readonly scenario: string
  /** This is the example row of a scenario outline, such as `country=NL, total=42`. */
  readonly example?: string
  /** This is 2 for the second scenario with the same name and example in its file, and so on. */
  readonly twin?: number
  /** This names the Playwright project, or the WebdriverIO capability if it is not the first. */
  readonly lane?: string
  /** This is the text of the step, without its keyword. */
  readonly step: string
  /** This is 2 for the second step with the same text in its scenario, and so on. */
  readonly repeat?: number
  readonly check: string
  /** This is the name of the error that a block threw. */
  readonly threw?: string
  /** These are the labels around the check, such as `customer (id=7) > address`. */
  readonly scope?: string
  /** This is the path of the value, such as `order.total`. */
  readonly field?: string
}

type FailureFields = Pick<Failure, 'scenario' | 'step' | 'check' | 'threw' | 'scope' | 'field'>

export function identityOf(failure: FailureFields): Identity {
  const { scenario, step, check, threw, scope, field } = failure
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

/** Returns a map key for the scenario. A line break is a safe separator, as no field has one. */
export function scenarioKey(identity: Identity): string {
  const { file, scenario, example = '', twin = 1, lane = '' } = identity
  return `${file}\n${scenario}\n${example}\n${twin}\n${lane}`
}

export function scenarioKeyOfInfo(scenario: ScenarioInfo): string {
  return scenarioKey(identityOf({ scenario, check: '' }))
}

export function identityKey(identity: Identity): string {
  const { step, repeat = 1, check, threw = '', scope = '', field = '' } = identity
  return `${scenarioKey(identity)}\n${step}\n${repeat}\n${check}\n${threw}\n${scope}\n${field}`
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
