import { isChecker } from '../checker/with-value-checks'
import type { Scenario } from './scenario'

/** The key under which a World holds its scenario's collector. */
export const COLLECTOR = Symbol('collector')

/** Neither property is enumerable, so a World that is printed or copied looks as it did. */
export function addCheckToWorld(world: object, { collector, checker, run }: Scenario): void {
  Reflect.defineProperty(world, COLLECTOR, { value: collector, configurable: true })
  if (hasOwnCheck(world)) {
    return run.warnOnce(
      "your World has a check of its own, which is left alone. For soft checks, import { check } from 'cucumber-check'.",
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
