import { DisplayText, inline } from './prune'
import { clip, escapeInvisible } from './text'

export const MOST_SHOWN = 160

const NEEDS_NO_ESCAPE = /^[ -&(-[\]-~]*$/

/** Any value as one short line. It never throws. */
export function show(value: unknown): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value)
  if (typeof value !== 'string')
    return clip(escapeInvisible(DisplayText.of(value).text), MOST_SHOWN)
  const start = clip(value, MOST_SHOWN)
  const quoted = NEEDS_NO_ESCAPE.test(start) ? `'${start}'` : escapeInvisible(inline(start))
  return value.length > MOST_SHOWN ? `${quoted} (${value.length} characters)` : quoted
}
