import { describe } from 'node:test'
import { pathToFileURL } from 'node:url'
import { operationCases } from '../support/operation-cases.mjs'
import { ROOT } from '../support/project.mjs'

const launcher = pathToFileURL(`${ROOT}/examples/registration/launch-browser.mjs`)

describe('the Response of a page, against an operation', () => {
  operationCases({
    support: `let browser, page
      setDefaultTimeout(60000)
      BeforeAll(async () => {
        browser = await (await import('${launcher}')).launchBrowser()
        page = await browser.newPage()
      })
      AfterAll(() => browser.close())
      async function throughPage(origin, path) {
        if (!page.url().startsWith(origin)) await page.goto(origin)
        const request = page.evaluate((address) => fetch(address).then((answer) => answer.text()), path)
        return (await Promise.all([page.waitForResponse(origin + path), request]))[0]
      }`,
    clients: { page: 'throughPage' },
  })
})
