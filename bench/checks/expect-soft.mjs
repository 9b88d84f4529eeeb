// `expect.soft` works in its own runner alone, so each is timed there, on the same work.
import fs from 'node:fs'
import path from 'node:path'
import { makeFolder, ROOT } from '../../test/support/project.mjs'
import { median, timed } from '../support.mjs'

const TESTS = `
  for (let round = 0; round < 5; round++) {
    for (const [name, wrong] of [['passes', 0], ['fails', 1]]) {
      test(name + round, () => {
        const started = performance.now()
        for (let n = 0; n < 1000; n++) expect.soft(n).toStrictEqual(n + wrong)
        appendFileSync(name, (performance.now() - started) / 1000 + ' ')
      })
    }
  }`

const RUNNERS = {
  Vitest: [
    'bench/peers/node_modules/vitest',
    'vitest',
    ['vitest.mjs', 'run', '--reporter=json', '--outputFile=out.json'],
  ],
  Playwright: [
    'node_modules/@playwright/test',
    '@playwright/test',
    ['cli.js', 'test', '--reporter=null'],
  ],
}

/** The time of a passing and of a failing `expect.soft`, without the runner's report. */
export function timeExpectSoft() {
  return Object.entries(RUNNERS).map(([name, [home, module, [bin, ...args]]]) => {
    const imports = `import { appendFileSync } from 'node:fs'\nimport { expect, test } from '${module}'`
    const cwd = makeFolder({ 'soft.spec.mjs': imports + TESTS })
    const link = path.join(cwd, 'node_modules', module)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(path.join(ROOT, home), link, 'junction')
    timed([path.join(link, bin), ...args], { cwd, code: 1 })
    const read = (file) =>
      median(fs.readFileSync(path.join(cwd, file), 'utf8').trim().split(' ').map(Number))
    return { name, passes: read('passes'), fails: read('fails') }
  })
}
