/**
 * A mistake in a feature file or a data file. It is thrown as a hard error and not recorded as a
 * failure, because no product could pass the step.
 */
export class InputError extends Error {
  override readonly name = 'InputError'

  constructor(message: string) {
    // The message may quote a file, so we replace every control character except the line feed.
    super(message.replace(/[^\P{Cc}\n]/gu, '\ufffd'))
    // We drop the stack frames, because they are in this library and would hide the message.
    this.stack = `${this.name}: ${this.message}`
  }
}

/** A part of the input would be ignored, such as the words that follow a complete value. */
export class LeftoverError extends InputError {}

/** Runs `read`. If it throws an `InputError`, the location is put in front of the message. */
export function withLocation<T>(location: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    rethrowWithLocation(location, error)
  }
}

/** Throws the error again. An `InputError` gets the location in front of its message. */
export function rethrowWithLocation(location: string, error: unknown): never {
  if (!(error instanceof InputError)) throw error
  const message = `${location}: ${error.message}`
  throw error instanceof LeftoverError ? new LeftoverError(message) : new InputError(message)
}

/** Names the line that contains a position in the text, for example `line 3`. */
export function lineAt(text: string, position: number): string {
  return `line ${text.slice(0, position).split(/\r\n?|\n/).length}`
}

/** Lists names for a message, and shortens a long list: `id, name and 12 more`. */
export function formatNames(names: readonly unknown[], maxNames = 20): string {
  const shown = names.slice(0, maxNames).map((name) => String(name).slice(0, 60))
  return shown.join(', ') + (names.length > maxNames ? ` and ${names.length - maxNames} more` : '')
}
