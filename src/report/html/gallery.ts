import { truncate, safeLines } from '../../format/text'
import {
  imageFormatOf,
  isTextual,
  MAX_ATTACHMENT_BYTES,
  loadAttachment,
} from '../../log/attachments'
import { formatNumber } from '../outline'
import type { ReportAttachment } from '../report'
import { markup, type Markup } from './markup'

const MAX_TOTAL_BYTES = 50 * 2 ** 20
const MAX_TEXT_LENGTH = 20_000

/**
 * A gallery embeds attachments in the page until its size limit is reached. Only pictures are
 * rendered. HTML, SVG and other text is shown as plain text, so it never runs.
 */
export class Gallery {
  private bytesLeft = MAX_TOTAL_BYTES

  show({ mediaType, name, bytes: size, file }: ReportAttachment): Markup {
    const label = `${name ?? mediaType}, ${formatNumber(Math.ceil(size / 1024))} KB`
    const note = (reason: string): Markup => markup`<p class="quiet">${label}: ${reason}</p>`
    if (!file) {
      return note(
        size > MAX_ATTACHMENT_BYTES ? 'not saved, since it is larger than 5 MB' : 'not saved',
      )
    }
    if (size > this.bytesLeft) return note(`the page is full, see ${file}`)
    const bytes = loadAttachment(file)
    if (!bytes) return note(`${file} is missing or changed. Keep that folder beside the log.`)
    const imageKind = imageFormatOf(bytes)
    if (!imageKind && !isTextual(mediaType)) return note(`see ${file}`)
    const text = imageKind ? '' : safeLines(truncate(bytes.toString(), MAX_TEXT_LENGTH)).join('\n')
    this.bytesLeft -= imageKind ? bytes.length : text.length
    return imageKind
      ? markup`<img alt="${label}" title="${label}" tabindex="0" src="data:image/${imageKind};base64,${bytes.toString('base64')}">`
      : markup`<p class="quiet">${label}</p><pre class="lines attached"><span>${text}</span></pre>`
  }
}
