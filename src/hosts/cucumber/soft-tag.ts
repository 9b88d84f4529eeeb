import { isPromiseLike } from '../../values/kinds'
import type { Definition } from './seam'

/**
 * Returns a copy of a step definition that calls `onError` when its code throws, rejects or passes
 * an error to its callback. Cucumber still sees the error, so timeouts and everything else work as
 * usual. `@soft` needs this, because Cucumber's result may have only the text of the error.
 */
export function watchErrors(definition: Definition, onError: (error: unknown) => void): Definition {
  function watched(this: unknown, ...args: unknown[]): unknown {
    // Cucumber always passes its callback as the last argument.
    const callback = args.pop() as (error?: unknown, value?: unknown) => void
    args.push((error?: unknown, value?: unknown) => {
      if (error !== undefined && error !== null) onError(error)
      callback(error, value)
    })
    try {
      const result = definition.code.apply(this, args)
      // Cucumber refuses a step that takes a callback and also returns a promise. That stays hard.
      if (!isPromiseLike(result) || definition.code.length === args.length) return result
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
