import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber } from '../support/project.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

for (const args of [[], ['--parallel', '2']]) {
  test(`the user's step wins over the user's comparison, and that over ours ${args}`, async () => {
    const run = await runCucumber({
      args,
      config: WITH_STEPS,
      support: `Before(function () { this.id = 'mine' })
        Then('{string} should be null', (path) => {})
        Then('"nope" should be a uuid', () => {})
        defineComparison('be a uuid', (id) => id === 'mine')`,
      feature: `Scenario: Theirs
        Then "id" should be null
        And "id" should be a uuid
        And "nope" should be a uuid
        And "id" should equal {"a": 1}
      Scenario: In a table
        Then "id" should equal this JSON:
          """
          (is a uuid)
          """`,
    })
    const statuses = run.scenarios
      .map(({ steps }) => steps.map(({ status }) => status).join())
      .sort()
    assert.deepEqual(statuses, ['passed', 'passed,passed,passed,failed'], run.output)
  })
}
