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
  return names.every((name) => typeof (value as Record<string, unknown>)[name] === 'function')
}
