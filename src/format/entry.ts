import type { Failure, Frame, ScenarioInfo, StepInfo } from './failure'
import { truncate } from './text'

/**
 * Says how much of a failure is printed:
 * - `line` is a single line, for the step that failed.
 * - `short` leaves out the step, the diff and all frames except the last. It is for doubts.
 * - `full` is for the verdict.
 * - `alone` is `full` plus the scenario, for places such as the session log.
 */
export type Detail = 'line' | 'short' | 'full' | 'alone'

/**
 * Formats one failure as text. A value never starts a line, so it cannot be mistaken for a header
 * or a stack frame.
 */
export function formatEntry(
  failure: Omit<Failure, 'kind' | 'check' | 'time'> & { readonly kind: string },
  detail: Detail,
): string {
  const { kind, message, scenario, step, scope, severity, category, xfail, tries, diff } = failure
  if (detail === 'line') {
    const frame = failure.frames.at(-1)
    const location = [scope, frame && `${frame.file}:${frame.line}`].filter(Boolean).join(', ')
    return `${kind.toUpperCase()}: ${joinLines(message)}${location ? ` (${location})` : ''}`
  }
  let text = `${kind.toUpperCase()}: ${quoteLaterLines(message)}`
  if (detail === 'alone' && scenario) text += `\n  scenario: ${formatScenario(scenario)}`
  if (detail !== 'short' && step) text += `\n  step: ${formatStep(step)}`
  if (scope) text += `\n  scope: ${scope}`
  if (xfail) text += `\n  known bug: ${xfail}`
  if (detail !== 'short') {
    if ((severity !== 'medium' && kind !== 'error') || kind === 'warning') {
      text += `\n  severity: ${severity}`
    }
    if (category) text += `\n  category: ${category}`
    if (tries) text += `\n  tries: ${tries}`
    if (diff) text += `\n  diff (- expected, + actual):\n    ${diff.replaceAll('\n', '\n    ')}`
  }
  const { frames } = failure
  for (const frame of detail === 'short' ? frames.slice(-1) : frames) {
    if (detail === 'short' || !isFrameOf(step, frame)) text += `\n${formatFrame(frame)}`
  }
  return text
}

/** Returns true if the frame only repeats the step, as the frame of a ready-made step does. */
export function isFrameOf(step: StepInfo | undefined, { file, line, name }: Frame): boolean {
  return name === '<step>' && file === step?.file && line === step.line
}

function joinLines(message: string): string {
  return message.includes('\n') ? truncate(message.replace(/\s*\n\s*/g, ' '), 200) : message
}

/**
 * Puts `|` before every line except the first. Otherwise Cucumber would treat a line that starts
 * with `at ` as a stack frame.
 */
export function quoteLaterLines(text: string): string {
  return text.includes('\n') ? text.replaceAll('\n', '\n  | ') : text
}

export function formatFrame({ file, line, name, source }: Frame): string {
  return `${file}:${line} in ${name}${source ? ` -> ${source}` : ''}`
}

export function formatStep({ text, file, line }: StepInfo): string {
  return file ? `${text} (${file}:${line})` : text
}

export function formatScenario({ name, file, line, attempt, lane, worker }: ScenarioInfo): string {
  let text = `${name} (${file}:${line})`
  if (lane) text += `, ${lane}`
  if (attempt > 1) text += `, attempt ${attempt}`
  if (worker !== undefined) text += `, worker ${worker}`
  return text
}
