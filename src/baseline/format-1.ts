import { type Failure, type ScenarioInfo, withoutKeyword } from '../format/failure'

/**
 * Says where a failure happened. Baselines of format 1 and older logs have only these fields, so
 * neither their names nor the way they are computed may change.
 */
export interface Format1Identity {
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

export type Format1Fields = Pick<
  Failure,
  'scenario' | 'step' | 'check' | 'threw' | 'scope' | 'field'
>

export function format1IdentityOf(failure: Format1Fields): Format1Identity {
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
export function format1ScenarioKey(identity: Format1Identity): string {
  const { file, scenario, example = '', twin = 1, lane = '' } = identity
  return `${file}\n${scenario}\n${example}\n${twin}\n${lane}`
}

export function format1ScenarioKeyOfInfo(scenario: ScenarioInfo): string {
  return format1ScenarioKey(format1IdentityOf({ scenario, check: '' }))
}

export function format1Key(identity: Format1Identity): string {
  const { step, repeat = 1, check, threw = '', scope = '', field = '' } = identity
  return `${format1ScenarioKey(identity)}\n${step}\n${repeat}\n${check}\n${threw}\n${scope}\n${field}`
}
