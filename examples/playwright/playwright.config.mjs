import { defineConfig } from '@playwright/test'
import { defineBddConfig } from 'playwright-bdd'
import { findChrome } from '../find-program.mjs'

export default defineConfig({
  testDir: defineBddConfig({
    features: 'basket.feature',
    steps: 'steps.mjs',
    outputDir: 'out/specs',
  }),
  outputDir: 'out/results',
  reporter: [
    ['list'],
    ['html', { outputFolder: 'out/playwright', open: 'never' }],
    ['cucumber-check/playwright-reporter'],
  ],
  use: { launchOptions: { executablePath: findChrome() }, viewport: { width: 480, height: 280 } },
})
