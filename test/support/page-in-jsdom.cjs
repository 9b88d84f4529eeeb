// `npm test` has no browser. So this file gives jsdom the few calls of each driver that we use.
// test/hosts/pages.test.mjs runs the same cases on the real drivers.
const fs = require('node:fs')
const { JSDOM } = require('jsdom')

const { window } = new JSDOM(fs.readFileSync(`${__dirname}/shop-page.html`), {
  url: 'http://127.0.0.1/',
  runScripts: 'dangerously',
})
const { document } = window

// jsdom has no layout, and is slow to compute a style.
const DISPLAYS = {
  td: 'table-cell',
  th: 'table-cell',
  b: 'inline',
  i: 'inline',
  span: 'inline',
  slot: 'contents',
  script: 'none',
}
window.getComputedStyle = ({ style, hidden, localName }) => ({
  display: hidden ? 'none' : style.display || (DISPLAYS[localName] ?? 'block'),
  visibility: style.visibility || 'visible',
  overflow: style.overflow || 'visible',
  position: style.position || 'static',
  transform: 'none',
  textTransform: style.textTransform,
})
Object.assign(window.Element.prototype, {
  checkVisibility(options) {
    const isFaded = options.opacityProperty && this.style.opacity === '0'
    const isHidden = isFaded || window.getComputedStyle(this).display === 'none'
    return !isHidden && (this.parentElement?.checkVisibility(options) ?? true)
  },
  getBoundingClientRect() {
    const isFlat = this.style.height !== '' || this.style.display === 'contents'
    const left = Number.parseInt(this.closest('[style*="left"]')?.style.left ?? '0')
    return { left, right: left + 10, top: 0, bottom: 10, width: 10, height: isFlat ? 0 : 10 }
  },
})
Object.assign(window.Range.prototype, {
  getBoundingClientRect() {
    const { parentElement } = this.startContainer
    return { ...(parentElement ?? document.body).getBoundingClientRect(), height: 10 }
  },
})
Object.defineProperty(window.Element.prototype, 'innerText', {
  get() {
    return this.children.length === 0 ? this.textContent : undefined
  },
})

const select = (selector, root = document) =>
  typeof selector === 'function' ? [selector.call(root)] : [...root.querySelectorAll(selector)]
const neverCalled = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      () => {
        throw new Error(`${name} must not be called`)
      },
    ]),
  )
async function execute(script, ...elements) {
  if (typeof script === 'string') return window.eval(script)
  if (elements.some(({ node }) => !node.isConnected)) throw new Error('stale element reference')
  return script(...elements.map(({ node }) => node))
}

const locator = (find) => ({
  count: async () => find().length,
  evaluateAll: async (script) => script(find(), undefined),
  nth: (index) => locator(() => find().slice(index, index + 1)),
})
exports.playwright = {
  ...neverCalled('goto'),
  title: async () => document.title,
  url: () => document.URL,
  locator: (css) => locator(() => select(css)),
  frameLocator: () => ({
    ...neverCalled('frameLocator', 'getByRole'),
    locator: () => locator(() => []),
    owner: () => locator(() => []),
  }),
  evaluate: execute,
  async $(css) {
    const [node] = select(css)
    return { ...neverCalled('ownerFrame', 'asElement'), evaluate: async (script) => script(node) }
  },
}

const wdioElement = (node, fields) => ({
  ...neverCalled('isExisting', 'waitForExist'),
  ...wdioSearch,
  ...fields,
  node,
  elementId: node && 'id',
})
const wdioSearch = {
  async $(selector) {
    if (selector.nodeType) return wdioElement(selector, { parent: this })
    return wdioElement(select(selector, this.node)[0], { selector, parent: this })
  },
  async $$(selector) {
    const fields = { selector, parent: this }
    const found = select(selector, this.node).map((node, index) =>
      wdioElement(node, { ...fields, index }),
    )
    return Object.assign(found, { ...fields, foundWith: '$$' })
  },
}
exports.webdriverio = {
  ...wdioSearch,
  execute,
  getTitle: async () => document.title,
  getElementTagName: async (id) => (id === 'id' ? 'p' : { error: 'no such element' }),
  getUrl: async () => document.URL,
  findElement: async (_, css) => select(css)[0],
}

exports.selenium = {
  executeScript: execute,
  getTitle: async () => document.title,
  getCurrentUrl: async () => document.URL,
  findElements: async ({ css }) =>
    select(css).map((node) => ({
      ...neverCalled('getTagName', 'isDisplayed'),
      getDriver: () => exports.selenium,
      node,
    })),
  async findElement(by) {
    const [element] = await this.findElements(by)
    if (!element) throw Object.assign(new Error('no such element'), { name: 'NoSuchElementError' })
    return element
  },
}
