import { InputError } from './input-error'
import { straighten } from './quotes'

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
const LONG = '\0long integer'

/** `JSON.parse`, but an integer too long for a number becomes a bigint, and is not rounded. */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw new InputError(`broken JSON${placeOf(error as Error, text)}: ${(error as Error).message}`)
  }
  if (!/(?:^|[:,[])\s*-?\d{16}/.test(text)) return value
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

function placeOf({ message }: Error, text: string): string {
  const position = /at position (\d+)/.exec(message)?.[1]
  if (position === undefined || !text.includes('\n')) return ''
  return ` at line ${text.slice(0, Number(position)).split('\n').length}`
}
