// Adds `this.check` to the World types of playwright-bdd. That package may not be installed, so the
// lines that name it ignore errors. The ignore comments are JSDoc, because only those reach the .d.ts.
/* eslint-disable @typescript-eslint/ban-ts-comment -- see above */

import type { PlaywrightTestArgs, PlaywrightTestOptions, TestType } from '@playwright/test'
/** @ts-ignore */
import type { BddTestFixtures, createBdd as originalCreateBdd } from 'playwright-bdd'
import type { Checker } from '../../checker/checker'

/** These are the fixtures after the World has gained `check`. A `check` of its own is left alone. */
type WithWorld<Test, Name extends keyof Test> = Test &
  Record<Name, 'check' extends NamedKeys<Test[Name]> ? unknown : { check: Checker }>

type NamedKeys<World> = string extends keyof World ? never : keyof World

/** These are the names that playwright-bdd accepts as `worldFixture`. */
type WorldName<Test> = Exclude<
  keyof Test,
  keyof (PlaywrightTestArgs & PlaywrightTestOptions & BddTestFixtures) | number | symbol
>

// prettier-ignore
/** @ts-ignore */
type Bdd<Test extends object, Worker extends object, Name> = ReturnType<typeof originalCreateBdd<Test, Worker, Name & WorldName<Test>>>

/** This is `never` if `Bdd` does not fit the installed playwright-bdd. Our overload is then unused. */
type IfSupported<Options> = unknown extends Bdd<object, object, never> ? never : Options

/** @ts-ignore */
declare module 'playwright-bdd' {
  // Only `createBdd` knows which fixture is the World, so we add an overload for a `test` from
  // `withCheck`. It has four type parameters, so that the three in `Bdd` select the original.
  function createBdd<
    Test extends { check: Checker },
    Worker extends object,
    Name extends keyof Test & string,
    Tags extends string,
  >(
    test: TestType<Test, Worker>,
    options: IfSupported<{ worldFixture: Name; tags?: Tags }>,
  ): Bdd<WithWorld<Test, Name>, Worker, Name>
}
