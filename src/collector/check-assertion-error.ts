import { safeForXml } from '../format/text'

/**
 * This error is thrown by a verdict, by `assertAll()` and when `maxFail` is reached. Its name must
 * contain "Assertion", or Allure reports the scenario as "broken" instead of "failed".
 */
export class CheckAssertionError extends Error {
  override readonly name = 'CheckAssertionError'

  constructor(message: string) {
    super(safeForXml(message))
    // The message already shows the user's stack frames. Our own frames would only be noise.
    this.stack = `${this.name}: ${this.message}`
  }
}
