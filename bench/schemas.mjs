// What it costs to use 200 operations of a large API description, against only parsing the file.
import { makeFolder, ROOT } from '../test/support/project.mjs'
import { median, row, timed } from './support.mjs'

const SCHEMAS = 2600
const indexes = (length) => Array.from({ length }, (_, index) => index)
const mapOf = (length, entryAt) => Object.fromEntries(indexes(length).map(entryAt))
const ref = (index) => ({ $ref: `#/components/schemas/Thing${index % SCHEMAS}` })
const field = (index) => ({ type: 'string', description: `Field ${index}. ${'Words. '.repeat(9)}` })

// Each schema refers to the next, so every operation can reach all of them. That is the worst case.
const schemas = mapOf(SCHEMAS, (index) => [
  `Thing${index}`,
  {
    type: 'object',
    required: ['id'],
    properties: {
      id: { type: 'integer', format: 'int64', maximum: 'LARGEST' },
      next: ref(index + 1),
      ...mapOf(30, (at) => [`field${at}`, field(index * 30 + at)]),
    },
  },
])
const paths = mapOf(SCHEMAS, (index) => [
  `/things${index}`,
  { get: { responses: { 200: { content: { 'application/json': { schema: ref(index) } } } } } },
])
const text = JSON.stringify({ openapi: '3.0.3', paths, components: { schemas } })
const cwd = makeFolder({ 'api.json': text.replaceAll('"LARGEST"', '9223372036854775807') })

function measure(work) {
  const script = `const { loadSchema } = require(${JSON.stringify(`${ROOT}/dist/src/schema/load-schema`)})
    const heap = () => (gc(), process.memoryUsage().heapUsed)
    const [before, started] = [heap(), performance.now()]
    globalThis.kept = (() => { ${work} })()
    const time = performance.now() - started
    'release the text of the last match'.match(/text/)
    console.log(JSON.stringify({ time, memory: heap() - before }))`
  return JSON.parse(timed(['--expose-gc', '-e', script], { cwd }).stdout)
}

const rounds = indexes(7).map(() => ({
  parse: measure(`return JSON.parse(require('fs').readFileSync('api.json', 'utf8'))`),
  ours: measure(`for (let at = 0; at < 200; at++) {
    const pointer = '#/paths/~1things' + at * 13 + '/get/responses/200/content/application~1json/schema'
    const { violations } = loadSchema('api.json' + pointer, '.').validate({ id: 1, next: {} })
    require('assert').equal(violations.length, 1)
  }`),
}))
const of = (side, figure) => median(rounds.map((round) => round[side][figure]))
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`
const work = `The schemas of 200 operations in a ${megabytes(text.length)} description`
row(work, of('ours', 'time'), '`JSON.parse`', of('parse', 'time'), 5)
row(
  'The memory that they keep',
  of('ours', 'memory'),
  '`JSON.parse`',
  of('parse', 'memory'),
  3,
  megabytes,
)
