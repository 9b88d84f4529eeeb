// A seeded simulation of a suite over several nights. Each scenario has one old bug. The baseline
// and `--against` must be red for a scenario on exactly the nights when it has a new bug too.
//
// By default it runs three nights, with a few pairs of bugs of each kind. NIGHTS=40 runs more nights
// with all pairs, NIGHTS_SEED=7 other ones, and NIGHTS_KINDS=rows only some kinds.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { makeFolder, node, runCucumber } from '../support/project.mjs'
import { CLI, reportOn } from '../support/report.mjs'
import { KINDS } from '../support/simulation/kinds.mjs'
import { canCoexist, randomOf } from '../support/simulation/shop.mjs'
import { writeSuite } from '../support/simulation/write-suite.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

const { NIGHTS, NIGHTS_SEED = '1', NIGHTS_KINDS = '' } = process.env
const random = randomOf(NIGHTS_SEED)
const folder = makeFolder()

/** These options change how a failure is shown, and must not change what it is. */
const DISPLAY_OPTIONS = [{}, { tb: 'no' }, { maxTb: 0, maxReport: 0 }, { tb: 'line' }]

/** There is a scenario for each old bug of a kind, with each other bug as the new one. */
const scenariosOf = (kind) =>
  kind.bugs.flatMap((old, oldIndex) =>
    kind.bugs.flatMap((fresh, freshIndex) => {
      if (fresh === old) return []
      const isHidden = kind.stopsAtFirst && freshIndex > oldIndex
      const inPlace = kind.onlyCounts ? undefined : [fresh]
      const beside = canCoexist(old, fresh) && !isHidden ? [old, fresh] : undefined
      const name = `${kind.name}: ${old}, then ${fresh}`
      const plans = random.shuffle([inPlace, beside])
      return { name, kind, old, fresh, plans, isOutline: random.below(4) === 0 }
    }),
  )

const SCENARIOS = KINDS.filter(({ name }) => new RegExp(NIGHTS_KINDS).test(name)).flatMap((kind) =>
  random.shuffle(scenariosOf(kind)).slice(0, NIGHTS ? Infinity : 4),
)

/**
 * Of four nights, two run all scenarios and share all the new bugs between them. The other two run
 * a sample, with no new bug and with one. Now and then, an old bug stays away for a night.
 */
function planNight(night) {
  const plan = (scenario, bugs) => ({
    ...scenario,
    bugs: bugs ?? (random.below(20) === 0 ? [] : [scenario.old]),
  })
  if (night % 2 === 0) return SCENARIOS.map((one) => plan(one, one.plans[(night / 2) % 2]))
  // This picks one scenario of each kind.
  const sample = [...new Map(random.shuffle(SCENARIOS).map((one) => [one.kind, one])).values()]
  const chosen = night % 4 === 3 && sample.find(({ kind }) => !kind.isHard)
  return sample.map((one) => plan(one, one === chosen ? one.plans.find(Boolean) : undefined))
}

function runSuite(files, options, args) {
  const shared = { soft: true, softErrors: true, redact: ['token'] }
  return runCucumber({
    folder,
    files,
    config: WITH_STEPS,
    options: { ...shared, ...options },
    args,
  })
}

/** Compares the scenarios that were red with those that had a new bug. */
function judge(result, night, scenarios, redNames, exitCode) {
  const hasNewBug = ({ bugs, fresh }) => bugs.includes(fresh)
  for (const scenario of scenarios) {
    const isNew = hasNewBug(scenario)
    result[isNew ? 'withNewBug' : 'withoutNewBug']++
    if (isNew === redNames.includes(scenario.name)) continue
    const text = `night ${night}: ${scenario.name} (it had ${scenario.bugs.join(' and ') || 'no bug'})`
    result[isNew ? 'missed' : 'falseAlarms'].push(text)
  }
  if (exitCode !== Number(scenarios.some(hasNewBug))) result.wrongExitCodes.push(`night ${night}`)
}

test('the baseline and --against are red for each new bug, and for nothing else', async (t) => {
  const firstNight = SCENARIOS.map((scenario) => ({ ...scenario, bugs: [scenario.old] }))
  const first = await runSuite(writeSuite(firstNight, NIGHTS_SEED, random), { logFile: '0.jsonl' })
  const failed = first.scenarios.filter(({ status }) => status === 'failed')
  assert.equal(failed.length, SCENARIOS.length, first.stderr)
  const written = await node([CLI, 'baseline', '0.jsonl', '--out', 'known.json'], { cwd: folder })
  assert.equal(written.code, 0, written.output)
  assert.doesNotMatch(first.read('known.json'), /hunter2|swordfish/)

  const noErrors = () => ({ missed: [], falseAlarms: [], wrongExitCodes: [] })
  const [baseline, against] = [1, 2].map(() => ({ ...noErrors(), withNewBug: 0, withoutNewBug: 0 }))
  for (let night = 1; night <= Number(NIGHTS ?? 3); night++) {
    const scenarios = planNight(night)
    const files = writeSuite(scenarios, `${NIGHTS_SEED} ${night}`, random)
    const display = DISPLAY_OPTIONS[night % DISPLAY_OPTIONS.length]

    const run = await runSuite(files, { ...display, baseline: 'known.json' }, ['-t', 'not @hard'])
    const red = run.scenarios.filter(({ status }) => status !== 'passed').map(({ name }) => name)
    const listable = scenarios.filter(({ kind }) => !kind.isHard)
    assert.equal(run.scenarios.length, listable.length, run.stderr)
    judge(baseline, night, listable, red, run.code)

    // This run has no baseline, so that what the baseline excuses cannot hide from `--against`.
    await runSuite(files, { ...display, logFile: 'new.jsonl' })
    const report = await reportOn(folder, 'new.jsonl', '--against', '0.jsonl', '--fail-on-new')
    const fresh = [...report.groups, ...report.errors].filter(({ change }) => change === 'new')
    const names = fresh.flatMap((group) => group.scenarios.map(({ name }) => name))
    judge(against, night, scenarios, names, report.code)
    fs.rmSync(`${folder}/new.jsonl`)
  }

  const errors = Object.entries({ baseline, against }).map(([name, result]) => {
    const { withNewBug, withoutNewBug, ...lists } = result
    t.diagnostic(`${name}: missed ${lists.missed.length} of ${withNewBug} new bugs`)
    t.diagnostic(`${name}: ${lists.falseAlarms.length} false alarms in ${withoutNewBug} scenarios`)
    return [name, lists]
  })
  assert.deepEqual(Object.fromEntries(errors), { baseline: noErrors(), against: noErrors() })
})
