import type { Collector } from './collector'

/** Gives the collector of the scenario that the calling code belongs to, if the host knows one. */
export type Resolver = () => Collector | undefined

const resolvers: Resolver[] = []

export function addResolver(resolver: Resolver): void {
  if (!resolvers.includes(resolver)) resolvers.push(resolver)
}

export function findCollector(): Collector | undefined {
  for (const resolve of resolvers) {
    const collector = resolve()
    if (collector) return collector
  }
  return undefined
}

export function currentCollector(): Collector {
  const collector = findCollector()
  if (collector) return collector
  throw new Error(
    resolvers.length > 0
      ? 'cucumber-check: a check was made outside any scenario. Make it in a step or in a Before or After hook; ' +
          'elsewhere use createChecker() and end with its assertAll().'
      : "cucumber-check is not set up. Add requireModule: ['cucumber-check/register'] to your cucumber.js, " +
          "or import 'cucumber-check/register' in a support file.",
  )
}
