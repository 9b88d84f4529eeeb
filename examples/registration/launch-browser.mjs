import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

function candidates() {
  const { CHROME_PATH, PATH = '', PROGRAMFILES = '' } = process.env
  if (CHROME_PATH) return [CHROME_PATH]
  return [
    ...PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    path.join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ]
}

/** Starts the Chrome or Chromium that is installed. */
export function launchBrowser() {
  const executablePath = candidates().find((file) => fs.existsSync(file))
  if (executablePath) return chromium.launch({ executablePath })
  throw new Error(
    'No Chrome or Chromium was found. Install one (apt-get install chromium, or ' +
      'npx playwright-core install chromium), or set CHROME_PATH to the one that you have.',
  )
}
