import { withoutKeyword } from '../format/failure'
import type { Entry } from './group'

/** A message without the values in it. What is left names the field, and holds the note. */
export function withoutValues({ message, actual, expected }: Entry): string {
  let rest = message.slice(0, 2000)
  for (const value of [actual, expected])
    if (typeof value === 'string') rest = rest.replace(value, '')
  return rest
}

/** What a failure is about, whichever row, item or scenario it was found in. */
export function causeOf(entry: Entry): string {
  const { field, scope, step, actual, message } = entry
  const rest = actual === undefined ? message.slice(0, 200) : withoutValues(entry)
  const isClaim = message.startsWith('check ')
  const note = isClaim
    ? (/ at (.+)|: (.+)/.exec(rest)?.slice(1).join('') ?? '')
    : actual === undefined && !field
      ? rest
      : ''
  const about = [scope, field && !note.startsWith(field) && field, note].filter(Boolean).join(' > ')
  return (about || withoutKeyword(step?.text ?? '') || '(no note)')
    .slice(0, 200)
    .replace(/ \([^)]*\)?|\n[^]*/g, '')
    .replace(/^row, /, '')
    .replace(/\[\d+\]/g, '[*]')
    .replace(/\b\d[\d.]*\b/g, 'N')
}
