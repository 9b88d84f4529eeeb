import fs from 'node:fs'
import path from 'node:path'

const { CHROME_PATH, CHROMEDRIVER_PATH, PATH = '', PROGRAMFILES = '' } = process.env
const onPath = (...names) =>
  PATH.split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)))

function firstOf(files, advice) {
  const found = files.find((file) => fs.existsSync(file))
  if (found) return found
  throw new Error(advice)
}

/** The Chrome or Chromium that is installed. */
export function findChrome(...others) {
  const usual = [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    path.join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
  ]
  return firstOf(
    CHROME_PATH ? [CHROME_PATH] : [...usual, ...others],
    'No Chrome or Chromium was found. Install one (apt-get install chromium), or set CHROME_PATH to the one that you have.',
  )
}

export function findDriver() {
  return firstOf(
    CHROMEDRIVER_PATH ? [CHROMEDRIVER_PATH] : onPath('chromedriver', 'chromedriver.exe'),
    'No chromedriver was found. Install one (apt-get install chromium-driver), or set CHROMEDRIVER_PATH.',
  )
}
