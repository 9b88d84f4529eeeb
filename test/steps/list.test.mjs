import assert from 'node:assert/strict'
import { test } from 'node:test'
import { SENTENCES } from '../../dist/step_definitions/index.js'
import { node } from '../support/project.mjs'
import { CLI } from '../support/report.mjs'

const steps = (args, env) => node([CLI, 'steps', ...args], { env })

test('the list has every sentence, with its meaning and its example', async () => {
  const { code, stdout } = await steps([])
  assert.equal(code, 0)
  for (const { form, meaning, example } of SENTENCES.flatMap(({ phrasings }) => phrasings)) {
    assert.ok(
      stdout.includes(
        `${form}\n    ${meaning.replaceAll('`', '')}\n    Then ${example.split('\n')[0]}`,
      ),
      form,
    )
  }
})

test('a word narrows it, and a terminal gets colour', async () => {
  assert.deepEqual((await steps(['UUID'])).stdout.match(/^"path".*/gm), [
    '"path" should [not] be a uuid',
  ])
  assert.ok((await steps(['uuid'], { FORCE_COLOR: '1' })).stdout.startsWith('\x1b[1m'))
})

test('a word that no sentence has, or a flag of another command, is named', async () => {
  const [slip, flag] = await Promise.all([steps(['grater']), steps(['--prune'])])
  assert.deepEqual([slip.code, flag.code], [1, 2])
  assert.match(slip.stderr, /no sentence has 'grater'. Did you mean greater\?/)
  assert.match(flag.stderr, /steps has no --prune/)
})
