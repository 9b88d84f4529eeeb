/** A mistake in a feature or a data file. It is a hard error, since no product could pass the step. */
export class InputError extends Error {
  override readonly name = 'InputError'

  constructor(message: string) {
    super(message.replace(/[^\P{Cc}\n]/gu, '\ufffd'))
    // Our frames would only bury the message.
    this.stack = `${this.name}: ${this.message}`
  }
}

/** Runs `read`, and says where a mistake that it finds was made. */
export function withLocation<T>(place: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throwAt(place, error)
  }
}

/** Throws an error on, with its place if it is a mistake in the input. */
export function throwAt(place: string, error: unknown): never {
  throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error
}

/** The line on which a position in a text lies, for a message. */
export function lineAt(text: string, position: number): string {
  return `line ${text.slice(0, position).split(/\r\n?|\n/).length}`
}

/** Some of a list of names, for a message. */
export function listOf(names: readonly unknown[], most = 20): string {
  const shown = names.slice(0, most).map((name) => String(name).slice(0, 60))
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '')
}
