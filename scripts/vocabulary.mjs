// npm run vocabulary: writes what comes from the vocabulary, the editor's glue and the docs' tables.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import prettier from 'prettier'
import { BUILT_IN } from '../dist/src/language/comparisons/built-in.js'
import { OPERANDS } from '../dist/src/language/comparisons/operand-forms.js'
import { thirdPerson } from '../dist/src/language/comparisons/spellings.js'
import { expandForm, joinWords } from '../dist/src/language/forms.js'
import { COMPARISON_SENTENCES } from '../dist/step_definitions/comparisons.js'
import { SENTENCES } from '../dist/step_definitions/index.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const SLOTS = {
  quoted: '{string}',
  reference: 'the value of {string}',
  number: '{float}',
  value: '{}',
}

function glue() {
  const expressions = SENTENCES.flatMap(({ phrasings }) => phrasings)
    .flatMap(({ form }) => expandForm(form))
    .map((way) => joinWords(way.map(({ slot, words }) => SLOTS[slot] ?? words.join('/'))))
    .map((text) => text.replace(' should ', ' should/must( eventually) '))
  const endings = SENTENCES.flatMap(({ ending }) => ending?.source ?? [])
  const define = (pattern) => `Then(${pattern}, step)`
  return `// For the editor setting cucumber.glue. It is never run, and "npm run vocabulary" writes it.
const { defineParameterType, Then } = require('@cucumber/cucumber')

function step() {
  throw new Error("This file is for editors alone. Load 'cucumber-check/steps' in its place.")
}

// What an editor offers to complete.
${[...new Set(expressions)].map((text) => define(JSON.stringify(text))).join('\n')}

// The very patterns, which also know counts, filters and time limits.
${SENTENCES.map(({ pattern }) => define(pattern)).join('\n')}

// What may follow a subject of softThen.
defineParameterType({
  name: 'expectation',
  regexp: [${endings.map((source) => new RegExp(source)).join(', ')}],
  useForSnippets: false,
})
`
}

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const comparisons = () =>
  table(
    ['After `should`', 'In a table', 'Passes when'],
    BUILT_IN.map(({ phrase, takes, after = '', meaning }) => [
      `\`${phrase}${OPERANDS[takes].form}${after}\``,
      `\`${thirdPerson(phrase)}${after}\``,
      meaning,
    ]),
  )

const otherPhrasings = SENTENCES.filter((one) => !COMPARISON_SENTENCES.includes(one)).flatMap(
  ({ phrasings }) => phrasings,
)
const isAboutData = ({ form }) => /\brows\b|^the data in/.test(form)

/** Some sentences are too long for a table, so each is an item of a list, above its meaning. */
const sentenceList = (phrasings) =>
  phrasings
    .map(
      ({ form, meaning }) => `- \`${form}\`\\\n  ${meaning[0].toUpperCase()}${meaning.slice(1)}.`,
    )
    .join('\n')

const withSection = (make) => (page) =>
  page.replace(
    /(<!-- npm run vocabulary -->)[^]*?(<!-- end -->)/,
    (_, start, end) => `${start}\n\n${make()}\n\n${end}`,
  )

const FILES = {
  'editor/steps.js': glue,
  'docs/steps.md': withSection(() =>
    sentenceList(otherPhrasings.filter((one) => !isAboutData(one))),
  ),
  'docs/data.md': withSection(() => sentenceList(otherPhrasings.filter(isAboutData))),
  'docs/comparisons.md': withSection(comparisons),
}

/** Each file, with the text that it has and the text that it must have. */
export function generate() {
  return Promise.all(
    Object.entries(FILES).map(async ([name, make]) => {
      const filepath = path.join(ROOT, name)
      const has = fs.readFileSync(filepath, 'utf8')
      const options = { ...(await prettier.resolveConfig(filepath)), filepath }
      return { filepath, has, wanted: await prettier.format(make(has), options) }
    }),
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { filepath, wanted } of await generate()) fs.writeFileSync(filepath, wanted)
}
