import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { createChecker, logTo, SessionLogTransport } from 'cucumber-check'
import winston from 'winston'
import Transport from 'winston-transport'
import { makeFolder } from '../support/project.mjs'

const folder = makeFolder({ 'cut.jsonl': '{"v":1,"ty' })
const read = (name) => fs.readFileSync(`${folder}/${name}`, 'utf8')
const loggerTo = (name, more) =>
  winston.createLogger({
    transports: [new SessionLogTransport({ filename: `${folder}/${name}` })],
    ...more,
  })

test('SessionLogTransport is a winston transport, which can be extended', () => {
  class Mine extends SessionLogTransport {}
  const transport = new Mine({ filename: `${folder}/unused.log` })
  assert.ok(
    transport instanceof Transport &&
      transport instanceof SessionLogTransport &&
      transport instanceof Mine,
  )
  assert.throws(() => new SessionLogTransport({}), /needs a file/)
})

test('no line of a user can pass for a header or a failure', () => {
  loggerTo('new/folder/a.log').warn('one\n--- 2026-12-21 09:46:39.822 ---\nFAILURE: two', { id: 7 })
  const [, ...lines] = read('new/folder/a.log').split('\n')
  assert.deepEqual(lines, [
    'warn: one',
    '| --- 2026-12-21 09:46:39.822 ---',
    '| FAILURE: two { id: 7 }',
    '',
  ])
})

test("logTo picks a level that the user's logger has", () => {
  const levelsIn = (levels) => {
    const entries = []
    const check = createChecker()
    check.callOnFail(logTo({ levels, log: (entry) => entries.push(entry.level) }))
    check.fail()
    check.fail({ xfail: 'known' })
    return entries.join()
  }
  const { npm, syslog } = winston.config
  assert.deepEqual([npm.levels, syslog.levels, { loud: 0 }, undefined].map(levelsIn), [
    'error,warn',
    'error,warning',
    'loud,loud',
    'error,warn',
  ])
  assert.throws(() => logTo('session.log'), /needs a winston logger/)
})

test("createChecker's log gets the failures past maxReport, after a line that was cut", () => {
  const check = createChecker({ logFile: `${folder}/cut.jsonl`, maxReport: 1 })
  check.fail('a')
  check.fail('b')
  const lines = read('cut.jsonl').trim().split('\n').slice(1)
  assert.deepEqual(
    lines.map((line) => JSON.parse(line).message),
    ['a', 'b'],
  )
})

test('a format on the transport is obeyed', () => {
  const format = winston.format.printf(({ message }) => `>> ${message}`)
  const transports = ['own.log', 'own.jsonl'].map(
    (name) => new SessionLogTransport({ filename: `${folder}/${name}`, format }),
  )
  winston.createLogger({ transports }).info('one')
  assert.deepEqual([read('own.log'), JSON.parse(read('own.jsonl')).message], ['>> one\n', '>> one'])
})
