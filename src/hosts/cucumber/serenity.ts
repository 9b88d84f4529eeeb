let isLoaded: boolean | undefined

/**
 * Serenity/JS reads a step's message as a stack trace, and files it as a failed assertion only if it
 * has that name and a frame. Every other reporter is better off without them.
 */
export function inSerenitysShape(message: string): string {
  isLoaded ??= Object.keys(require.cache).some((file) => /@serenity-js[\\/]core[\\/]/.test(file))
  return isLoaded ? `AssertionError: ${message}\n    at cucumber-check` : message
}
