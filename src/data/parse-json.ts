import { InputError, lineAt } from './input-error'
import { straightenQuotes } from './quotes'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
/** A long integer is wrapped in an object with this key, so that `JSON.parse` keeps its digits. */
const BIGINT_KEY = '\0long integer'

/** Works like `JSON.parse`, but an integer that a number cannot hold exactly becomes a bigint. */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw new InputError(describeSyntaxError(error as Error, text))
  }
  // An unsafe integer has at least 16 digits. The first pattern repeats `\d` on purpose: V8 can
  // then skip through the text, while with `\d{16}` it looks at every character.
  if (!/\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/.test(text) || !/(?:^|[:,[])\s*-?\d{16}/.test(text)) {
    return value
  }
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))
      ? JSON.stringify({ [BIGINT_KEY]: token })
      : token,
  )
  return JSON.parse(marked, (_, member: Partial<Record<string, string>> | null) =>
    member?.[BIGINT_KEY] === undefined ? member : BigInt(member[BIGINT_KEY]),
  )
}

/**
 * Parses JSON that was typed into a feature file, where an editor may have made the quotes curly.
 */
export function parseHandwrittenJson(text: string): unknown {
  return parseJson(text.includes('"') ? text : straightenQuotes(text))
}

/**
 * Describes an error of `JSON.parse`, with its line if possible. Node's message has either a
 * position or the ten characters on each side of the error. Bun's message has neither.
 */
function describeSyntaxError({ message }: Error, text: string): string {
  const [, cause = message, ellipsis, excerpt] = /^(.*?), (\.\.\.)?"(.*)"/s.exec(message) ?? []
  const position =
    excerpt === undefined
      ? Number(/at position (\d+)/.exec(message)?.[1] ?? text.trimEnd().length)
      : text.indexOf(excerpt) + (ellipsis ? 10 : Math.max(excerpt.indexOf(cause.slice(-2, -1)), 0))
  const where = text.includes('\n') && !process.versions.bun ? ` at ${lineAt(text, position)}` : ''
  return `broken JSON${where}: ${cause.replace(/ in JSON at .*/, '').replaceAll('\n', '\\n')}`
}
