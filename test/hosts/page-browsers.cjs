// Starts Chromium under one of the three drivers, and opens shop-page.html from loopback.
// Each driver's own timeout is longer than that of a step, so a read that waits for it fails.
const { once } = require('node:events')
const fs = require('node:fs')
const http = require('node:http')

const ARGS = ['--headless', '--no-sandbox']
const LONG = 120_000

const LAUNCHERS = {
  async playwright({ chrome }, url) {
    const browser = await require('playwright-core').chromium.launch({ executablePath: chrome })
    const page = await browser.newPage()
    page.setDefaultTimeout(LONG)
    await page.goto(url)
    return [page, () => browser.close()]
  },
  async webdriverio({ chrome, driver, home }, url) {
    const browser = await require(`${home}/node_modules/webdriverio`).remote({
      logLevel: 'silent',
      waitforTimeout: LONG,
      capabilities: {
        browserName: 'chrome',
        'goog:chromeOptions': { binary: chrome, args: ARGS },
        'wdio:chromedriverOptions': { binary: driver },
      },
    })
    await browser.url(url)
    return [browser, () => browser.deleteSession()]
  },
  async selenium({ chrome, driver, home }, url) {
    const { Driver, Options, ServiceBuilder } = require(
      `${home}/node_modules/selenium-webdriver/chrome`,
    )
    const options = new Options().setChromeBinaryPath(chrome).addArguments(...ARGS)
    const session = Driver.createSession(options, new ServiceBuilder(driver).build())
    await session.get(url)
    return [session, () => session.quit()]
  },
}

module.exports = function useBrowser(requireInProject, name, programs) {
  const { AfterAll, BeforeAll, setDefaultTimeout } = requireInProject('@cucumber/cucumber')
  const html = fs.readFileSync(`${__dirname}/../support/shop-page.html`)
  const server = http.createServer((_, response) => {
    response.setHeader('content-type', 'text/html').end(html)
  })
  let page, close
  setDefaultTimeout(20_000)
  BeforeAll({ timeout: LONG }, async () => {
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    ;[page, close] = await LAUNCHERS[name](programs, `http://127.0.0.1:${server.address().port}/`)
  })
  AfterAll(() => close?.())
  require('../support/page-world.cjs')(requireInProject, () =>
    require('../support/page-drivers.cjs')[name](page),
  )
}
