// Wraps the internal builder of Cucumber's support code. seam.ts explains the seam files.

import { cucumber } from './cucumber'
import type { Definition } from './seam'

const HOOK_LISTS = ['before', 'after'].flatMap((when) =>
  ['Run', 'Case', 'Step'].map((scope) => `${when}Test${scope}HookDefinition`),
)

/** The support code, once all of it has been loaded. */
export type SupportCodeLibrary = Record<string, Definition[] | undefined>

/**
 * Calls `defineHooks` each time Cucumber has loaded the support code, and puts those hooks ahead of
 * the user's. Our Before hooks then run first and our After hooks last, in any load order.
 * `adjustLibrary` is then called with the finished library.
 *
 * If we do not recognise the builder, the hooks are defined at once and are not reordered.
 */
export function defineHooksFirst(
  defineHooks: (defaultTimeout?: unknown) => void,
  adjustLibrary: (library: SupportCodeLibrary, cwd: string) => void,
): void {
  const builder = cucumber().supportCodeLibraryBuilder as unknown as Record<string, unknown>
  const finalize = builder.finalize as ((...args: unknown[]) => SupportCodeLibrary) | undefined
  const source = String(builder.constructor)
  if (!finalize || !HOOK_LISTS.every((name) => source.includes(`this.${name}Configs`))) {
    return defineHooks()
  }
  builder.finalize = (...args: unknown[]): SupportCodeLibrary => {
    const lists = HOOK_LISTS.map((name) => builder[`${name}Configs`] as { code: unknown }[])
    const userHooks = lists.map((list) => list.splice(0))
    defineHooks(builder.defaultTimeout)
    const ourHookCode = new Set(lists.flat().map(({ code }) => code))
    lists.forEach((list, index) => list.push(...(userHooks[index] ?? [])))
    // The user's `setDefinitionFunctionWrapper` is meant for the user's code, not for our hooks.
    const wrapper = builder.definitionFunctionWrapper as ((...args: unknown[]) => unknown) | null
    if (wrapper) {
      builder.definitionFunctionWrapper = (code: unknown, ...rest: unknown[]) =>
        ourHookCode.has(code) ? code : wrapper(code, ...rest)
    }
    const library = finalize.apply(builder, args)
    adjustLibrary(library, (builder.cwd as string | undefined) ?? process.cwd())
    return library
  }
}
