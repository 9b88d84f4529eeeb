import { cucumber } from './cucumber'
import type { Definition } from './seam'

const HOOK_LISTS = ['before', 'after'].flatMap((when) =>
  ['Run', 'Case', 'Step'].map((what) => `${when}Test${what}HookDefinition`),
)

/** The support code, once all of it has been loaded. */
export type Library = Record<string, Definition[] | undefined>

/**
 * Has `defineHooks` called each time that support code has been loaded, and puts its hooks
 * before the user's: Before hooks then run first and After hooks last, whatever the load order.
 * `amend` then gets the finished library.
 * With a builder that we do not know, the hooks are defined now, and stay where they fall.
 */
export function defineHooksFirst(
  defineHooks: (defaultTimeout?: unknown) => void,
  amend: (library: Library, cwd: string) => void,
): void {
  const builder = cucumber().supportCodeLibraryBuilder as unknown as Record<string, unknown>
  const finalize = builder.finalize as ((...args: unknown[]) => Library) | undefined
  const text = String(builder.constructor)
  if (!finalize || !HOOK_LISTS.every((name) => text.includes(`this.${name}Configs`)))
    return defineHooks()
  builder.finalize = (...args: unknown[]): Library => {
    const lists = HOOK_LISTS.map((name) => builder[`${name}Configs`] as { code: unknown }[])
    const theirs = lists.map((list) => list.splice(0))
    defineHooks(builder.defaultTimeout)
    const ours = new Set(lists.flat().map(({ code }) => code))
    lists.forEach((list, at) => list.push(...(theirs[at] ?? [])))
    // A wrapper of the user's is written for the user's own code.
    const wrapper = builder.definitionFunctionWrapper as ((...all: unknown[]) => unknown) | null
    if (wrapper) {
      builder.definitionFunctionWrapper = (code: unknown, ...rest: unknown[]) =>
        ours.has(code) ? code : wrapper(code, ...rest)
    }
    const library = finalize.apply(builder, args)
    amend(library, (builder.cwd as string | undefined) ?? process.cwd())
    return library
  }
}
