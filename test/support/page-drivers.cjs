// Each function takes the page object of one library, and returns what page-world.cjs needs.
exports.playwright = (page) => ({
  page,
  one: (css) => page.locator(css),
  all: (css) => page.locator(css),
  handle: (css) => page.$(css),
  run: (script) => page.evaluate(script),
  extras: {
    several: () => page.locator('li'),
    nested: () => page.locator('li').nth(0),
    mixed: () => [page.locator('h1'), page.locator('#missing')],
    noFrame: () => page.frameLocator('#missing'),
    inHiddenFrame: () => page.frameLocator('#stage iframe').locator('p'),
    inFrame: () => page.frameLocator('#missing').locator('p'),
  },
})

exports.webdriverio = (browser) => ({
  page: browser,
  one: (css) => browser.$(css),
  all: (css) => browser.$$(css),
  run: (script) => browser.execute(script),
  extras: {
    several: () => browser.$('li'),
    nested: async () => (await browser.$('#list')).$('li:first-child'),
    second: async () => (await browser.$$('li'))[1],
    mixed: () => Promise.all([browser.$('h1'), browser.$('#missing')]),
    byFunction: () =>
      browser.$(function () {
        return (this.document ?? this).querySelector('#total')
      }),
    byStrategy() {
      browser.addLocatorStrategy('id', (id) => globalThis.document.getElementById(id))
      return browser.custom$('id', 'total')
    },
    async fromFrame() {
      await browser.switchFrame(browser.$('#stage iframe'))
      await browser.$('#total').waitForExist()
      const [one, twin] = [await browser.$('#x'), await browser.$('#total')]
      const list = await browser.$$('#x')
      await browser.switchFrame(null)
      return { one, twin, list }
    },
    byNode: async () => browser.$(await browser.findElement('css selector', '#total')),
    // The `browser` of @wdio/globals is a proxy around a class, so its type is `function`.
    imported: () => new Proxy(() => {}, { get: (_, name) => browser[name]?.bind?.(browser) }),
  },
})

exports.selenium = (driver) => ({
  page: driver,
  one: (css) => driver.findElement({ css }),
  all: (css) => driver.findElements({ css }),
  run: (script) => driver.executeScript(script),
})
