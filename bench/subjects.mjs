// What subjects cost, against plain step definitions that do nothing.
import { project, race, row } from './support.mjs'

const COUNT = 200
const feature = Array.from(
  { length: 2000 },
  (_, index) =>
    `Scenario: a\nThen the total of shop ${index % COUNT} should equal ${index % COUNT}\n`,
).join('')
const forEachShop = (code) => `for (let shop = 0; shop < ${COUNT}; shop++) ${code}`
const subjects = project({
  feature,
  steps: `const { softThen } = require('cucumber-check')
    ${forEachShop("softThen('the total of shop ' + shop + ' {expectation}', () => shop)")}`,
})
const plain = project({
  feature,
  steps: forEachShop("Then('the total of shop ' + shop + ' should equal {int}', (total) => {})"),
})
const [withSubjects, withPlain] = race(11, ...[subjects, plain].map((run) => () => run().time))
row(
  '2,000 scenarios and 200 subjects, whole process',
  withSubjects,
  '200 empty step definitions',
  withPlain,
  1.2,
)
