// Makes each mistake of the troubleshooting page, which must quote the messages as they are.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CLI } from '../support/guides.mjs'
import { filesOf } from '../support/pages.mjs'
import { makeFolder, node, runCucumber } from '../support/project.mjs'

const MISTAKES = `
Scenario: An arrow function
  Then an arrow function checks
Scenario: A typo
  Then "order.total" should be greater then 5
Scenario: Mistakes that do not stop the scenario
  Given \`this.order = { id: '7', total: 42, customer: {} }\`
  And \`this.response = Response.json({ id: 1 }); await this.response.json()\`
  Then "order.totl" should equal 42
  And "order.id" should equal 7
  And "order.custmer.password" should not exist
  And \`this.check.equal(Promise.resolve(42), 42)\`
  And "response.body.id" should equal 1
  And the data in "new.csv" should have the rows of "old.csv" by "id"
Scenario: A check that waits for the next scenario
  Then \`new Promise((resolve) => (globalThis.goOn = resolve)).then(() => this.check.equal(1, 2))\`
Scenario: The next scenario
  Then \`globalThis.goOn()\`
`

test('each message of the troubleshooting page comes from a real run', async () => {
  const runs = await Promise.all([
    runCucumber({
      feature: MISTAKES,
      support:
        "require('cucumber-check/steps'); Then('an arrow function checks', () => this.check.equal(1, 1))",
      files: { 'old.csv': 'id,joined\n1,03/04/2026\n', 'new.csv': 'id,joined\n1,2026-04-03\n' },
    }),
    runCucumber({ feature: 'Scenario: Not loaded\nThen "order.total" should equal 42' }),
    node([CLI, 'report', 'session.jsonl'], { cwd: makeFolder() }),
  ])
  const real = runs.flatMap(({ output }) => output.split('\n')).map((line) => line.trim())
  for (const line of filesOf('docs/troubleshooting.md').message.trim().split('\n')) {
    assert.ok(real.includes(line.trim()), `${line}\nis not in\n${real.join('\n')}`)
  }
})
