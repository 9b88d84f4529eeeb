// Checks responses against 200 operations of a 10 MB description, against JSON.parse of that file.
import fs from 'node:fs'
import path from 'node:path'
import { project, race, row, timed } from './support.mjs'

const CHECKED = 200
const RESOURCES = 2200
const range = (length, make) => Array.from({ length }, (_, index) => make(index))
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema, example) => ({
  description: 'The answer',
  content: { 'application/json': { schema, example } },
})
const FIELD_TYPES = [
  [{ type: 'string', maxLength: 200 }, 'text'],
  [{ type: 'integer', minimum: 0 }, 7],
  [{ type: 'string', format: 'date-time', nullable: true }, '2026-03-24T09:30:00Z'],
  [{ type: 'string', enum: ['open', 'closed'] }, 'open'],
  [{ type: 'array', items: { type: 'string', pattern: '^[a-z]+$' } }, ['one', 'two']],
]
const fields = (valueOf) =>
  Object.fromEntries(range(20, (index) => [`field${index}`, valueOf(FIELD_TYPES[index % 5])]))
const body = { ...fields(([, value]) => value), owner: fields(([, value]) => value) }

const schemaOf = (name, more) => ({
  type: 'object',
  required: ['field0', 'field1'],
  properties: {
    ...fields(([schema]) => ({ ...schema, description: `A field of the resource ${name}.` })),
    ...more,
  },
})
const operationOf = (index) => ({
  operationId: `getResource${index}`,
  description: `Returns one resource of the kind ${index}. `.repeat(30),
  responses: {
    200: {
      ...json(ref(`Resource${index}`), body),
      headers: { 'X-Rate-Limit': { required: true, schema: { type: 'integer' } } },
    },
    404: json(ref('Error')),
  },
})
const description = JSON.stringify({
  openapi: '3.0.3',
  paths: Object.fromEntries(
    range(RESOURCES, (index) => [`/resources${index}/{id}`, { get: operationOf(index) }]),
  ),
  components: {
    schemas: Object.fromEntries([
      ['Error', { type: 'object' }],
      ['Owner', schemaOf('Owner')],
      ...range(RESOURCES, (index) => [
        `Resource${index}`,
        schemaOf(index, { owner: ref('Owner') }),
      ]),
    ]),
  },
})

// Half of the operations are named by their path, and half by their id.
const names = range(CHECKED, (count) => {
  const index = count * (RESOURCES / CHECKED)
  return count % 2 ? `getResource${index}` : `GET /resources${index}/{id}`
})
const HEAP = 'const heap = () => (gc(), process.memoryUsage().heapUsed)'
const response = {
  status: 200,
  headers: { 'content-type': 'application/json', 'x-rate-limit': '60' },
  body,
}

/** Measures from the first step to the last, so the time includes loading the validator. */
function suite(stepOf) {
  const run = project({
    feature: `Scenario: a\nThen we start\n${names.map((name) => `Then ${stepOf(name)}\n`).join('')}Then we stop\n`,
    config: { requireModule: ['cucumber-check/steps'] },
    files: { 'openapi.json': description },
    nodeArgs: ['--expose-gc'],
    steps: `${HEAP}
      let before, started
      Then('we start', function () {
        this.response = ${JSON.stringify(response)}
        before = heap()
        started = performance.now()
      })
      Then('we stop', () => console.log('RESULT', performance.now() - started, heap() - before))`,
  })
  return Object.assign(() => resultOf(run()), { cwd: run.cwd })
}

function resultOf({ stdout }) {
  const [time, memory] = /RESULT (\S+) (\S+)/.exec(stdout).slice(1).map(Number)
  return { time, memory }
}

const operations = suite(
  (name) => `"response" should conform to the operation "${name}" in "openapi.json"`,
)
// Cucumber needs time for any 200 steps, and that is not what we measure.
const otherSteps = suite(() => '"response.status" should be 200')
const file = path.join(operations.cwd, 'openapi.json')
const PARSE = `${HEAP}
  const read = () => require('node:fs').readFileSync(process.argv[1], 'utf8')
  const before = heap()
  let text = read()
  const started = performance.now()
  globalThis.parsed = JSON.parse(text)
  const time = performance.now() - started
  text = undefined
  setImmediate(() => console.log('RESULT', time, heap() - before))`
const parse = () => resultOf(timed(['--expose-gc', '-e', PARSE, file]))

const measures = [operations, otherSteps, parse]
const [time, otherTime, parseTime] = race(7, ...measures.map((run) => () => run().time))
const [memory, otherMemory, parsedMemory] = measures.map((run) => run().memory)
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`
const work = `${CHECKED} operations of a ${megabytes(fs.statSync(file).size)} description`
row(`${work}, beyond 200 plain steps`, time - otherTime, '`JSON.parse`', parseTime, 5)
row(`${work}, memory kept`, memory - otherMemory, 'the parsed file', parsedMemory, 3, megabytes)
