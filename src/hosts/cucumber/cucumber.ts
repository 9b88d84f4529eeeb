// Loads the copy of Cucumber that is running the tests.

import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

export type Cucumber = typeof import('@cucumber/cucumber')

/**
 * The id of this WebdriverIO worker, such as `0-1`, or undefined in any other process. The variable
 * alone is not enough, because a Cucumber process that a step starts inherits it.
 */
export const wdioWorkerId =
  process.send && /local-runner/.test(process.argv[1] ?? '')
    ? process.env.WDIO_WORKER_ID
    : undefined

let loaded: Cucumber | undefined
let hostRequire: NodeJS.Require | undefined

/** Loads Cucumber, or one of its internal modules such as `/lib/api/runtime`. */
export function requireCucumber(module = ''): unknown {
  hostRequire ??= (wdioWorkerId && createWdioRequire()) || require
  return hostRequire(`@cucumber/cucumber${module}`)
}

/* c8 ignore start -- npm run test:hosts */
/** WebdriverIO brings its own Cucumber, which may not be the copy that our `require` finds. */
function createWdioRequire(): NodeJS.Require | undefined {
  const name = '@wdio/cucumber-framework'
  const folders = [process.argv[1] as string, path.resolve('package.json')].flatMap(
    (from) => createRequire(from).resolve.paths(name) ?? [],
  )
  const manifest = folders
    .map((folder) => path.join(folder, name, 'package.json'))
    .find((file) => existsSync(file))
  return manifest ? createRequire(realpathSync(manifest)) : undefined
}

/** Returns undefined if Cucumber is not installed, which is possible under Playwright. */
export function cucumberIfInstalled(): Cucumber | undefined {
  try {
    return cucumber()
  } catch (error) {
    if (/^Cannot find (module|package) '@cucumber\/cucumber'/.test((error as Error).message)) {
      return undefined
    }
    throw error
  }
}

/* c8 ignore stop */

export function cucumber(): Cucumber {
  loaded ??= requireCucumber() as Cucumber
  return loaded
}

export function cucumberMajor(): number {
  return Number.parseInt(cucumber().version)
}
