import { isPromiseLike } from '../../values/kinds'
import type { Definition } from './seam'

/**
 * The same step definition, whose code tells `onError` what it threw, rejected with or passed to
 * its callback. Cucumber still sees the error, so time-outs and the rest work as always.
 */
export function watchErrors(definition: Definition, onError: (error: unknown) => void): Definition {
  function watched(this: unknown, ...args: unknown[]): unknown {
    // Cucumber always appends its callback.
    const callback = args.pop() as (error?: unknown, value?: unknown) => void
    args.push((error?: unknown, value?: unknown) => {
      if (error) onError(error)
      callback(error, value)
    })
    try {
      const result = definition.code.apply(this, args)
      if (!isPromiseLike(result)) return result
      return Promise.resolve(result).catch((error: unknown) => {
        onError(error)
        throw error
      })
    } catch (error) {
      onError(error)
      throw error
    }
  }
  Object.defineProperty(watched, 'length', { value: definition.code.length })
  return Object.create(definition, { code: { value: watched } }) as Definition
}
