import assert from 'node:assert/strict'
import { test } from 'node:test'
import { conformance } from './conformance.mjs'
import { projectOf } from './hosts.mjs'
import { screenshotsOnCucumber } from './screenshots.mjs'

conformance('cucumber-js')
screenshotsOnCucumber()

test('Serenity/JS files a failed check as a failed assertion, and a hard error as an error', async () => {
  const { bin } = await projectOf('serenity', {
    'features/a.feature':
      'Feature: F\nScenario: Soft\nThen it fails\nScenario: Hard\nThen it throws\n',
    'features/steps.js': `const { Then } = require('@cucumber/cucumber'); require('cucumber-check/register')
      const notifyOf = (event) => event.constructor.name === 'SceneFinished' && console.log('outcome', event.outcome.constructor.name, event.outcome.error.message.split('\\n')[0])
      require('@serenity-js/core').configure({ crew: [{ assignedTo() { return this }, notifyOf }] })
      Then('it fails', function () { this.check.equal(1, 2) })
      Then('it throws', () => { throw new TypeError('hard') })`,
  })
  const { output } = await bin('cucumber-js', '--format', '@serenity-js/cucumber')
  assert.match(
    output,
    /outcome ExecutionFailedWithAssertionError FAILURE: check 1 == 2.*\noutcome ExecutionFailedWithError /,
  )
})
