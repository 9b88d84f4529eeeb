import assert from 'node:assert/strict'
import { test } from 'node:test'
import ts from 'typescript'
import { identityOf } from '../../dist/src/baseline/identity.js'
import { errorOfRecord } from '../../dist/src/log/records.js'
import { runCucumber } from '../support/project.mjs'

const SOURCE = `import { Then } from '@cucumber/cucumber'
import { strictEqual } from 'node:assert'
import * as chai from 'chai'
import { check, soft } from 'cucumber-check'

interface Order {
  total: number
}
const expect = soft(chai.expect)
const order: Order | undefined = { total: 1 }

class Page {
  async hasTotal(total: number): Promise<void> {
    await null
    check.equal<number>(order!.total as number, total)
  }
}

Then('it checks', async function (this: any) {
  check.less(2, 1); this.check?.less(3, 1)
  expect(order)
    .to.have.property('total')
    .that.equals(2)
  expect(order?.total).to.be.true
  await new Page().hasTotal(3)
  check('block', () => strictEqual(order!.total, 4))
  await check.eventually(async () => check.equal(await 1, 5), { timeout: 20, interval: 1 })
  strictEqual(
    order!.total,
    6,
  )
})
Then('it throws', () => {
  throw new RangeError('no logo')
})
`
const compilerOptions = { target: 'es2022', module: 'commonjs', inlineSourceMap: true }
const compiled = ts.transpileModule(SOURCE, { compilerOptions, fileName: 's.ts' }).outputText
const SET_UPS = {
  'ts-node': { loaders: ['ts-node/register/transpile-only'], file: 's.ts' },
  tsx: { loaders: ['tsx/cjs'], file: 's.ts' },
  'compiled JavaScript': { loaders: [], file: 's.js', nodeArgs: ['--enable-source-maps'] },
}

for (const [name, { loaders, file, nodeArgs }] of Object.entries(SET_UPS)) {
  test(`the identity holds the text of the TypeScript source under ${name}`, async () => {
    const run = await runCucumber({
      feature: 'Scenario: a\n  Then it checks\n  And it throws',
      config: { requireModule: [...loaders, 'cucumber-check/register'], require: [file] },
      options: { logFile: 'log.jsonl', soft: true },
      files: {
        's.ts': SOURCE,
        [file]: file === 's.js' ? compiled : SOURCE,
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
      nodeArgs,
    })
    const records = run.readLines('log.jsonl')
    const failures = [
      ...records.filter(({ type }) => type === 'failure'),
      errorOfRecord(records.find(({ type }) => type === 'scenario')),
    ]
    assert.deepEqual(
      failures.map(identityOf).map(({ assertion, how }) => `${assertion}: ${how}`),
      [
        'less(2,1): wrong number',
        'less(3,1): wrong number',
        "expect(order).to.have.property('total').that.equals(2): wrong number",
        'expect(order?.total).to.be.true: wrong number',
        'equal<number>(order!.total as number,total) in Page().hasTotal(3): wrong number',
        'strictEqual(order!.total,4): wrong number',
        'equal(await 1,5): wrong number',
        'strictEqual(order!.total,6): wrong number',
        "throw new RangeError('no logo'): RangeError: no logo",
      ],
    )
  })
}
