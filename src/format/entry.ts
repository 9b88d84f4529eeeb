import type { Failure, Frame, ScenarioInfo, StepInfo } from './failure'
import { clip } from './text'

/**
 * `line` is for the step that failed, `short` for a doubt, `full` for the verdict, and `alone` for a place
 * such as the session log, where nothing around the entry names the scenario.
 */
export type Detail = 'line' | 'short' | 'full' | 'alone'

/** One failure as text. No value can start a line, so none can pass for a header or a frame. */
export function formatEntry(
  failure: Omit<Failure, 'kind' | 'check' | 'time'> & { readonly kind: string },
  detail: Detail,
): string {
  const { kind, message, scenario, step, scope, severity, category, xfail, tries, diff } = failure
  if (detail === 'line') {
    const frame = failure.frames.at(-1)
    const place = [scope, frame && `${frame.file}:${frame.line}`].filter(Boolean).join(', ')
    return `${kind.toUpperCase()}: ${inOneLine(message)}${place ? ` (${place})` : ''}`
  }
  let text = `${kind.toUpperCase()}: ${quoteLaterLines(message)}`
  if (detail === 'alone' && scenario) text += `\n  scenario: ${formatScenario(scenario)}`
  if (detail !== 'short' && step) text += `\n  step: ${formatStep(step)}`
  if (scope) text += `\n  scope: ${scope}`
  if (xfail) text += `\n  known bug: ${xfail}`
  if (detail !== 'short') {
    if ((severity !== 'medium' && kind !== 'error') || kind === 'warning')
      text += `\n  severity: ${severity}`
    if (category) text += `\n  category: ${category}`
    if (tries) text += `\n  tries: ${tries}`
    if (diff) text += `\n  diff (- expected, + actual):\n    ${diff.replaceAll('\n', '\n    ')}`
  }
  const { frames } = failure
  for (let at = detail === 'short' ? Math.max(frames.length - 1, 0) : 0; at < frames.length; at++) {
    const frame = frames[at] as Frame
    if (detail === 'short' || !isFrameOf(step, frame)) text += `\n${formatFrame(frame)}`
  }
  return text
}

/** The frame of a ready-made step is the step itself. */
export function isFrameOf(step: StepInfo | undefined, { file, line, name }: Frame): boolean {
  return name === '<step>' && file === step?.file && line === step.line
}

function inOneLine(message: string): string {
  return message.includes('\n') ? clip(message.replace(/\s*\n\s*/g, ' '), 200) : message
}

/** Cucumber would take a later line that starts with `at ` for a stack frame. */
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
  const retry = attempt > 1 ? `, attempt ${attempt}` : ''
  return `${name} (${file}:${line})${lane ? `, ${lane}` : ''}${retry}${worker === undefined ? '' : `, worker ${worker}`}`
}
