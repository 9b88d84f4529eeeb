import { PickleScenario } from './scenario'
import type { Runner } from './seam'

let isOurs = false

/** Lets the open scenario hear of what the user attaches. A runner makes all attempts at one scenario. */
export function watchAttachments({ attachmentManager: manager }: Runner): void {
  const original = manager.onAttachment?.bind(manager)
  if (!original) return
  manager.onAttachment = (attachment) => {
    original(attachment)
    if (isOurs) return
    const { data, media, fileName: name } = attachment
    const encoding = media.encoding === 'BASE64' ? 'base64' : 'utf8'
    PickleScenario.open?.attach(() => ({
      bytes: Buffer.from(data, encoding),
      mediaType: media.contentType,
      name,
    }))
  }
}

export function attachNotices({ attachmentManager }: Runner, text: string): void {
  isOurs = true
  try {
    attachmentManager.create(text, 'text/plain')
  } finally {
    isOurs = false
  }
}
