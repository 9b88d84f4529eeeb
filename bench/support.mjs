import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { cleanEnv, makeFolder, NODE_PATH, ROOT } from '../test/support/project.mjs'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs Node, and gives its output and the milliseconds that the whole process took. */
export function timed(args, { cwd = ROOT, env, code = 0 } = {}) {
  const started = performance.now()
  const run = spawnSync(process.execPath, args, {
    cwd,
    env: cleanEnv({ NODE_PATH, ...env }),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  const time = performance.now() - started
  assert.equal(run.status, code, run.stdout.slice(-2000) + run.stderr.slice(-2000))
  assert.ok(run.stdout, run.stderr)
  return { time, ...run }
}

/** Writes a project, and gives a function that runs the real cucumber-js on it. */
export function project({ feature, steps = '', config, files, nodeArgs = [], ...options }) {
  const profile = { requireModule: ['cucumber-check/register'], require: ['steps.js'], ...config }
  const cwd = makeFolder({
    'cucumber.json': JSON.stringify({ default: { format: ['summary'], ...profile } }),
    'features/a.feature': `Feature: Benchmark\n${feature}`,
    'steps.js': `const { Then, AfterAll } = require('@cucumber/cucumber')\n${steps}`,
    ...files,
  })
  const bin = path.join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js')
  return Object.assign(() => timed([...nodeArgs, bin], { cwd, ...options }), { cwd })
}

/** Takes turns, so that a busy moment of the machine falls on all alike. Gives each one's median. */
export function race(rounds, ...measures) {
  const results = measures.map(() => [])
  for (let round = 0; round < rounds; round++) {
    measures.forEach((measure, at) => results[at].push(measure()))
  }
  return results.map(median)
}

export function writeLines(file, count, lineAt) {
  const descriptor = fs.openSync(file, 'a')
  for (let from = 0; from < count; from += 10_000) {
    const length = Math.min(10_000, count - from)
    fs.writeSync(descriptor, Array.from({ length }, (_, at) => lineAt(from + at)).join(''))
  }
  fs.closeSync(descriptor)
}

export function duration(milliseconds) {
  const [unit, size] = [
    ['s', 1e3],
    ['ms', 1],
    ['µs', 1e-3],
  ].find(([, one]) => milliseconds >= one) ?? ['ns', 1e-6]
  return `${Number((milliseconds / size).toPrecision(3))} ${unit}`
}

/** Prints a row of the table: our time, the time that it is held against, and their ratio. */
export function row(work, ours, against, theirs, target, show = duration) {
  const ratio = ours / theirs
  const goal = target ? `${target}${ratio > target ? ', missed' : ''}` : ''
  console.log(
    `| ${work} | ${show(ours)} | ${against}: ${show(theirs)} | ${Number(ratio.toPrecision(ratio < 0.1 ? 1 : 3))} | ${goal} |`,
  )
}

export function fact(work, result) {
  console.log(`| ${work} | ${result} | | | |`)
}
