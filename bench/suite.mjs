// What we add to a whole run.
import { median, project, race, row, timed } from './support.mjs'

const feature = 'Scenario: a\nGiven 1\nAnd 2\nThen 3\nAnd 4\nAnd 5\n'.repeat(2000)
const ours = project({ feature, steps: "Then('{int}', function (n) { this.check.equal(n, n) })" })
const ASSERTING =
  "const assert = require('node:assert')\nThen('{int}', function (n) { assert.deepStrictEqual(n, n) })"
const [plain, hooked] = ['', "\nrequire('@cucumber/cucumber').After(() => {})"].map((hook) =>
  project({ feature, steps: ASSERTING + hook, config: { requireModule: [] } }),
)
const [withUs, without, withHook] = race(
  21,
  ...[ours, plain, hooked].map((run) => () => run().time),
)
const WORK = '2,000 scenarios of 5 steps, whole process'
row(WORK, withUs, 'on `assert`', without, 1.1)
row(WORK, withUs, 'on `assert`, with an empty After hook', withHook)

for (const entry of ['register', 'steps']) {
  const script = `
    const times = ['@cucumber/cucumber', 'cucumber-check/${entry}'].map((name) => {
      const started = performance.now()
      require(name)
      require('@cucumber/cucumber').supportCodeLibraryBuilder.reset('.', String)
      return performance.now() - started
    })
    console.log(JSON.stringify(times))`
  const runs = Array.from({ length: 9 }, () => JSON.parse(timed(['-e', script]).stdout))
  const [cucumber, us] = [0, 1].map((at) => median(runs.map((times) => times[at])))
  row(`Loading \`cucumber-check/${entry}\``, us, 'loading Cucumber', cucumber, 0.2)
}
