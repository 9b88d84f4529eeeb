import { onFirstUse } from '../../format/on-first-use'
import type { Runner } from './seam'

const scenarios = onFirstUse(() => require('./scenario') as typeof import('./scenario'))

/** True while we attach our own notices, which must not be logged as the user's attachments. */
let isAttachingNotices = false

/**
 * Passes the user's attachments on to the running scenario. One runner makes all attempts at a
 * scenario, so call this only in the first attempt.
 */
export function watchAttachments({ attachmentManager: manager }: Runner): void {
  const original = manager.onAttachment?.bind(manager)
  if (!original) return
  manager.onAttachment = (attachment) => {
    original(attachment)
    if (isAttachingNotices) return
    const { data, media, fileName: name } = attachment
    const encoding = media.encoding === 'BASE64' ? 'base64' : 'utf8'
    scenarios().PickleScenario.open?.attach(() => ({
      bytes: Buffer.from(data, encoding),
      mediaType: media.contentType,
      name,
    }))
  }
}

export function attachNotices({ attachmentManager }: Runner, text: string): void {
  isAttachingNotices = true
  try {
    attachmentManager.create(text, 'text/plain')
  } finally {
    isAttachingNotices = false
  }
}
