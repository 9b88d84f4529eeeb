import type { Step } from '../collector/step'
import type { ScenarioInfo, StepInfo } from '../format/failure'
import { onFirstUse } from '../format/on-first-use'
import { oneLine } from '../format/text'
import { imageFormatOf, isTextual, MAX_ATTACHMENT_BYTES, saveAttachment } from '../log/attachments'
import type { AttachmentRecord } from '../log/records'
import type { Session } from '../log/session'

const masking = onFirstUse(
  () => require('../format/mask/mask') as typeof import('../format/mask/mask'),
)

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
    for (const [step, attachments] of this.byStep) {
      const info = this.hasFailed(step) && describe(step)
      if (!info) continue
      for (const content of attachments) logAttachment(session, { scenario, step: info }, content)
    }
  }
}

/** Saves an attachment beside each JSON Lines log. One that has only a `size` is not saved. */
export function logAttachment(
  session: Session,
  owner: Pick<AttachmentRecord, 'scenario' | 'step' | 'final'>,
  attachment: AttachmentContent | (Omit<AttachmentContent, 'bytes'> & { readonly size: number }),
): void {
  const { mediaType, name } = attachment
  const mask = (text: string): string => String(masking().maskValues([text], session.redact)[0])
  const size = 'size' in attachment ? attachment.size : attachment.bytes.length
  let content = 'bytes' in attachment && size <= MAX_ATTACHMENT_BYTES ? attachment.bytes : undefined
  if (content && session.redact.length > 0 && isTextual(mediaType) && !imageFormatOf(content)) {
    content = Buffer.from(mask(content.toString()))
  }
  for (const log of session.filenamesOf('records')) {
    session.writeTo(log, {
      type: 'attachment',
      ...owner,
      mediaType: oneLine(mediaType, 100),
      name: name && oneLine(mask(name), 200),
      bytes: size,
      file: content && trySaving(log, content, mediaType),
    })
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
