import { chromium } from 'playwright-core'
import { findChrome } from '../find-program.mjs'

export function launchBrowser() {
  return chromium.launch({ executablePath: findChrome(chromium.executablePath()) })
}
