import { safeForXml } from '../format/text'

/**
 * The error of a verdict, a checkpoint or `maxFail`. Allure files an error as "failed"
 * rather than "broken" only when its name speaks of an assertion.
 */
export class CheckAssertionError extends Error {
  override readonly name = 'CheckAssertionError'

  constructor(message: string) {
    super(safeForXml(message))
    // The message holds the user's frames. Ours would only bury them.
    this.stack = `${this.name}: ${this.message}`
  }
}
