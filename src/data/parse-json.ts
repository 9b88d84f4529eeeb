import { InputError, lineAt } from './input-error'
import { straighten } from './quotes'

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
const LONG = '\0long integer'

/** `JSON.parse`, but an integer too long for a number becomes a bigint, and is not rounded. */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw new InputError(describeFault(error as Error, text))
  }
  // Spelt out, V8 can skip through the text; with a count it looks at every character.
  if (!/\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/.test(text) || !/(?:^|[:,[])\s*-?\d{16}/.test(text))
    return value
  const marked = text.replace(TOKEN, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))
      ? JSON.stringify({ [LONG]: token })
      : token,
  )
  return JSON.parse(marked, (_, member: Partial<Record<string, string>> | null) =>
    member?.[LONG] === undefined ? member : BigInt(member[LONG]),
  )
}

/** The same for JSON that was typed into a feature, where an editor may have curled the quotes. */
export function parseTypedJson(text: string): unknown {
  return parseJson(text.includes('"') ? text : straighten(text))
}

/** Node gives either a position, or the ten characters on each side of the fault. Bun gives neither. */
function describeFault({ message }: Error, text: string): string {
  const [, cause = message, cut, excerpt] = /^(.*?), (\.\.\.)?"(.*)"/s.exec(message) ?? []
  const position =
    excerpt === undefined
      ? Number(/at position (\d+)/.exec(message)?.[1] ?? text.trimEnd().length)
      : text.indexOf(excerpt) + (cut ? 10 : Math.max(excerpt.indexOf(cause.slice(-2, -1)), 0))
  const place = text.includes('\n') && !process.versions.bun ? ` at ${lineAt(text, position)}` : ''
  return `broken JSON${place}: ${cause.replace(/ in JSON at .*/, '').replaceAll('\n', '\\n')}`
}
