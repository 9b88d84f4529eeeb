import { Given, Then, When } from '@cucumber/cucumber'
import { expect } from '@playwright/test'

Given('I am on the sign-up page', async function () {
  await this.page.goto('/')
})

When('I sign up as {string} with {string}', async function (name, email) {
  await this.page.getByLabel('Name').fill(name)
  await this.page.getByLabel('Email').fill(email)
  await this.page.getByLabel('Password').fill('correct-horse')
  await this.page.getByRole('button', { name: 'Create account' }).click()
  await this.page.waitForURL(/welcome/)
})

Then('the message is {string}', async function (message) {
  const shown = await this.page.getByRole('status').textContent()
  this.check.equal(shown, message, { severity: 'low', category: 'copy' })
})

Then('the address is {string}', function (address) {
  const { pathname, search } = new URL(this.page.url())
  this.check.equal(pathname + search, address, { severity: 'critical', category: 'security' })
})

Then('the page is titled {string}', async function (title) {
  await this.check(() => expect(this.page).toHaveTitle(title, { timeout: 1000 }))
})
