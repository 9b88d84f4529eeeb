import { DisplayText, inspectInline } from './prune'
import { truncate, escapeInvisible } from './text'

export const MAX_SHOWN_LENGTH = 160

/** Matches printable ASCII text that has no single quote and no backslash. */
const NEEDS_NO_ESCAPE = /^[ -&(-[\]-~]*$/

/** Formats any value as one short line. It never throws. */
export function show(value: unknown): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value)
  if (typeof value !== 'string') {
    return truncate(escapeInvisible(DisplayText.of(value).text), MAX_SHOWN_LENGTH)
  }
  const start = truncate(value, MAX_SHOWN_LENGTH)
  const quoted = NEEDS_NO_ESCAPE.test(start) ? `'${start}'` : escapeInvisible(inspectInline(start))
  return value.length > MAX_SHOWN_LENGTH ? `${quoted} (${value.length} characters)` : quoted
}
