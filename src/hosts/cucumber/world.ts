import { World } from '@cucumber/cucumber'
import type { Checker } from '../../checker/checker'
import type { Collector } from '../../collector/collector'
import { isChecker } from '../../checker/with-value-checks'
import { warn } from '../../format/terminal'
import { oncePerRun } from '../../log/run-identity'
import { check } from './check'
import { COLLECTOR } from './running'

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

/** Neither property is enumerable, so a World that is printed or copied looks as it did. */
export function equipWorld(world: object, collector: Collector, checker: Checker): void {
  Reflect.defineProperty(world, COLLECTOR, { value: collector, configurable: true })
  if (hasOwnCheck(world)) {
    return oncePerRun('own check', () =>
      warn(
        "your World has a check of its own, which is left alone. For soft checks, import { check } from 'cucumber-check'.",
      ),
    )
  }
  Reflect.defineProperty(world, 'check', { value: checker, writable: true, configurable: true })
}

function hasOwnCheck(world: object): boolean {
  for (
    let owner: object | null = world;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    // By descriptor, since a getter may not be ready to run.
    const property = Object.getOwnPropertyDescriptor(owner, 'check')
    if (property)
      return 'get' in property || (property.value !== undefined && !isChecker(property.value))
  }
  return false
}
