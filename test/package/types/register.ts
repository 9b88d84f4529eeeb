// The set-up line alone gives `this.check` its type, on any World.
import { type IWorld, Then, World } from '@cucumber/cucumber'
import 'cucumber-check/register'

Then('on the default World', function () {
  this.check.isIn('a', ['a'], 'a note') satisfies boolean
  // @ts-expect-error there is no such check
  this.check.equals(1, 1)
})

export class Mine extends World {
  verify(other: IWorld): void {
    other.check.between(1, 0, 2, { ge: true })
    // @ts-expect-error a value is missing
    this.check.equal(1)
  }
}
