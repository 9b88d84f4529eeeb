// Runs the project that a page of the docs shows, and compares its output with that of the page.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { filesOf, read } from './pages.mjs'
import { makeFolder, node, ROOT } from './project.mjs'

export const CUCUMBER = `${ROOT}/node_modules/@cucumber/cucumber/bin/cucumber.js`
export const CLI = `${ROOT}/dist/src/cli/main.js`

const linesOf = (text) =>
  text
    .replace(/\d{4}-\d\d-\d\d [\d:.]+/g, 'time')
    .split('\n')
    .map((line) => line.trim())
const failuresIn = (lines) =>
  new Set(
    lines.filter(
      (line) => /^(FAILURE|XFAIL|ERROR|DOUBT):/.test(line) && !/[( ]\S+:\d+\)$/.test(line),
    ),
  )

/** The page must show every failure of the run, and its lines must be in the run's order. */
export function assertOutput(shown, run, log = '') {
  const real = linesOf(run.stdout + log)
  assert.deepEqual(failuresIn(real), failuresIn(linesOf(shown)), run.output)
  assert.doesNotMatch(run.stdout, /steps? \(.*(undefined|ambiguous|skipped)/)
  linesOf(shown).reduce((from, line) => {
    assert.ok(real.includes(line, from), `${line}\nis not in\n${real.join('\n')}`)
    return real.indexOf(line, from)
  }, 0)
}

/** Replaces each `-` line of the diff with the `+` lines below it. */
function applyDiff(file, diff) {
  let text = fs.readFileSync(file, 'utf8')
  for (const [, removed, added] of diff.matchAll(/^-(.*\n)((?:\+.*\n)+)/gm)) {
    assert.ok(text.includes(removed), `${file} does not have the line ${removed}`)
    text = text.replace(removed, () => added.replace(/^\+/gm, ''))
  }
  fs.writeFileSync(file, text)
}

/**
 * Does what a guide tells its reader to do: runs the project, makes the report, fixes the bugs and
 * runs it again. A block with the title `name.diff` has the fixes for the file `name`.
 * Returns the HTML of the report.
 */
export async function followGuide(page, env) {
  const { output, ...files } = filesOf(page)
  const cwd = makeFolder(files)

  const withBugs = await node([CUCUMBER], { cwd, env })
  assertOutput(output, withBugs)
  assert.deepEqual([withBugs.code, withBugs.stderr], [1, ''])

  const [, reportArguments] = /^npx cucumber-check (.*)/m.exec(read(page))
  const report = await node([CLI, ...reportArguments.split(' ')], { cwd })
  assert.equal(report.code, 0, report.output)
  const html = fs.readFileSync(path.join(cwd, 'report.html'), 'utf8')
  assert.match(html, /3 failures/)

  const diff = Object.keys(files).find((name) => name.endsWith('.diff'))
  applyDiff(path.join(cwd, path.basename(diff, '.diff')), files[diff])
  const fixed = await node([CUCUMBER], { cwd, env })
  assert.deepEqual([fixed.code, fixed.stderr], [0, ''], fixed.output)
  assert.match(fixed.stdout, /^(\d+) steps \(\1 passed\)/m)
  return html
}
