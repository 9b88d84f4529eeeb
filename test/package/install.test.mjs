// Uses the package as its users get it, in empty projects outside the checkout.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { after, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { assertOutput } from '../support/guides.mjs'
import { install, npm, pack } from '../support/installs.mjs'
import { filesOf, read } from '../support/pages.mjs'
import { exec, ROOT, writeFiles } from '../support/project.mjs'

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'package-')))
after(() => fs.rmSync(folder, { recursive: true, force: true }))

const tarball = await pack(folder)
const TOOLS = [
  '@cucumber/cucumber@12.9',
  'ts-node@10.9',
  'tsx@4',
  'typescript@5.9',
  '@types/node@20',
]

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const cwd = path.join(folder, 'repository')
  const { stdout } = await exec('git', ['ls-files', '-coz', '--exclude-standard'], { cwd: ROOT })
  for (const file of stdout
    .split('\0')
    .filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(cwd, file))
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '--no-gpg-sign', '-m', 'All'],
  ]) {
    assert.equal((await exec('git', args, { cwd })).code, 0)
  }
  return `git+${pathToFileURL(cwd)}`
}

/** Runs the `npx` commands of a job in a workflow, and gives their exit codes. */
async function runJob(job, cwd, more) {
  const variables = [...job.matchAll(/^ +(CHECK_\w+): (.*)/gm)].map((match) => match.slice(1))
  const env = {
    ...Object.fromEntries(variables),
    GITHUB_STEP_SUMMARY: 'summary.md',
    npm_config_offline: 'true',
    ...more,
  }
  const codes = []
  for (const [, command] of job.matchAll(/run: (npx .*)/g))
    codes.push((await exec('bash', ['-c', command], { cwd, env })).code)
  return codes
}

const CJS =
  "const { Given } = require('@cucumber/cucumber')\nconst { check } = require('cucumber-check')"
const ESM = "import { Given } from '@cucumber/cucumber'\nimport { check } from 'cucumber-check'"
const stepsIn = (imports, type) => `${imports}
${type ? 'interface Erased {\n  lines: number\n}' : '\n\n'}
function helper(n${type ? ': Erased["lines"]' : ''}) {
  check.equal(n, 2)
}
Given('a step', function () {
  this.n = 1
  helper(1)
  this.check.isIn('x', 'abc')
})
`
const [READY, TS] = ['cucumber-check/steps', stepsIn(ESM, true)]
const SET_UPS = {
  CommonJS: [{ requireModule: [READY], require: ['s.js'] }, { 's.js': stepsIn(CJS) }],
  'ES modules': [{ import: ['*.mjs'] }, { 's.mjs': stepsIn(ESM), 'z.mjs': `import '${READY}'` }],
  'both mixed': [
    { requireModule: ['cucumber-check/register'], require: ['s.js'], import: ['z.mjs'] },
    { 's.js': stepsIn(CJS), 'z.mjs': `import '${READY}'` },
  ],
  'ts-node': [
    { requireModule: ['ts-node/register', READY], require: ['s.ts'] },
    { 's.ts': TS, 'tsconfig.json': '{ "compilerOptions": { "strict": true } }' },
  ],
  tsx: [{ requireModule: ['tsx/cjs', READY], require: ['s.ts'] }, { 's.ts': TS }],
  'tsx with ES modules': [
    { import: ['a.mjs', 's.mts'] },
    {
      's.mts': TS,
      'a.mjs': `import '${READY}'\nimport { register } from 'tsx/esm/api'\nregister()`,
    },
  ],
}

