import type { Chalk } from 'chalk'
import { coloursFor, warn } from '../format/terminal'
import { oneLine } from '../format/text'
import type { Phrasing } from '../language/sentence'
import { findIntendedName } from '../values/typo'
import type { CommandLine } from './parse-call'
import { writeOutput } from './write-output'

const LEGEND = `"must" in place of "should" stops the scenario. "eventually" after either tries again.
A count may come first: at least 2 of, at most 2 of, exactly 2 of, none of.
A value is "text", a number, JSON, or: the value of "path". What is in [brackets] may be left out.
`

/** Runs `cucumber-check steps`, which lists the ready-made steps that contain all given words. */
export function listSteps({ operands }: CommandLine): void {
  // We load the steps only now, so that the other commands start faster.
  const { SENTENCES } = require('../../step_definitions') as typeof import('../../step_definitions')
  const allPhrasings = SENTENCES.flatMap(({ phrasings }) => phrasings)
  const textOf = ({ form, meaning }: Phrasing): string => `${form} ${meaning}`.toLowerCase()
  const words = operands.flatMap((operand) => operand.toLowerCase().split(/\s+/))
  const matches = allPhrasings.filter((phrasing) =>
    words.every((word) => textOf(phrasing).includes(word)),
  )
  if (matches.length > 0) {
    const colours = coloursFor('stdout')
    const entries = matches.map((phrasing) => formatEntry(phrasing, colours))
    writeOutput(`${entries.join('\n')}\n${colours.dim(LEGEND)}`, undefined)
    return
  }
  const knownWords = allPhrasings.flatMap((phrasing) => textOf(phrasing).split(/\W+/))
  const suggestion = findIntendedName(words[0] ?? '', knownWords)
  const hint = suggestion ? ` Did you mean ${suggestion}?` : ''
  warn(`no sentence has '${oneLine(words.join(' '))}'.${hint}`)
  process.exitCode = 1
}

function formatEntry({ form, meaning, example }: Phrasing, { bold, green }: Chalk): string {
  const lines = `Then ${example}`
    .split('\n')
    .map((line, index) => `${index === 0 ? '' : '  '}    ${green(line)}`)
  return `${bold(form)}\n    ${meaning.replaceAll('`', '')}\n${lines.join('\n')}\n`
}
