import type { Step } from '../collector/step'
import type { ScenarioInfo, StepInfo } from '../format/failure'
import { maskValues } from '../format/mask/mask'
import { oneLine } from '../format/text'
import { imageFormatOf, isTextual, MAX_ATTACHMENT_BYTES, saveAttachment } from '../log/attachments'
import type { Session } from '../log/session'

const MAX_PER_STEP = 10

export interface AttachmentContent {
  readonly bytes: Buffer
  readonly mediaType: string
  readonly name?: string
}

/**
 * Holds the attachments of one attempt at a scenario. Only those of a step with a failure are saved
 * to the session log. The others are dropped when a later step attaches something.
 */
export class StepAttachments {
  private readonly byStep = new Map<Step, AttachmentContent[]>()

  constructor(private readonly hasFailed: (step: Step) => boolean) {}

  add(step: Step, attachment: AttachmentContent): void {
    for (const otherStep of this.byStep.keys()) {
      if (otherStep !== step && !this.hasFailed(otherStep)) this.byStep.delete(otherStep)
    }
    this.byStep.set(step, [...(this.byStep.get(step) ?? []), attachment].slice(0, MAX_PER_STEP))
  }

  save(
    session: Session,
    scenario: ScenarioInfo,
    describe: (step: Step) => StepInfo | undefined,
  ): void {
    const mask = (text: string): string => String(maskValues([text], session.redact)[0])
    for (const [step, attachments] of this.byStep) {
      const info = this.hasFailed(step) && describe(step)
      if (!info) continue
      for (const { bytes, mediaType, name } of attachments) {
        const fits = bytes.length <= MAX_ATTACHMENT_BYTES
        const needsMasking =
          fits && session.redact.length > 0 && isTextual(mediaType) && !imageFormatOf(bytes)
        const content = needsMasking ? Buffer.from(mask(bytes.toString())) : bytes
        for (const log of session.filenamesOf('records')) {
          session.writeTo(log, {
            type: 'attachment',
            scenario,
            step: info,
            mediaType: oneLine(mediaType, 100),
            name: name && oneLine(mask(name), 200),
            bytes: bytes.length,
            file: fits ? trySaving(log, content, mediaType) : undefined,
          })
        }
      }
    }
  }
}

/** Returns undefined if the file cannot be written. The log record then has no `file`. */
function trySaving(log: string, bytes: Buffer, mediaType: string): string | undefined {
  try {
    return saveAttachment(log, bytes, mediaType)
  } catch {
    return undefined
  }
}
