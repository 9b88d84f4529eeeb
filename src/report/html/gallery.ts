import { clip, safeLines } from '../../format/text'
import { imageKindOf, isTextual, LARGEST_ATTACHMENT, loadAttachment } from '../../log/attachments'
import { formatNumber } from '../outline'
import type { ReportAttachment } from '../report'
import { markup, type Markup } from './markup'

const ROOM = 50 * 2 ** 20
const LONGEST_TEXT = 20_000

/** Puts attachments in the page, while there is room. Only pictures are shown as what they are. */
export class Gallery {
  private room = ROOM

  show({ mediaType, name, bytes: size, file }: ReportAttachment): Markup {
    const label = `${name ?? mediaType}, ${formatNumber(Math.ceil(size / 1024))} KB`
    const note = (why: string): Markup => markup`<p class="quiet">${label}: ${why}</p>`
    if (!file)
      return note(
        size > LARGEST_ATTACHMENT ? 'not saved, since it is larger than 5 MB' : 'not saved',
      )
    if (size > this.room) return note(`the page is full, see ${file}`)
    const bytes = loadAttachment(file)
    if (!bytes) return note(`${file} is missing or changed. Keep that folder beside the log.`)
    const kind = imageKindOf(bytes)
    if (!kind && !isTextual(mediaType)) return note(`see ${file}`)
    const text = kind ? '' : safeLines(clip(bytes.toString(), LONGEST_TEXT)).join('\n')
    this.room -= kind ? bytes.length : text.length
    return kind
      ? markup`<img alt="${label}" title="${label}" tabindex="0" src="data:image/${kind};base64,${bytes.toString('base64')}">`
      : markup`<p class="quiet">${label}</p><pre class="lines attached"><span>${text}</span></pre>`
  }
}
