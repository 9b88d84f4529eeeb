import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

export type Cucumber = typeof import('@cucumber/cucumber')

/** Such as `0-1`, in a worker of WebdriverIO. A Cucumber that a step starts inherits the variable, but is none. */
export const wdioWorker =
  process.send && /local-runner/.test(process.argv[1] ?? '')
    ? process.env.WDIO_WORKER_ID
    : undefined

let loaded: Cucumber | undefined
let requireOwn: NodeJS.Require | undefined

/** Loads a module of the Cucumber that runs us. */
export function requireCucumber(module = ''): unknown {
  return (requireOwn ??= (wdioWorker && requireOfWdio()) || require)(`@cucumber/cucumber${module}`)
}

/* c8 ignore start -- npm run test:hosts */
/** WebdriverIO brings its own Cucumber, which need not be the one beside us. */
function requireOfWdio(): NodeJS.Require | undefined {
  const name = '@wdio/cucumber-framework'
  const folders = [process.argv[1] as string, path.resolve('package.json')].flatMap(
    (from) => createRequire(from).resolve.paths(name) ?? [],
  )
  const found = folders
    .map((folder) => path.join(folder, name, 'package.json'))
    .find((file) => existsSync(file))
  return found ? createRequire(realpathSync(found)) : undefined
}

/** Under Playwright there may be no Cucumber at all. */
export function cucumberIfAny(): Cucumber | undefined {
  try {
    return cucumber()
  } catch (error) {
    if (/^Cannot find (module|package) '@cucumber\/cucumber'/.test((error as Error).message))
      return undefined
    throw error
  }
}

/* c8 ignore stop */

export function cucumber(): Cucumber {
  return (loaded ??= requireCucumber() as Cucumber)
}

export function cucumberMajor(): number {
  return Number.parseInt(cucumber().version)
}
