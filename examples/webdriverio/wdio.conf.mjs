import { CheckService } from 'cucumber-check/webdriverio'
import { findChrome, findDriver } from '../find-program.mjs'

export const config = {
  services: [[CheckService, { doubts: 'fail', logFile: ['out/session.log', 'out/session.jsonl'] }]],
  framework: 'cucumber',
  specs: ['basket.feature'],
  cucumberOpts: { import: ['./steps.mjs'] },
  reporters: ['spec'],
  logLevel: 'error',
  capabilities: [
    {
      browserName: 'chrome',
      'goog:chromeOptions': { binary: findChrome(), args: ['--headless', '--no-sandbox'] },
      'wdio:chromedriverOptions': { binary: findDriver() },
    },
  ],
}
