import type {} from '@cucumber/cucumber'
import type { Checker } from '../collector/checker'

declare module '@cucumber/cucumber' {
  interface IWorld {
    check: Checker
  }
  interface World {
    check: Checker
  }
}
