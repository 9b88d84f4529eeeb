// Each page of the docs is a project, which must give the output that the page shows.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { createChecker, like } from 'cucumber-check'
import { CHECK_SPECS } from '../../dist/src/checker/check-specs.js'
import { DEFAULT_OPTIONS } from '../../dist/src/collector/options.js'
import { HELP } from '../../dist/src/cli/help.js'
import { generate } from '../../scripts/vocabulary.mjs'
import { assertOutput, CUCUMBER, followGuide } from '../support/guides.mjs'
import { filesOf, read } from '../support/pages.mjs'
import { makeFolder, node, ROOT } from '../support/project.mjs'

const docs = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'ARCHITECTURE.md',
  ...docs.map((name) => `docs/${name}`),
]

/** Where a page shows no feature, one scenario runs each of its steps. */
function defaultsFor(files) {
  const steps = [
    ...Object.values(files)
      .join('')
      .matchAll(/^Then\('(.*?)'/gm),
  ].map(([, text]) => `Then ${text}`)
  const config = {
    requireModule: ['ts-node/register', 'cucumber-check/register'],
    require: ['steps/*'],
    worldParameters: { check: { logFile: 'session.log' } },
  }
  const hasFeature = Object.keys(files).some((name) => name.endsWith('.feature'))
  return {
    'cucumber.js': `module.exports = ${JSON.stringify({ default: config })}`,
    ...(!hasFeature && {
      'features/example.feature': ['Feature: Docs', 'Scenario: An example', ...steps].join('\n'),
    }),
  }
}

// The page guide needs a browser, so test/browser follows it.
for (const page of ['docs/guide-api.md', 'docs/guide-migration.md']) {
  test(`${page} finds its bugs, and passes after the fixes`, () => followGuide(page))
}

for (const page of PAGES) {
  const { output, ...files } = filesOf(page)
  if (output && !page.startsWith('docs/guide-')) {
    test(`the code of ${page} gives the output that it shows`, async () => {
      const cwd = makeFolder({ ...defaultsFor(files), ...files, 'session.log': '' })
      const run = await node([CUCUMBER], { cwd })
      assertOutput(output, run, fs.readFileSync(`${cwd}/session.log`, 'utf8'))
    })
  }

  test(`the links of ${page} lead somewhere`, () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .trim()
        .replaceAll(' ', '-')
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]+)(?:#(.*?))?\)/g)) {
      const target = path.join(path.dirname(page), file)
      assert.ok(fs.existsSync(path.join(ROOT, target)), target)
      if (!['CONTRIBUTING.md', 'ARCHITECTURE.md'].includes(page))
        assert.match(target, /^(docs\/|README|LICENSE)/, 'the package lacks it')
      if (anchor)
        assert.ok(
          read(target)
            .match(/^#+ .*/gm)
            .map(anchorOf)
            .includes(anchor),
          anchor,
        )
    }
  })
}

test('the glue and the tables of sentences are those of the vocabulary', async () => {
  for (const { filepath, has, wanted } of await generate()) {
    assert.ok(has === wanted, `${filepath} is stale: npm run vocabulary`)
  }
})

test('the references name every check, option, flag and stored field', () => {
  const stored = read('test/report/format-1.jsonl').trim().split('\n')
  const wanted = {
    'docs/checks.md': [...CHECK_SPECS.map(({ name }) => name), ...Object.keys(createChecker())],
    'docs/patterns.md': Object.keys(like),
    'docs/baseline.md': JSON.parse(read('test/report/baseline-2.json')).failures.flatMap(
      Object.keys,
    ),
    'docs/options.md': Object.keys(DEFAULT_OPTIONS),
    'docs/log-format.md': stored.flatMap((line) => Object.keys(JSON.parse(line))),
  }
  for (const [page, names] of Object.entries(wanted)) {
    assert.deepEqual(
      names.filter((name) => !RegExp(`[\`.]${name}[\`(]`).test(read(page))),
      [],
    )
  }
  assert.equal(filesOf('docs/report.md').help, HELP)
})
