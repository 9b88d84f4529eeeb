import { onFirstUse } from '../../format/on-first-use'
import { safely } from '../../format/safely'
import { warn } from '../../format/terminal'
import { definedSentences, definedSubjects } from './define-sentences'
import type { RuntimeStart } from './runtime-seam'

const render = onFirstUse(
  () => require('../../format/render') as typeof import('../../format/render'),
)
const suggestions = onFirstUse(
  () => require('../../language/suggest') as typeof import('../../language/suggest'),
)
const readyMadeSteps = onFirstUse(
  () => require('../../../step_definitions') as typeof import('../../../step_definitions'),
)

/**
 * Prints "Did you mean" for an undefined step that is close to a ready-made one or to a subject. It
 * runs in the main process, so each step text gets its advice only once.
 */
export function adviseOnUndefinedSteps(start: RuntimeStart, redact: () => readonly string[]): void {
  const seen = new Set<string>()
  let advise: ((text: string) => string | undefined) | undefined
  start.onEnvelope(({ testCase }) => {
    for (const { pickleStepId, stepDefinitionIds } of testCase?.testSteps ?? []) {
      if (!pickleStepId || stepDefinitionIds?.length !== 0) continue
      safely(() => {
        const text = start
          .pickleOf(testCase?.pickleId)
          ?.steps.find(({ id }) => id === pickleStepId)?.text
        if (text === undefined || seen.has(text)) return
        seen.add(text)
        advise ??= createAdviser((line) => maskStep(line, safely(redact) ?? []))
        const advice = advise(text)
        if (advice) warn(advice)
      })
    }
  })
}

function createAdviser(mask: (line: string) => string): (text: string) => string | undefined {
  const { createSubjectSuggester, createSuggester } = suggestions()
  const isLoaded = definedSentences.length > 0
  const sentences = isLoaded ? definedSentences : readyMadeSteps().SENTENCES
  const suggest = createSuggester(sentences)
  const suggestSubject = createSubjectSuggester(definedSubjects)
  const loadHint =
    "The ready-made steps are not loaded: use 'cucumber-check/steps' in place of 'cucumber-check/register'."
  return (text) => {
    const heading = `this step is undefined: ${mask(text)}`
    if (sentences.some(({ pattern }) => pattern.test(text))) {
      return isLoaded ? undefined : `${heading}\n  ${loadHint}`
    }
    const withSubject = suggestSubject(text)
    const suggestion = withSubject ?? suggest(text)
    if (!suggestion) return undefined
    const advice = `${heading}\n  Did you mean: ${mask(suggestion)}`
    return isLoaded || withSubject ? advice : `${advice}\n  ${loadHint}`
  }
}

function maskStep(text: string, redact: readonly string[]): string {
  return render().maskAndRender({ step: { text } }, redact).step?.text ?? ''
}
