// The World and the steps for the cases of page-cases.mjs. A driver is given as four things:
// `page`, `one(css)`, `all(css)` and `run(script)`.

const IDS =
  `heading total error faded ghost wrapper folded card list form name pin size gift label news
  some toggle pay locked orders plain tasks bare unseen missing`.split(/\s+/)

module.exports = function useDriver(requireInProject, getDriver) {
  const { Before, Given } = requireInProject('@cucumber/cucumber')
  const { defineComparison, softThen } = requireInProject('cucumber-check')
  Before(function () {
    const { page, one, all, extras = {} } = getDriver()
    const getters = {
      page: () => page,
      items: () => all('li'),
      nothing: () => all('.missing'),
      ...Object.fromEntries(IDS.map((id) => [id, () => one(`#${id}`)])),
      ...extras,
    }
    for (const [name, get] of Object.entries(getters)) Object.defineProperty(this, name, { get })
  })
  softThen('the element {string} {expectation}', (css) => getDriver().one(css))
  Given('the page runs {string}', (script) => getDriver().run(script))
  Given('the page is loaded again', () => getDriver().page.refresh())
  Given('we keep {string}', async function (css) {
    const { one, handle = one } = getDriver()
    this.kept = await handle(css)
  })
  Given('we check {string} against:', async function (name, table) {
    await this.check.table(await this[name], table)
  })
  defineComparison('be an object of the driver', (value) => typeof value === 'object')
}
