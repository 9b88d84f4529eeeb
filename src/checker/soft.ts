import { show } from '../format/show'
import { isObject } from '../values/kinds'
import { wrapLibrary } from './soft-proxies'
import type { Soft } from './soft-types'

/**
 * Makes a whole assertion library soft. A failed assertion is recorded and the step goes on, so one
 * step can report several failures. One chain of assertions gives at most one failure. Outside a
 * scenario, inside {@link (hard:1) | hard}, and inside the library's own `throws` and the like, the
 * library throws as usual.
 *
 * @param library - The `expect` of chai, Jest or Playwright, or an `assert` such as `node:assert`.
 * @returns A soft version of the library, which you use in the same way. The original is unchanged.
 *
 * @example
 * ```ts
 * const expect = soft(chaiExpect)
 * expect(cart.items).to.have.length(2)
 * expect(cart.paid).to.be.true
 * ```
 */
export function soft<Library extends object>(library: Library): Soft<Library> {
  if (typeof library !== 'function' && !isObject(library)) {
    throw new TypeError(
      `cucumber-check: soft() needs an expect or an assert, not ${show(library)}.`,
    )
  }
  return wrapLibrary(library) as Soft<Library>
}
