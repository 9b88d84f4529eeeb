import type { Step } from '../collector/step'
import type { ScenarioInfo, StepInfo } from '../format/failure'
import { maskValues } from '../format/mask/mask'
import { oneLine } from '../format/text'
import { imageKindOf, isTextual, LARGEST_ATTACHMENT, saveAttachment } from '../log/attachments'
import type { Session } from '../log/session'

const MOST_PER_STEP = 10

export interface Attached {
  readonly bytes: Buffer
  readonly mediaType: string
  readonly name?: string
}

/** What is attached in one attempt, as far as a step with a failure has it. */
export class StepAttachments {
  private readonly byStep = new Map<Step, Attached[]>()

  constructor(private readonly hasFailed: (step: Step) => boolean) {}

  add(step: Step, attached: Attached): void {
    for (const other of this.byStep.keys()) {
      if (other !== step && !this.hasFailed(other)) this.byStep.delete(other)
    }
    this.byStep.set(step, [...(this.byStep.get(step) ?? []), attached].slice(0, MOST_PER_STEP))
  }

  save(
    session: Session,
    scenario: ScenarioInfo,
    describe: (step: Step) => StepInfo | undefined,
  ): void {
    const masked = (text: string): string => String(maskValues([text], session.redact)[0])
    for (const [step, all] of this.byStep) {
      const info = this.hasFailed(step) && describe(step)
      if (!info) continue
      for (const { bytes, mediaType, name } of all) {
        const fits = bytes.length <= LARGEST_ATTACHMENT
        const isMasked =
          fits && session.redact.length > 0 && isTextual(mediaType) && !imageKindOf(bytes)
        const content = isMasked ? Buffer.from(masked(bytes.toString())) : bytes
        for (const log of session.logsOf('records')) {
          session.writeTo(log, {
            type: 'attachment',
            scenario,
            step: info,
            mediaType: oneLine(mediaType, 100),
            name: name && oneLine(masked(name), 200),
            bytes: bytes.length,
            file: fits ? trySaving(log, content, mediaType) : undefined,
          })
        }
      }
    }
  }
}

/** The record then says that it was not saved. */
function trySaving(log: string, bytes: Buffer, mediaType: string): string | undefined {
  try {
    return saveAttachment(log, bytes, mediaType)
  } catch {
    return undefined
  }
}
