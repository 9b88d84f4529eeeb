import { formatEntry } from '../format/entry'
import type { Failure } from '../format/failure'
import { show } from '../format/show'
import { warn } from '../format/terminal'
import { isPromiseLike } from '../values/kinds'
import type { Pending } from './pending'

/** This is the type of a World that has no type of its own. It allows any property. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyWorld = Record<string, any>

/**
 * A function that `callOnFail` calls when a check fails. Inside it, `this` is the scenario's World.
 * It is also called for warnings and known bugs, which `failure.kind` tells apart.
 *
 * @param message - The failure as text.
 * @param failure - The failure as plain data. It is a copy, so changing it has no effect.
 * @returns Any value. If it is a promise, it is awaited before the step ends.
 *
 * @example
 * ```ts
 * const print: FailCallback = (message, failure) => console.log(failure.severity, message)
 * callOnFail(print)
 * ```
 */
export type FailCallback<World = AnyWorld> = (
  this: World,
  message: string,
  failure: Failure,
) => unknown

/** This class holds the `callOnFail` callbacks of one scenario, or those of the whole run. */
export class Callbacks {
  // Each callback is wrapped in an object, so a function can be added twice and removed once.
  private readonly entries = new Set<{ callback: FailCallback<unknown> }>()

  get size(): number {
    return this.entries.size
  }

  add(callback: unknown): () => void {
    if (typeof callback !== 'function') {
      throw new TypeError(`cucumber-check: callOnFail needs a function, not ${show(callback)}.`)
    }
    const entry = { callback: callback as FailCallback<unknown> }
    this.entries.add(entry)
    return () => {
      this.entries.delete(entry)
    }
  }

  call(world: unknown, failure: Failure, pending: Pending): void {
    if (this.entries.size === 0) return
    const message = formatEntry(failure, 'alone')
    for (const { callback } of [...this.entries]) {
      try {
        // Each callback gets a copy, so that it cannot change the verdict.
        const result = callback.call(world, message, structuredClone(failure))
        if (isPromiseLike(result)) {
          pending.add(Promise.resolve(result).catch(warnAboutError), warnAboutTimeout)
        }
      } catch (error) {
        warnAboutError(error)
      }
    }
  }
}

/** These callbacks were added with the imported `callOnFail`. They apply to every scenario. */
export const globalCallbacks = new Callbacks()

function warnAboutError(error: unknown): void {
  warn(`a callOnFail callback threw ${show(error)}. The failure itself is recorded.`)
}

function warnAboutTimeout(): void {
  warn('a callOnFail callback did not finish in time, so the scenario goes on without it.')
}
