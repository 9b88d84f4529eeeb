// The program under test in the simulation: a shop, and the bugs that it can have. Each night it
// has new ids and times, its lists are in another order, and a bug shows another wrong value.

/** Returns a source of random choices that depends only on the text of its seed. */
export function randomOf(seed) {
  let state = [...seed].reduce((sum, char) => Math.imul(sum, 31) + char.charCodeAt(0), 7)
  const below = (limit) => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % limit
  }
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('')
  return {
    below,
    hex,
    pick: (list) => list[below(list.length)],
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    time: () => new Date(Date.UTC(2026, 0, 1) + below(1e7) * 3001).toISOString(),
    shuffle(list) {
      const rest = [...list]
      return list.map(() => rest.splice(below(rest.length), 1)[0])
    },
  }
}

function healthyShop(random) {
  const id = random.uuid()
  const trace = random.hex(24)
  const time = random.time()
  const items = [
    { sku: 'A1', price: 30, stock: 4 },
    { sku: 'B2', price: 12, stock: 9 },
    { sku: 'C3', price: 5, stock: 2 },
  ]
  const users = ['Ann', 'Bob'].map((name) => ({ id: random.uuid(), name, role: 'user', age: 30 }))
  const quote = 100 + random.below(900)
  return {
    id,
    trace,
    time,
    day: time.slice(0, 10),
    status: 200,
    footer: 'Tea Ltd',
    duration: 100 + random.below(100),
    order: { id, created: time, total: 42, paid: true, currency: 'EUR' },
    items: random.shuffle(items),
    tags: random.shuffle(['new', 'gift', 'sale']),
    queue: [random.uuid(), random.uuid()],
    users: random.shuffle(structuredClone(users)),
    invited: users,
    quote,
    charge: quote,
    sessions: random.shuffle(['hunter2', 'swordfish'].map((token) => ({ token, age: 1 }))),
    receipt: ['Teapot 30.00', 'Cup 12.00', 'Thank you'].join('\n'),
    job: async () => 'done',
    parse: () => JSON.parse('{'),
    logo: { error: undefined },
    mail: { error: undefined },
  }
}

const row = (list, value) => list.find((item) => Object.values(item).includes(value))
const remove = (list, item) => list.splice(list.indexOf(item), 1)
const wrongTotal = (shop, random) => (shop.order.total = 13 + random.below(17))
const wrongPrice = (sku) => (shop, random) => (row(shop.items, sku).price = -1 - random.below(99))
const wrongLine = (text) => (shop, random) =>
  (shop.receipt = shop.receipt.replace(text, `${random.below(10)}.95`))

/**
 * A name is the broken part, and then the way in which it is broken. Two bugs can be there together
 * unless the part of one holds the part of the other.
 */
const BUGS = {
  'status wrong': (shop, random) => (shop.status = 500 + random.below(5)),
  'footer wrong': (shop, random) => (shop.footer = random.pick(['Tea', 'Tea Inc', 'Coffee Ltd'])),
  'duration slow': (shop, random) => (shop.duration = 900 + random.below(200)),
  'duration missing': (shop) => delete shop.duration,
  'charge wrong': (shop, random) => (shop.charge += 1 + random.below(9)),
  'order text': (shop) => (shop.order = '502 Bad Gateway'),
  'order.total wrong': wrongTotal,
  // The test is rewritten to expect another total. See `rewrite`.
  'order.total raised': wrongTotal,
  'order.total missing': (shop) => delete shop.order.total,
  'order.total text': (shop, random) => (shop.order.total = random.pick(['n/a', 'unknown'])),
  'order.total null': (shop) => (shop.order.total = null),
  'order.paid wrong': (shop) => (shop.order.paid = false),
  'order.currency wrong': (shop, random) => (shop.order.currency = random.pick(['USD', 'GBP'])),
  'order.id wrong': (shop, random) => (shop.order.id = `R${random.below(99)}`),
  'order.debug extra': (shop, random) => (shop.order.debug = random.hex(16)),
  'items empty': (shop) => (shop.items = []),
  'items.A1 missing': (shop) => remove(shop.items, row(shop.items, 'A1')),
  'items.B2 missing': (shop) => remove(shop.items, row(shop.items, 'B2')),
  'items.D4 extra': (shop) => shop.items.unshift({ sku: 'D4', price: 1, stock: 1 }),
  'items.A1.price wrong': wrongPrice('A1'),
  'items.B2.price wrong': wrongPrice('B2'),
  'items.A1.price missing': (shop) => delete row(shop.items, 'A1').price,
  'items.A1.stock wrong': (shop, random) => (row(shop.items, 'A1').stock = 50 + random.below(40)),
  'tags.gift missing': (shop) => remove(shop.tags, 'gift'),
  'tags.sale missing': (shop) => remove(shop.tags, 'sale'),
  'tags.test extra': (shop) => shop.tags.push('test'),
  'tags.demo extra': (shop) => shop.tags.push('demo'),
  'tags.new twice': (shop) => shop.tags.push('new'),
  'tags.gift twice': (shop) => shop.tags.push('gift'),
  'queue long': (shop, random) => shop.queue.push(random.uuid()),
  'queue empty': (shop) => (shop.queue = []),
  'queue missing': (shop) => delete shop.queue,
  'users.Ann.role wrong': (shop) => (row(shop.users, 'Ann').role = 'admin'),
  'users.Bob.role wrong': (shop) => (row(shop.users, 'Bob').role = 'admin'),
  'users.Ann.age wrong': (shop, random) => (row(shop.users, 'Ann').age = random.below(18)),
  'users.Ann missing': (shop) => remove(shop.users, row(shop.users, 'Ann')),
  'sessions.first wrong': (shop) => (row(shop.sessions, 'hunter2').age = 99),
  'sessions.second wrong': (shop) => (row(shop.sessions, 'swordfish').age = 99),
  'receipt.teapot wrong': wrongLine('30.00'),
  'receipt.cup wrong': wrongLine('12.00'),
  'receipt null': (shop) => (shop.receipt = null),
  'job wrong': (shop, random) => (shop.job = async () => random.pick(['busy', 'queued'])),
  'job hangs': (shop) => (shop.job = () => new Promise(() => {})),
  'job throws': (shop) => (shop.job = () => Promise.reject(new Error(`no job ${shop.id}`))),
  'job missing': (shop) => (shop.job = async () => undefined),
  'parse accepts': (shop) => (shop.parse = () => ({})),
  'parse crashes': (shop) => (shop.parse = () => shop.nothing.length),
  'parse overflows': (shop) => (shop.parse = () => new Array(-1)),
  'logo missing': (shop) => (shop.logo.error = new Error(`no logo for ${shop.id} at ${shop.time}`)),
  'logo refused': (shop) => (shop.logo.error = new Error('connect ECONNREFUSED')),
  'logo aborted': (shop) => (shop.logo.error = new URIError('connect ECONNREFUSED')),
  'mail refused': (shop) => (shop.mail.error = new Error('connect ECONNREFUSED')),
}

export function shopWith(bugs, random) {
  const shop = healthyShop(random)
  for (const bug of bugs) BUGS[bug](shop, random)
  return shop
}

/** Returns the text of a feature or of step code as it is on a night with these bugs. */
export function rewrite(text, bugs) {
  return bugs.includes('order.total raised') ? text.replace(/\b42\b/g, '43') : text
}

export function canCoexist(...bugs) {
  const [a, b] = bugs.map((bug) => `${bug.split(' ')[0]}.`)
  return !a.startsWith(b) && !b.startsWith(a)
}