for (const [source, spec] of Object.entries({ tarball: () => tarball, 'git URL': gitUrl })) {
  describe(`from the ${source}`, async () => {
    const home = await install(path.join(folder, source), await spec(), ...TOOLS)
    const bin = (cwd, name, ...args) =>
      exec(path.join(home, 'node_modules/.bin', name), args, { cwd })

    for (const [name, [config, files]] of Object.entries(SET_UPS)) {
      test(name, async () => {
        const cwd = path.join(home, name)
        writeFiles(cwd, {
          ...files,
          'cucumber.json': JSON.stringify({
            default: { ...config, worldParameters: { check: { logFile: 'log.jsonl' } } },
          }),
          'rows.csv': Buffer.from('id;name\n1;Zoë', 'latin1'),
          'features/a.feature':
            'Feature: F\nScenario: S\nGiven a step\nAnd the data in "rows.csv" is loaded as "rows"\nThen "rows[0].name" should equal the value of "n"',
        })
        const run = await bin(cwd, 'cucumber-js')
        assert.match(run.stdout, /3 steps \(2 failed, 1 passed\)/, run.output)
        assert.deepEqual([run.code, run.stderr], [1, ''])
        const report = await bin(cwd, 'cucumber-check', 'report', 'log.jsonl', '--format', 'json')
        const traces = JSON.parse(report.stdout).groups.map(({ samples }) =>
          samples[0].frames.map(({ line, source }) => `${line} ${source}`),
        )
        assert.deepEqual(traces, [
          ['5 Then "rows[0].name" should equal the value of "n"'],
          ['11 helper(1)', '7 check.equal(n, 2)'],
          ["12 this.check.isIn('x', 'abc')"],
        ])
        const page = await bin(cwd, 'cucumber-check', 'report', 'log.jsonl', '--format', 'html')
        assert.match(page.stdout, /<style>:root[^]*Zoë/)
      })
    }

    test("the README's project works, with its configuration and without", async () => {
      const { output, 'cucumber.js': config, ...files } = filesOf('README.md')
      const cwd = path.join(home, 'readme')
      writeFiles(cwd, files)
      assertOutput(output, await bin(cwd, 'cucumber-js'))
      writeFiles(cwd, { 'cucumber.js': config })
      assertOutput(output, await bin(cwd, 'cucumber-js'))
      assert.ok(fs.existsSync(path.join(cwd, 'session.jsonl')))
    })

    test('the set-up for TypeScript with ES modules works, in parallel too', async () => {
      const cwd = path.join(home, 'typescript-page')
      const { output, ...files } = filesOf('docs/typescript.md')
      delete files['cucumber.js']
      writeFiles(cwd, { ...files, 'package.json': '{ "type": "module" }' })
      for (const flags of [[], ['--parallel', '2']]) {
        assertOutput(output, await bin(cwd, 'cucumber-js', ...flags))
      }
    })

    test('the package has every page of the docs', () => {
      const docsIn = (root) => fs.readdirSync(path.join(root, 'docs'))
      assert.deepEqual(docsIn(path.join(home, 'node_modules/cucumber-check')), docsIn(ROOT))
    })

    test('the commands of the CI page merge two shards, and compare with main', async () => {
      const cwd = path.join(home, 'ci')
      writeFiles(cwd, {
        'features/a.feature': `Feature: F\n${'Scenario: S\nThen a step\n'.repeat(2)}`,
        'features/steps.js': `${CJS}; require('cucumber-check/register')
          Given('a step', () => check.level('detailed', () => check.isNone({ token: 'secret' }, { severity: 'high' })))`,
      })
      const [first, second, compare] = read('docs/ci.md')
        .replaceAll('${{ matrix.level }}', 'detailed')
        .split(/^ {2}(?:report|compare):/m)
      const codes = []
      for (const job of [...[1, 2].map((n) => first.replaceAll('${{ matrix.shard }}', n)), second])
        codes.push(...(await runJob(job, cwd)))
      assert.deepEqual(codes, [1, 1, 0, 1])

      // On main, the level is basic and nothing fails. Then two failures are new, and then they persist.
      for (const [level, wanted] of [['basic'], ['detailed', [1, 1, 1]], ['detailed', [1, 0, 1]]]) {
        const found = await runJob(compare, cwd, { CHECK_LEVEL: level })
        if (wanted) assert.deepEqual(found, wanted)
        fs.cpSync(`${cwd}/logs/session.jsonl`, `${cwd}/main/session.jsonl`)
      }
      for (const file of ['summary.md', 'report.html']) {
        assert.match(
          fs.readFileSync(path.join(cwd, file), 'utf8'),
          /2 failures from 1 check[^]*token: \[redacted\]/,
        )
      }
    })

    for (const module of ['commonjs', 'nodenext']) {
      test(`right calls compile and wrong ones do not, as ${module}`, async () => {
        fs.cpSync(path.join(ROOT, 'test/package/types'), path.join(home, 'types'), {
          recursive: true,
        })
        const flags = [
          '--noEmit',
          '--strict',
          '--skipLibCheck',
          '--target',
          'es2022',
          '--module',
          module,
        ]
        for (const file of ['calls.ts', 'register.ts']) {
          const { code, output } = await bin(home, 'tsc', ...flags, `types/${file}`)
          assert.deepEqual([code, output], [0, ''])
        }
      })
    }
  })
}

// The types of node:assert and of chai's assert gain overloads and narrowing over time.
for (const [nodeTypes, chaiTypes] of [
  ['20', '4'],
  ['latest', 'latest'],
]) {
  test(`the types need no Cucumber and no skipLibCheck, with @types/node@${nodeTypes}`, async () => {
    const cwd = await install(
      path.join(folder, `types-${nodeTypes}`),
      tarball,
      'typescript@5.9',
      `@types/node@${nodeTypes}`,
      `@types/chai@${chaiTypes}`,
      '@playwright/test',
    )
    fs.cpSync(path.join(ROOT, 'test/package/types'), cwd, { recursive: true })
    const compile = async (...args) => {
      const flags = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'nodenext']
      const tsc = path.join(cwd, 'node_modules/.bin/tsc')
      const { code, output } = await exec(tsc, [...flags, ...args], { cwd })
      assert.deepEqual([code, output], [0, ''])
    }
    assert.equal(fs.existsSync(path.join(cwd, 'node_modules/@cucumber/cucumber')), false)
    await compile('soft-assert.mts', 'playwright.ts')
    await npm(cwd, 'install', '--prefer-offline', 'playwright-bdd')
    await compile('--skipLibCheck', 'playwright-bdd.ts')
  })
}

test('publint and are-the-types-wrong find nothing', async () => {
  assert.match((await npm(ROOT, 'exec', '--', 'publint', '--strict', tarball)).stdout, /All good/)
  assert.match((await npm(ROOT, 'exec', '--', 'attw', tarball)).stdout, /No problems found/)
})

test('the lock files name no registry', () => {
  for (const file of ['package-lock.json', 'bench/peers/package-lock.json']) {
    assert.doesNotMatch(fs.readFileSync(path.join(ROOT, file), 'utf8'), /"resolved"/)
  }
})
