import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ESLint } from 'eslint'
import { ROOT } from '../support/project.mjs'

const eslint = new ESLint({ cwd: ROOT })

for (const [filePath, imported, isRefused] of [
  ['src/values/kinds.ts', '../checks/mismatch', true],
  ['src/run/run.ts', '../hosts/cucumber/runs', true],
  ['src/run/run.ts', '@cucumber/cucumber', true],
  ['src/hosts/playwright/with-check.ts', '@cucumber/cucumber', true],
  ['src/run/run.ts', '../values/kinds', false],
]) {
  test(`the linter ${isRefused ? 'refuses' : 'allows'} ${imported} in ${filePath}`, async () => {
    const [{ messages }] = await eslint.lintText(`import '${imported}'\n`, { filePath })
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId).filter((rule) => rule !== 'import-x/no-cycle'),
      isRefused ? ['no-restricted-imports'] : [],
    )
  })
}

test('the linter refuses an import cycle within a folder', async () => {
  const code = "import { areEqual } from './are-equal'\n\nexport const isObject = areEqual\n"
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/values/kinds.ts' })
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['import-x/no-cycle'],
  )
})
