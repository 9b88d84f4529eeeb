import type { World as CucumberWorld } from '@cucumber/cucumber'
import { check } from '../../checker/check'
import type { Checker } from '../../checker/checker'
import type { Collector } from '../../collector/collector'
import { Run } from '../../run/run'
import { COLLECTOR } from '../../run/world'
import { cucumber, cucumberIfAny } from './cucumber'

const World: typeof CucumberWorld =
  cucumberIfAny()?.World ?? (Object as unknown as typeof CucumberWorld)

/**
 * A World whose `check` is typed, and can be handed on in its constructor. Any other World
 * gets `this.check` just as well.
 *
 * @example
 * ```ts
 * class ShopWorld extends CheckWorld {
 *   cart = new Cart()
 * }
 * setWorldConstructor(ShopWorld)
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the default of Cucumber's own World
export class CheckWorld<Parameters = any> extends World<Parameters> {
  declare check: Checker
}

// Without the set-up, this is what throws the message that says what to do.
Object.defineProperty(CheckWorld.prototype, 'check', {
  value: check,
  writable: true,
  configurable: true,
})

/**
 * The collector of the scenario that started the calling code, which need not be the scenario
 * that is running: a timer of the last one must not fail this one.
 */
export function collectorOfContext(): Collector | undefined {
  let collector: Collector | undefined
  try {
    collector = (cucumber().world as unknown as { [COLLECTOR]?: Collector })[COLLECTOR]
  } catch {
    // No step started this code: it may belong to a server that BeforeAll started.
  }
  return collector ?? Run.current()?.open?.collector
}
