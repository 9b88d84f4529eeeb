// The comparisons that ask about the state of an element, and not about its text.
import { doubt, explain, type Mismatch } from '../../checks/mismatch'
import { onlyState } from '../paths/element-paths'
import type { PathTarget } from '../paths/follow-path'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { Comparison, ComparisonInput } from './comparison'

const OPPOSITES = { visible: 'hidden', enabled: 'disabled', checked: 'unchecked' }

export const haveState =
  (name: keyof typeof OPPOSITES) =>
  (input: ComparisonInput): CheckResult => {
    const { actual, isNegated } = input
    const resultOf = (...mismatches: Mismatch[]): CheckResult => ({ check: 'fail', mismatches })
    const finding = (words: string): Mismatch => ({ words: [words], values: [] })
    // Selenium's `findElements` gives an ordinary empty list if it finds nothing.
    const isEmptyList = Array.isArray(actual.value) && actual.value.length === 0
    if (name === 'visible' && isNegated && (isEmptyList || actual.elements?.matches.length === 0)) {
      return actual.doubt ? resultOf(doubt(finding('is gone'), actual.doubt)) : resultOf()
    }
    if (!actual.elements) return answer(input, 'it is not an element of a page')
    const { length } = actual.elements.matches
    if (length > 1) return resultOf(explain(finding(`matches ${length} elements`), 'one is needed'))
    const state = onlyState(actual.elements)
    const holds = state[name]
    if (typeof holds === 'string') {
      return resultOf(explain(finding(`is a <${state.tag}>`), `it ${holds}`))
    }
    return holds === isNegated
      ? resultOf(finding(`is ${holds ? name : OPPOSITES[name]}`))
      : resultOf()
  }

/**
 * Returns the target as a comparison must see it. Most see the text of an element, and fail if
 * there is not exactly one. `exist` and the comparisons above need no text. A comparison of the
 * user's own gets the driver's object.
 */
export function elementTargetFor(
  target: PathTarget,
  { phrase, isCustom, isAboutElement }: Comparison,
  isNegated: boolean,
): PathTarget {
  const { elements, isMissing } = target
  if (!elements) return target
  const readable = { ...target, problem: undefined }
  if (isMissing && isNegated && phrase !== 'be visible') return target
  if (isCustom && elements.source) return { path: target.path, value: elements.source }
  if (isMissing) return isNegated && !isCustom ? readable : target
  if (phrase === 'exist') return { ...readable, value: target.value ?? textsOf(target) }
  return isAboutElement ? readable : target
}

function textsOf({ elements }: PathTarget): unknown {
  return elements?.matches.map(({ state }) => state.text ?? `<${state.tag}>`)
}
