import fs from 'node:fs'
import { makeFolder, node, runCucumber } from './project.mjs'
import { CLI } from './report.mjs'
import { WITH_STEPS } from './step-cases.mjs'

const SUPPORT = `
const bugs = JSON.parse(process.env.BUGS ?? '[]')
const times = (name) => bugs.filter((one) => one === name).length
Before(function ({ pickle }) {
  this.rows = [1, 2].map((id) => ({ id, n: times('row ' + id) ? Math.random() : 0 }))
  this.tag = pickle.tags.map(({ name }) => name).join('')
})
Given('the user {word}', function (user) { this.user = user })
Then('{word} holds', function (word) {
  const name = [this.user, this.tag, word].filter(Boolean).join(' ')
  if (times('throw ' + name)) throw new TypeError('it broke')
  check(() => { if (times('block ' + name)) assert.fail('no'); if (times('crash ' + name)) null.x })
  for (let n = 0; n < times(name); n++) check.equal(Math.random(), 0)
  if (times('critical ' + name)) check.equal(Math.random(), 0, { severity: 'critical' })
  if (times('fault ' + name)) check.equal(Promise.resolve(), 0)
  if (times('low ' + name)) check.equal(Math.random(), 0, { severity: 'low' })
  check.isTrue(true)
})
let calls = 0
Then('it is counted', () => check.equal(times('call ' + ++calls), 0))
Then('the detail holds', () => check.level('detailed', () => check.equal(times('detail'), 0)))
`

export const FEATURE = `Feature: Nights
  Scenario: Plain
    Then a holds
    And b holds
  Scenario: Rows
    Then "rows" should have these rows by "id":
      | id | n |
      | 1  | 0 |
      | 2  | 0 |
  Scenario Outline: Users
    Given the user <user>
    Then c holds
    Examples:
      | user |
      | ann  |
      | bob  |
  @one
  Scenario: Twin
    Then d holds
  @two
  Scenario: Twin
    Then d holds
  Scenario: Repeated
    Then it is counted
    And it is counted
  Scenario: Levels
    Then the detail holds
`

/** Each pair is a bug of the first night, and another that must not be taken for it. */
export const LOOK_ALIKES = [
  [['row 1'], ['row 2']],
  [['a'], ['a', 'a']],
  [['a'], ['b']],
  [['ann c'], ['bob c']],
  [['@one d'], ['@two d']],
  [['call 1'], ['call 2']],
  [['a'], ['throw a']],
  [['block a'], ['crash a']],
]

/** A project whose bugs are switched on by name. */
export function nights() {
  const folder = makeFolder()
  return {
    folder,
    read: (name) => fs.readFileSync(`${folder}/${name}`, 'utf8'),
    cli: (...args) => node([CLI, ...args], { cwd: folder }),
    run: (log, bugs, { options, env, ...more } = {}) =>
      runCucumber({
        folder,
        config: WITH_STEPS,
        feature: FEATURE,
        support: SUPPORT,
        options: { logFile: `${log}.jsonl`, ...options },
        env: { BUGS: JSON.stringify(bugs), ...env },
        ...more,
      }),
  }
}
