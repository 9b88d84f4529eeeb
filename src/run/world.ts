import { isChecker } from '../checker/with-value-checks'
import { COLLECTOR } from '../collector/current'
import type { Scenario } from './scenario'

/**
 * Gives a World its `check` and its collector. Neither property is enumerable, so they do not
 * appear when the World is printed or copied.
 */
export function addCheckToWorld(world: object, { collector, checker, run }: Scenario): void {
  Reflect.defineProperty(world, COLLECTOR, { value: collector, configurable: true })
  if (hasOwnCheck(world)) {
    run.warnOnce(
      "your World has a check of its own, which is left alone. For soft checks, import { check } from 'cucumber-check'.",
    )
    return
  }
  Reflect.defineProperty(world, 'check', { value: checker, writable: true, configurable: true })
}

function hasOwnCheck(world: object): boolean {
  let owner: object | null = world
  while (owner) {
    // We read the descriptor and not the value, because a getter may not be ready to run yet.
    const property = Object.getOwnPropertyDescriptor(owner, 'check')
    if (property) {
      return 'get' in property || (property.value !== undefined && !isChecker(property.value))
    }
    owner = Object.getPrototypeOf(owner) as object | null
  }
  return false
}
