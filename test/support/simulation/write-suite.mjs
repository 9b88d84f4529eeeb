// Writes the simulated suite as it is on one night. The text differs each night, as if people had
// edited it, but it always means the same.
import fs from 'node:fs'
import { rewrite } from './shop.mjs'

const STEPS = fs.readFileSync(new URL('steps.cjs', import.meta.url), 'utf8')
const ORDER_SCHEMA = {
  type: 'object',
  required: ['total', 'paid'],
  properties: { total: { type: 'number', minimum: 42 }, paid: { const: true } },
}

/** Returns the files of the project. Each scenario has `name`, `kind` and tonight's `bugs`. */
export function writeSuite(scenarios, seed, random) {
  const states = scenarios.map(({ name, kind: { library }, bugs }) => {
    const isSoft = library === 'soft' || (library === 'either' && random.below(2) === 0)
    return [name, { bugs, isSoft }]
  })
  const shopModule = new URL('shop.mjs', import.meta.url).href
  const gherkin = random.shuffle(scenarios).map((scenario) => writeScenario(scenario, random))
  const code = random
    .shuffle(scenarios.filter(({ kind }) => kind.code))
    .map(({ name, kind, bugs }) => {
      const body = reformat(rewrite(withOwnFile(String(kind.code), name), bugs), random)
      return `exports[${JSON.stringify(name)}] = ${body}\n`
    })
  const goldenFiles = scenarios
    .filter(({ kind }) => kind.golden)
    .map(({ name, kind, bugs }) => [
      withOwnFile('golden.json', name),
      rewrite(kind.golden, bugs).replaceAll(', ', random.pick([', ', ',\n  '])),
    ])
  return {
    ...Object.fromEntries(goldenFiles),
    'features/a.feature': `Feature: The shop\n${gherkin.join('\n')}`,
    'steps.js': '\n'.repeat(random.below(9)) + STEPS,
    'code.js': code.join('\n'),
    'items.csv': 'sku,price,stock\nA1,30,4\nB2,12,9\nC3,5,2\n',
    'order.json': JSON.stringify(ORDER_SCHEMA),
    'tonight.json': JSON.stringify({ seed, shopModule, scenarios: Object.fromEntries(states) }),
  }
}

function withOwnFile(text, name) {
  return text.replace('golden.json', `expected/${name.replace(/\W+/g, '-')}.json`)
}

function writeScenario({ name, kind, bugs, isOutline }, random) {
  const { step, table, text, anyRowOrder, isHard } = kind
  const lines = [`Then ${step ?? (table ? 'the shop has:' : 'the shop is right')}`]
  if (table) {
    const [first, ...rest] = table
    const rows = [first, ...(anyRowOrder ? random.shuffle(rest) : rest)]
    const bar = `${' '.repeat(1 + random.below(3))}|`
    lines.push(...rows.map((row) => `| ${row} |`.replaceAll(' |', bar)))
  }
  if (text) {
    const isJson = /^[[{]/.test(text)
    lines.push('"""', isJson ? text.replaceAll(', ', random.pick([', ', ',\n  '])) : text, '"""')
  }
  if (isOutline) {
    const columns = random.shuffle(Object.entries({ country: 'NL', plan: 'basic', seats: 3 }))
    const rowOf = (index) => `| ${columns.map((column) => column[index]).join(' | ')} |`
    lines.push('Examples:', rowOf(0), rowOf(1))
  }
  const title = `${isHard ? '@hard\n' : ''}Scenario${isOutline ? ' Outline' : ''}: ${name}`
  return `${title}\n${'# A comment\n'.repeat(random.below(3))}${rewrite(withOwnFile(lines.join('\n'), name), bugs)}\n`
}

/** Changes the spacing, line breaks and quotes of code, as another formatter would. */
function reformat(code, random) {
  const style = random.pick([
    (text) => text,
    (text) => text.replaceAll(', ', ',').replaceAll('{ ', '{').replaceAll(' }', '}'),
    (text) => text.replaceAll('(', '( ').replaceAll(')', ' )').replaceAll('  ', '\t'),
    (text) => text.replace(/(?<=\w)\((?!\))/g, '(\n    ').replaceAll(', ', ',\n    '),
    (text) => text.replace(/(, [\w.]+)\)/g, '$1,\n  )'),
    (text) => text.replaceAll(').', ')\n    .'),
  ])
  const partsAndStrings = code.split(/('[^']*'|`[^`]*`)/)
  const quote = random.pick(["'", '"'])
  return partsAndStrings
    .map((part, index) => (index % 2 === 0 ? style(part) : part.replaceAll("'", quote)))
    .join('')
}
