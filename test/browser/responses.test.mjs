import { describe } from 'node:test'
import { pathToFileURL } from 'node:url'
import { ROOT } from '../support/project.mjs'
import { responseCases } from '../support/response-cases.mjs'

const launcher = pathToFileURL(`${ROOT}/examples/registration/launch-browser.mjs`)

describe('the Response of a page', () => {
  responseCases({
    support: `let browser, page
      setDefaultTimeout(60000)
      BeforeAll(async () => {
        browser = await (await import('${launcher}')).launchBrowser()
        await (page = await browser.newPage()).goto(urlOf('home'))
      })
      AfterAll(() => browser.close())
      async function get(url) {
        const request = page.evaluate((address) => fetch(address).then((answer) => answer.text()), url)
        return (await Promise.all([page.waitForResponse(url), request]))[0]
      }`,
  })
})
