import { maskAndRender } from '../../format/render'
import { safely } from '../../format/safely'
import { warn } from '../../format/terminal'
import { definedSentences } from './define-sentences'
import type { RuntimeStart } from './runtime-seam'

/** Says once of each undefined step which of our sentences it is close to. The main process does it. */
export function adviseOnUndefined(start: RuntimeStart, redact: () => readonly string[]): void {
  const seen = new Set<string>()
  let advise: ((text: string) => string | undefined) | undefined
  start.onEnvelope(({ testCase }) => {
    for (const { pickleStepId, stepDefinitionIds } of testCase?.testSteps ?? []) {
      if (!pickleStepId || stepDefinitionIds?.length !== 0) continue
      safely(() => {
        const text = start
          .pickleOf(testCase?.pickleId)
          ?.steps.find(({ id }) => id === pickleStepId)?.text
        if (text === undefined || seen.size === seen.add(text).size) return
        const advice = (advise ??= adviser((line) => maskStep(line, safely(redact) ?? [])))(text)
        if (advice) warn(advice)
      })
    }
  })
}

function adviser(shown: (line: string) => string): (text: string) => string | undefined {
  const { suggester } = require('../../language/suggest') as typeof import('../../language/suggest')
  const isLoaded = definedSentences.length > 0
  const sentences = isLoaded
    ? definedSentences
    : (require('../../../step_definitions') as typeof import('../../../step_definitions')).SENTENCES
  const suggest = suggester(sentences)
  const load =
    "The ready-made steps are not loaded: use 'cucumber-check/steps' in place of 'cucumber-check/register'."
  return (text) => {
    const head = `this step is undefined: ${shown(text)}`
    if (sentences.some(({ pattern }) => pattern.test(text)))
      return isLoaded ? undefined : `${head}\n  ${load}`
    const meant = suggest(text)
    return meant && `${head}\n  Did you mean: ${shown(meant)}${isLoaded ? '' : `\n  ${load}`}`
  }
}

function maskStep(text: string, redact: readonly string[]): string {
  return maskAndRender({ step: { text } }, redact).step?.text ?? ''
}
