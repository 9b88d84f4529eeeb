// A log may be cut short or edited, so each record is validated before the report uses it.
import { KINDS, SEVERITIES } from '../format/failure'
import { FORMAT_VERSION, type LogRecord } from '../log/records'
import { type Fields, isObject } from '../values/kinds'
import { UsageError } from './usage-error'

type Validator = (value: unknown) => boolean

const isString: Validator = (value) => typeof value === 'string'
const isCount: Validator = (value) => Number.isInteger(value) && (value as number) >= 0
const oneOf = (choices: readonly unknown[]): Validator => choices.includes.bind(choices)
const optional =
  (isValid: Validator): Validator =>
  (value) =>
    value === undefined || isValid(value)

function shape(fields: Record<string, Validator>): Validator {
  const validators = Object.entries(fields)
  return (value) => isObject(value) && validators.every(([name, isValid]) => isValid(value[name]))
}

const isOptionalString = optional(isString)
const isFrame = shape({ file: isString, line: isCount, name: isString, source: isString })
const isStep = shape({ text: isString, file: isOptionalString, line: optional(isCount) })
const isOptionalStep = optional(isStep)
const SCENARIO_FIELDS = {
  name: isString,
  feature: isString,
  file: isString,
  line: isCount,
  attempt: isCount,
}

const isError = shape({ message: isString, frame: optional(isFrame) })

const FAILURE_FIELDS = {
  severity: oneOf(SEVERITIES),
  message: isString,
  diff: isOptionalString,
  field: isOptionalString,
  scope: isOptionalString,
  category: isOptionalString,
  xfail: isOptionalString,
  identity: optional(
    shape({
      assertion: isOptionalString,
      expected: isOptionalString,
      how: isOptionalString,
      scope: isOptionalString,
      field: isOptionalString,
    }),
  ),
  step: isOptionalStep,
  scenario: optional(shape(SCENARIO_FIELDS)),
  frames: (frames: unknown) => Array.isArray(frames) && frames.every(isFrame),
}

const hasCommonFields = shape({ type: isString, time: isString, run: isOptionalString })

/** These cover the fields that the report needs. Other fields and record types are not checked. */
const VALIDATORS = new Map<unknown, Validator>([
  [
    'run',
    shape({
      event: isString,
      workers: optional(isCount),
      reason: isOptionalString,
      outcome: isOptionalString,
    }),
  ],
  [
    'scenario',
    shape({
      ...SCENARIO_FIELDS,
      status: isString,
      passed: isCount,
      failed: isCount,
      error: isOptionalString,
      errorStep: isOptionalStep,
      errorFrame: optional(isFrame),
      stop: optional(shape({ status: isString, step: isStep })),
      steps: optional(Array.isArray),
      xfail: isOptionalString,
    }),
  ],
  [
    'result',
    shape({
      ...SCENARIO_FIELDS,
      slot: isString,
      status: isString,
      errors: (errors) => Array.isArray(errors) && errors.every(isError),
      xfail: isOptionalString,
      firstError: isOptionalString,
    }),
  ],
  ['error', isError],
  ['failure', shape({ kind: oneOf(KINDS), ...FAILURE_FIELDS })],
  ['doubt', shape(FAILURE_FIELDS)],
  [
    'attachment',
    shape({
      scenario: shape(SCENARIO_FIELDS),
      step: isStep,
      mediaType: isString,
      name: isOptionalString,
      bytes: isCount,
      file: isOptionalString,
    }),
  ],
])

const REPORT_FIELDS = ['change', 'changedFrom', 'earlierActual', 'attachments']

/** Parses one line of a log. It returns `undefined` if the line is damaged. */
export function parseRecord(line: string): LogRecord | undefined {
  let value: Fields
  try {
    // `trim()` removes a byte-order mark, which `cat` can leave in the middle of joined logs.
    value = JSON.parse(line.trim()) as Fields
  } catch {
    return undefined
  }
  if (isObject(value) && isCount(value.v) && (value.v as number) > FORMAT_VERSION) {
    throw new UsageError(`it has format version ${value.v as number}. Upgrade cucumber-check.`)
  }
  if (!hasCommonFields(value) || value.v !== FORMAT_VERSION) return undefined
  // Only the report may set these fields, so any values from the log are removed.
  for (const name of REPORT_FIELDS) {
    if (value[name] !== undefined) value[name] = undefined
  }
  return VALIDATORS.get(value.type)?.(value) === false ? undefined : (value as unknown as LogRecord)
}
