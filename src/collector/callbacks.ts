import { formatEntry } from '../format/entry'
import type { Failure } from '../format/failure'
import { show } from '../format/show'
import { warn } from '../format/terminal'
import { isPromiseLike } from '../values/kinds'
import type { Pending } from './pending'

/** A World of which nothing is known, as open to any property as Cucumber's own type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyWorld = Record<string, any>

/** Is given the failure as text and as data. `this` is the scenario's World. */
export type FailCallback<World = AnyWorld> = (
  this: World,
  message: string,
  failure: Failure,
) => unknown

export class Callbacks {
  // Each in a box of its own, so that one function can be set twice and removed once.
  private readonly boxes = new Set<{ callback: FailCallback<unknown> }>()

  get size(): number {
    return this.boxes.size
  }

  add(callback: unknown): () => void {
    if (typeof callback !== 'function') {
      throw new TypeError(`cucumber-check: callOnFail needs a function, not ${show(callback)}.`)
    }
    const box = { callback: callback as FailCallback<unknown> }
    this.boxes.add(box)
    return () => void this.boxes.delete(box)
  }

  call(world: unknown, failure: Failure, pending: Pending): void {
    if (this.boxes.size === 0) return
    const message = formatEntry(failure, 'alone')
    for (const { callback } of [...this.boxes]) {
      try {
        // A copy, so that no callback can rewrite the verdict.
        const result = callback.call(world, message, structuredClone(failure))
        if (isPromiseLike(result))
          pending.add(Promise.resolve(result).catch(warnOfThrow), warnOfHang)
      } catch (error) {
        warnOfThrow(error)
      }
    }
  }
}

export const runCallbacks = new Callbacks()

function warnOfThrow(error: unknown): void {
  warn(`a callOnFail callback threw ${show(error)}. The failure itself is recorded.`)
}

function warnOfHang(): void {
  warn('a callOnFail callback did not finish in time, so the scenario goes on without it.')
}
