/* eslint-disable @typescript-eslint/ban-ts-comment -- Cucumber is an optional peer */
/** @ts-ignore -- Cucumber may not be installed. Only this kind of comment reaches the .d.ts. */
import type { World as CucumberWorld } from '@cucumber/cucumber'
import { check } from '../../checker/check'
import type { Checker } from '../../checker/checker'
import { cucumberIfInstalled } from './cucumber'

const World: typeof CucumberWorld =
  cucumberIfInstalled()?.World ?? (Object as unknown as typeof CucumberWorld)

/**
 * A World with a typed `check`, which you can already pass to other objects in the constructor. You
 * do not have to extend it: any other World gets `this.check` too.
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

// Until a scenario gives the World its own checker, `this.check` is the imported `check`. If
// cucumber-check was not set up, that throws an error which says what to do.
Object.defineProperty(CheckWorld.prototype, 'check', {
  value: check,
  writable: true,
  configurable: true,
})
