// Most runs need only a part of this package, so we load the other parts when they are first used.
import Module from 'node:module'
import path from 'node:path'
import { unmocked } from './unmocked'

type Cache = Record<string, NodeJS.Module | undefined>

const OUR_FOLDER = path.resolve(__dirname, '..', '..') + path.sep

/** These modules of ours have been loaded. Their `children` lead to all the others. */
const loaded = new Set<NodeJS.Module>()

/** `require.cache` would not do, because mockery replaces the whole object. */
const currentCache = (): Cache => (Module as unknown as { _cache: Cache })._cache

/**
 * Returns a function that gives a module, and loads it at the first call. `load` must only call
 * `require()`.
 */
export function onFirstUse<Exports>(load: () => Exports): () => Exports {
  const cache = currentCache()
  for (const file in cache)
    if (file.startsWith(OUR_FOLDER)) loaded.add(cache[file] as NodeJS.Module)
  let exports: Exports | undefined
  return () => {
    if (exports) return exports
    restoreCache()
    exports = unmocked(load)
    return exports
  }
}

/**
 * A suite may empty the module cache, to get a fresh copy of the program that it tests. A module
 * that we load after that must not get a second copy of ours, which would know no scenario.
 */
function restoreCache(): void {
  const cache = currentCache()
  for (const ours of loaded) {
    if (cache[ours.filename] !== ours) cache[ours.filename] = ours
    for (const child of ours.children) if (child.filename?.startsWith(OUR_FOLDER)) loaded.add(child)
  }
}
