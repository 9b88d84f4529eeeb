import { makeFolder, runCucumber } from './project.mjs'

const outline = (feature, name, rows, ...steps) => `Feature: ${feature}
  Scenario Outline: ${name} <n>
${steps.map((step, at) => `    ${at === 0 ? 'Then' : 'And'} ${step}`).join('\n')}
    Examples:
      | n |
${Array.from({ length: rows }, (_, at) => `      | ${at + 1} |`).join('\n')}
`

const STEPS = `const { Then } = require('@cucumber/cucumber')
const money = { severity: 'high', category: 'money' }
const seen = new Set()

Then('order {int} has its total', function (n) {
  const order = { total: n > 37 ? 42 : 41.5, vat: 21, currency: 'EUR' }
  this.check.equal(order, { total: 42, vat: 21, currency: 'EUR' }, money)
})
Then('order {int} can be shipped', function (id) {
  const country = id % 3 === 0 ? 'FR' : 'NL'
  this.check('customer', { id }, () => this.check.isIn(country, ['NL', 'BE'], 'shipping country'))
})
Then('shelf {int} has pictures', function (shelf) {
  for (let item = 0; item < 9; item++) {
    const url = \`http://img.example/\${shelf}/\${item}.png\`
    this.check.matches(url, /^https:/, { category: 'media' })
  }
})
Then('shelf {int} has its title', function (shelf) {
  const title = shelf < 5 ? 'Teas ' : 'Teas'
  this.check.equal(title, 'Teas', { severity: 'low', category: 'copy' })
  this.check.less(shelf * 30, 300, { xfail: 'search is slow on large shelves' })
})
Then('account {int} can sign in', function (n) {
  const isFirstTry = !seen.has(n) && seen.add(n)
  this.check.equal(n === 2 && isFirstTry ? 503 : 200, 200, 'status')
  if (n === 5) throw new Error('connect ECONNREFUSED')
})
Then('account {int} shows no secrets', function (n) {
  const fields = n === 3 || n === 4 ? ['id', 'passwordHash'] : ['id']
  this.check.isNotIn('passwordHash', fields, { severity: 'critical', category: 'security' })
})
`

/** A night's run in two real shards, each parallel and with retries. Gives the folder of its logs. */
export async function nightRun() {
  const folder = makeFolder({
    'steps/shop.js': STEPS,
    'features/checkout.feature': outline(
      'Checkout',
      'Paying for order',
      40,
      'order <n> has its total',
      'order <n> can be shipped',
    ),
    'features/catalogue.feature': outline(
      'Catalogue',
      'Browsing shelf',
      12,
      'shelf <n> has pictures',
      'shelf <n> has its title',
    ),
    'features/accounts.feature': outline(
      'Accounts',
      'Signing in to account',
      8,
      'account <n> can sign in',
      'account <n> shows no secrets',
    ),
  })
  for (const shard of [1, 2]) {
    await runCucumber({
      folder,
      config: { require: ['steps/shop.js'], retry: 1, parallel: 2 },
      options: { logFile: `shard-${shard}.jsonl`, failOn: 'medium' },
      args: ['--shard', `${shard}/2`],
    })
  }
  return folder
}
