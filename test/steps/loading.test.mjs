import assert from 'node:assert/strict'
import { test } from 'node:test'
import iconv from 'iconv-lite'
import { runCucumber } from '../support/project.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

test('the CSV parser and the decoder are loaded only when a file is read', async () => {
  const { stdout } = await runCucumber({
    config: WITH_STEPS,
    files: { 'a.csv': iconv.encode('id,name\n1,Zoë', 'windows-1252') },
    support: `Given('we look', () => {
      const paths = Object.keys(require.cache).join()
      console.log('loaded:', ['csv-parse', 'iconv-lite'].map((name) => paths.includes(name)).join())
    })`,
    feature: 'Scenario: One\nGiven we look\nAnd the data in "a.csv" is loaded as "a"\nAnd we look',
  })
  assert.deepEqual(stdout.match(/loaded: .*/g), ['loaded: false,false', 'loaded: true,true'])
})
