import { endsWithin } from '../collector/clock'
import { onFirstUse } from '../format/on-first-use'
import { safely } from '../format/safely'
import { oneLine } from '../format/text'
import { imageFormatOf } from '../log/attachments'
import type { Run } from './run'

const screenshots = onFirstUse(
  () => require('../adapters/screenshot') as typeof import('../adapters/screenshot'),
)
const masking = onFirstUse(
  () => require('../format/mask/mask') as typeof import('../format/mask/mask'),
)

/** We never wait longer than this for a screenshot, in milliseconds. */
const MAX_WAIT = 10_000

/** A host tells us where its pages are, and how to attach a screenshot to the running step. */
export interface ScreenshotHost {
  readonly world: object | undefined
  readonly page: unknown
  attach(png: Buffer): unknown
}

/** Takes the screenshots of one attempt at a scenario, for the option `screenshot`. */
export class StepScreenshots {
  readonly timeout: number
  private readonly handledSteps = new Set<object>()
  /** A browser that did not answer once would probably make every later step wait too. */
  private hasTimedOut = false

  constructor(
    private readonly run: Run,
    private readonly redact: readonly string[],
  ) {
    this.timeout = Math.min(run.waitTimeout, MAX_WAIT)
  }

  /**
   * Attaches a screenshot, unless the step has had one. It never rejects, and it ends within
   * `timeout`. A screenshot that comes later is dropped, because another step is running by then.
   */
  async attachOnce(step: object, host: ScreenshotHost): Promise<void> {
    if (this.hasTimedOut || this.handledSteps.has(step)) return
    this.handledSteps.add(step)
    try {
      const { takeScreenshot } = screenshots()
      // The library's own time-out is longer than ours, so that we always notice a hang as such.
      const taking = takeScreenshot(host.world, host.page, 2 * this.timeout)
      this.hasTimedOut ||= !(await endsWithin(taking, this.timeout))
      if (this.hasTimedOut)
        throw new Error(`the browser did not send one within ${this.timeout} ms`)
      const png = await taking
      if (imageFormatOf(png) !== 'png') throw new Error('the image from the browser is not a PNG')
      await host.attach(png)
    } catch (error) {
      safely(() => this.warn(error))
    }
  }

  private warn(error: unknown): void {
    const [firstLine] = String((error as Error | undefined)?.message ?? error).split('\n')
    const reason = oneLine(String(masking().maskValues([firstLine], this.redact)[0]), 200)
    this.run.warnOnce(`a step with a failure has no screenshot: ${reason}`)
  }
}
