// Adds `this.check` to Cucumber's World types.

import type { Checker } from '../../checker/checker'

declare module '@cucumber/cucumber' {
  interface IWorld {
    check: Checker
  }
  interface World {
    check: Checker
  }
}
