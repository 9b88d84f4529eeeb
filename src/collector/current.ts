// The imported `check` has no World, so it must find the collector of the running scenario. Each
// host registers a resolver here that knows how to find it.

import type { Collector } from './collector'

/**
 * A resolver returns the collector of the calling code's scenario, if its host knows one.
 * `isRequired` is true if the caller cannot work without a collector.
 */
export type Resolver = (isRequired: boolean) => Collector | undefined

const resolvers: Resolver[] = []

export function addResolver(resolver: Resolver): void {
  if (!resolvers.includes(resolver)) resolvers.push(resolver)
}

export function findCollector(isRequired = false): Collector | undefined {
  for (const resolve of resolvers) {
    const collector = resolve(isRequired)
    if (collector) return collector
  }
  return undefined
}

/** Returns the collector of the running scenario, and throws if there is none. */
export function currentCollector(): Collector {
  const collector = findCollector(true)
  if (collector) return collector
  throw new Error(
    resolvers.length > 0
      ? 'cucumber-check: a check was made outside any scenario. Make it in a step or in a Before or After hook; ' +
          'elsewhere use createChecker() and end with its assertAll().'
      : "cucumber-check is not set up. Add requireModule: ['cucumber-check/register'] to your cucumber.js, " +
          "or import 'cucumber-check/register' in a support file.",
  )
}

/** The key under which a World holds its scenario's collector. */
export const COLLECTOR = Symbol('collector')
