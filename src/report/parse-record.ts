import { KINDS, SEVERITIES } from '../format/failure'
import { FORMAT_VERSION, type LogRecord } from '../log/records'
import { type Fields, isObject } from '../values/kinds'
import { UsageError } from './usage-error'

type Test = (value: unknown) => boolean

const text: Test = (value) => typeof value === 'string'
const whole: Test = (value) => Number.isInteger(value) && (value as number) >= 0
const oneOf = (choices: readonly unknown[]): Test => choices.includes.bind(choices)
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value)

function shape(fields: Record<string, Test>): Test {
  const tests = Object.entries(fields)
  return (value) => isObject(value) && tests.every(([name, test]) => test(value[name]))
}

const maybeText = optional(text)
const isFrame = shape({ file: text, line: whole, name: text, source: text })
const isStep = shape({ text, file: maybeText, line: optional(whole) })
const maybeStep = optional(isStep)
const SCENARIO = { name: text, feature: text, file: text, line: whole, attempt: whole }

const FINDING = {
  severity: oneOf(SEVERITIES),
  message: text,
  diff: maybeText,
  field: maybeText,
  scope: maybeText,
  category: maybeText,
  xfail: maybeText,
  step: maybeStep,
  scenario: optional(shape(SCENARIO)),
  frames: (frames: unknown) => Array.isArray(frames) && frames.every(isFrame),
}

const isCommon = shape({ type: text, time: text, run: maybeText })

/** What the report reads of each type of record. It passes over any other field or type. */
const SHAPES = new Map<unknown, Test>([
  ['run', shape({ event: text, workers: optional(whole), reason: maybeText })],
  [
    'scenario',
    shape({
      ...SCENARIO,
      status: text,
      passed: whole,
      failed: whole,
      error: maybeText,
      errorStep: maybeStep,
      errorFrame: optional(isFrame),
      stop: optional(shape({ status: text, step: isStep })),
      steps: optional(Array.isArray),
    }),
  ],
  ['failure', shape({ kind: oneOf(KINDS), ...FINDING })],
  ['doubt', shape(FINDING)],
  [
    'attachment',
    shape({
      scenario: shape(SCENARIO),
      step: isStep,
      mediaType: text,
      name: maybeText,
      bytes: whole,
      file: maybeText,
    }),
  ],
])

/** The record on a line of a log, or nothing if the line is damaged. */
export function parseRecord(line: string): LogRecord | undefined {
  let value: Fields
  try {
    // Joining logs with `cat` can leave a byte-order mark in the middle.
    value = JSON.parse(line.trim()) as Fields
  } catch {
    return undefined
  }
  if (isObject(value) && whole(value.v) && (value.v as number) > FORMAT_VERSION) {
    throw new UsageError(`it has format version ${value.v as number}. Upgrade cucumber-check.`)
  }
  if (!isCommon(value) || value.v !== FORMAT_VERSION) return undefined
  // These are the report's own to set.
  if (value.change !== undefined || value.attachments !== undefined)
    value.change = value.attachments = undefined
  return SHAPES.get(value.type)?.(value) === false ? undefined : (value as unknown as LogRecord)
}
