// Asks Cucumber's own language service about the glue, as an editor does.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { after, test } from 'node:test'
import { SENTENCES } from '../../dist/step_definitions/index.js'
import { install, pack } from '../support/installs.mjs'
import { ROOT } from '../support/project.mjs'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'editor-'))
after(() => fs.rmSync(folder, { recursive: true, force: true }))
await install(
  folder,
  '--ignore-scripts',
  '--omit=optional',
  await pack(folder),
  '@cucumber/language-service@1.7',
)

const require = createRequire(path.join(folder, 'index.js'))
const service = require('@cucumber/language-service')
const { WasmParserAdapter } = require('@cucumber/language-service/wasm')
const adapter = new WasmParserAdapter(
  path.join(folder, 'node_modules/@cucumber/language-service/dist'),
)
await adapter.init()

const [glue] = /node_modules\/cucumber-check\/editor\/[\w.]+/.exec(
  fs.readFileSync(`${ROOT}/README.md`, 'utf8'),
)
const content = fs.readFileSync(path.join(folder, glue), 'utf8')
const { expressionLinks, errors, registry } = new service.ExpressionBuilder(adapter).build(
  [
    { languageName: 'javascript', uri: 'file:///steps.js', content },
    {
      languageName: 'tsx',
      uri: 'file:///own.ts',
      content: "softThen('the price of {string} {expectation}', (name: string) => name)",
    },
  ],
  [],
)
const expressions = expressionLinks.map(({ expression }) => expression)
const featureOf = (step) => `Feature: F\n  Scenario: S\n    Then ${step}`
const isFlagged = (step) => service.getGherkinDiagnostics(featureOf(step), expressions).length > 0

test('every ready-made step of the features, the examples and the docs is known', () => {
  const texts = ['features', 'examples', 'docs'].flatMap((name) =>
    fs
      .readdirSync(path.join(ROOT, name), { recursive: true })
      .filter((file) => /\.(feature|md)$/.test(file) && !file.includes('node_modules'))
      .map((file) => fs.readFileSync(path.join(ROOT, name, file), 'utf8')),
  )
  const written = [...texts.join('\n').matchAll(/^ *(?:Given|When|Then|And|But) (.*)/gm)]
    .map(([, step]) => step)
    .filter((step) => SENTENCES.some(({ pattern }) => pattern.test(step)))
  const examples = SENTENCES.flatMap(({ phrasings }) => phrasings.map(({ example }) => example))
  assert.ok(written.length > 20)
  assert.deepEqual(errors, [])
  assert.deepEqual([...written, ...examples].filter(isFlagged), [])
})

test('slips are still flagged', () => {
  const slips = [
    '"n" should be grater than 5',
    '"n" shuld equal 5',
    '"n" should be visable',
    'at lest 1 of "n" should be null',
  ]
  assert.deepEqual(slips.filter(isFlagged), slips)
})

test('a subject is known with every expectation, and a typo after it is flagged', () => {
  const steps = SENTENCES.flatMap(({ phrasings }) => phrasings)
    .filter(({ example }) => /^"[\w.]+" (should|must) /.test(example))
    .map(({ example }) => `the price of ${example}`)
  const typo = 'the price of "Teapot" should be grater than 5'
  assert.ok(steps.length > 30)
  assert.deepEqual([...steps, typo].filter(isFlagged), [typo])
})

test('completions are offered', () => {
  const index = service.jsSearchIndex(service.buildSuggestions(registry, [], expressions))
  const items = service.getGherkinCompletionItems(
    featureOf('greater'),
    { line: 2, character: 16 },
    index,
  )
  assert.ok(
    items.some(({ label }) => label.includes('be greater than')),
    JSON.stringify(items),
  )
})
