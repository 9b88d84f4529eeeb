import type { Chalk } from 'chalk'
import { coloursFor, warn } from '../format/terminal'
import { oneLine } from '../format/text'
import type { Phrasing } from '../language/sentence'
import { findIntendedName } from '../values/typo'
import type { CommandCall } from './parse-call'
import { writeOutput } from './write-output'

const LEGEND = `"must" in place of "should" stops the scenario. "eventually" after either tries again.
A count may come first: at least 2 of, at most 2 of, exactly 2 of, none of.
A value is "text", a number, JSON, or: the value of "path". What is in [brackets] may be left out.
`

/** Lists the ready-made sentences, or those that have all of the words. */
export function listSteps({ names }: CommandCall): void {
  const { SENTENCES } = require('../../step_definitions') as typeof import('../../step_definitions')
  const all = SENTENCES.flatMap(({ phrasings }) => phrasings)
  const textOf = ({ form, meaning }: Phrasing): string => `${form} ${meaning}`.toLowerCase()
  const words = names.flatMap((name) => name.toLowerCase().split(/\s+/))
  const found = all.filter((one) => words.every((word) => textOf(one).includes(word)))
  if (found.length > 0) {
    const colours = coloursFor('stdout')
    return writeOutput(
      `${found.map((one) => entryOf(one, colours)).join('\n')}\n${colours.dim(LEGEND)}`,
      undefined,
    )
  }
  const meant = findIntendedName(
    words[0] ?? '',
    all.flatMap((one) => textOf(one).split(/\W+/)),
  )
  warn(`no sentence has '${oneLine(words.join(' '))}'.${meant ? ` Did you mean ${meant}?` : ''}`)
  process.exitCode = 1
}

function entryOf({ form, meaning, example }: Phrasing, { bold, green }: Chalk): string {
  const lines = `Then ${example}`
    .split('\n')
    .map((line, at) => `${at === 0 ? '' : '  '}    ${green(line)}`)
  return `${bold(form)}\n    ${meaning.replaceAll('`', '')}\n${lines.join('\n')}\n`
}
