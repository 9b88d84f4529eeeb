import { withoutKeyword } from '../format/failure'
import type { Entry } from './group'

/** Removes the actual and expected values from a message. The field name and the note remain. */
export function withoutValues({ message, actual, expected }: Entry): string {
  let text = message.slice(0, 2000)
  for (const value of [actual, expected]) {
    if (typeof value === 'string') text = text.replace(value, '')
  }
  // The paths that differ depend on the values too.
  return text.replace(/ \(they differ at .*?\)(?=$|: )/, '')
}

/**
 * Names what a failure is about, without the details of one row, item or scenario. For example,
 * failures at `items[0].price` and `items[7].price` both have the cause `items[*].price`.
 */
export function causeOf(entry: Entry): string {
  const { field, scope, step, actual, message } = entry
  const text = actual === undefined ? message.slice(0, 200) : withoutValues(entry)
  let note = ''
  // The failure of a sentence starts with its path, and that may be `check` too.
  if (/^check (?!should )/.test(message)) {
    // In the message of a check, a path follows ` at ` and a note follows `: `.
    note = / at (.+)|: (.+)/.exec(text)?.slice(1).join('') ?? ''
  } else if (actual === undefined && !field) {
    note = text
  }
  const cause = [scope, field && !note.startsWith(field) && field, note].filter(Boolean).join(' > ')
  // The replacements remove what varies: text in parentheses, further lines, indexes and numbers.
  return (cause || withoutKeyword(step?.text ?? '') || '(no note)')
    .slice(0, 200)
    .replace(/ \([^)]*\)?|\n[^]*/g, '')
    .replace(/^row, /, '')
    .replace(/\[\d+\]/g, '[*]')
    .replace(/\b\d[\d.]*\b/g, 'N')
}
