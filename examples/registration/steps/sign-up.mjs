import { Given, When } from '@cucumber/cucumber'
import { softThen } from 'cucumber-check'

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

// A subject only says where to look. The feature says what should be there.
softThen('the {string} box {expectation}', function (name) {
  return this.page.getByRole('checkbox', { name })
})

softThen('the {string} button {expectation}', function (name) {
  return this.page.getByRole('button', { name })
})

softThen('the message {expectation}', function () {
  return this.page.getByRole('status')
})

softThen('the page address {expectation}', function () {
  const { pathname, search } = new URL(this.page.url())
  return pathname + search
})

softThen('the page title {expectation}', function () {
  return this.page.title()
})

softThen('the profile {expectation}', function () {
  return {
    name: this.page.locator('#name'),
    email: this.page.locator('#email'),
    newsletter: this.page.locator('#newsletter'),
  }
})
