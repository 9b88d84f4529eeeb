/**
 * Tells paths how to read one kind of object from another library, such as a response or a page.
 * An adapter recognises the object by its shape, so the library does not become a dependency.
 */
export interface Adapter<Owner = unknown> {
  /** Returns true if the object is of this kind. It calls none of the object's functions. */
  recognises(value: object): boolean
  /**
   * The fields that a path can read. Each function is called again for every read, and may return
   * a promise. If it throws, the field cannot be read. Any other name is an ordinary property.
   */
  readonly fields: Readonly<Record<string, (owner: Owner) => unknown>>
}

/** Returns true if the object has a function for each of the names. */
export function hasMethods(value: object, ...names: string[]): boolean {
  const has = (name: string): boolean =>
    typeof (value as Record<string, unknown>)[name] === 'function'
  try {
    // A mock may answer to every name. So does a chainable promise of WebdriverIO, which is real.
    return names.every(has) && (has('then') || !has('noLibraryHasThisMethod'))
  } catch {
    // A strict proxy throws for a name that it does not know.
    return false
  }
}
