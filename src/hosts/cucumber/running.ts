import { world } from '@cucumber/cucumber'
import type { Collector } from '../../collector/collector'

/** The key under which a World holds its scenario's collector. */
export const COLLECTOR = Symbol('collector')

let isRegistered = false
let running: Collector | undefined

export function markRegistered(): void {
  isRegistered = true
}

export function setRunning(collector: Collector | undefined): void {
  running = collector
}

/**
 * The collector of the scenario that started the calling code, which need not be the scenario
 * that is running: a timer of the last one must not fail this one.
 */
export function currentCollector(): Collector {
  const collector = collectorOfContext() ?? running
  if (collector) return collector
  throw new Error(
    isRegistered
      ? 'cucumber-check: a check was made outside any scenario. Make it in a step or in a Before or After hook; ' +
          'elsewhere use createChecker() and end with its assertAll().'
      : "cucumber-check is not set up. Add requireModule: ['cucumber-check/register'] to your cucumber.js, " +
          "or import 'cucumber-check/register' in a support file.",
  )
}

function collectorOfContext(): Collector | undefined {
  try {
    return (world as unknown as { [COLLECTOR]?: Collector })[COLLECTOR]
  } catch {
    // No step started this code: it may belong to a server that BeforeAll started.
    return undefined
  }
}
