export type Cucumber = typeof import('@cucumber/cucumber')

let loaded: Cucumber | undefined

/** Loads a module of the Cucumber that runs us. */
export function requireCucumber(module = ''): unknown {
  return require(`@cucumber/cucumber${module}`)
}

export function cucumber(): Cucumber {
  return (loaded ??= requireCucumber() as Cucumber)
}

export function cucumberMajor(): number {
  return Number.parseInt(cucumber().version)
}
