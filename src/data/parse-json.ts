import { isObject } from '../values/kinds'
import { InputError, LeftoverError, lineAt } from './input-error'
import { straightenQuotes } from './quotes'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
const KEY_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g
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
  return restoreLongIntegers(JSON.parse(marked))
}

/** A reviver could do this too, but it makes `JSON.parse` several times slower. */
function restoreLongIntegers(value: unknown): unknown {
  if (!isObject(value)) return value
  if (typeof value[BIGINT_KEY] === 'string') return BigInt(value[BIGINT_KEY])
  for (const key of Object.keys(value)) {
    if (isObject(value[key])) value[key] = restoreLongIntegers(value[key])
  }
  return value
}

/** Parses text that is a list or an object in JSON. Any other value is returned as it is. */
export function parseIfJson(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value
  try {
    return parseJson(value)
  } catch {
    return value
  }
}

/** An editor may have made the quotes curly in JSON that was typed by hand. */
export function withStraightQuotes(json: string): string {
  return json.includes('"') ? json : straightenQuotes(json)
}

/** Parses the JSON of an expectation. Unlike `parseJson`, it does not drop a repeated key. */
export function parseWrittenJson(text: string): unknown {
  let value: unknown
  try {
    value = parseJson(text)
  } catch (error) {
    const { message } = error as InputError
    if (!message.includes('after JSON')) throw error
    throw new LeftoverError(
      `${message.replace(/ at position .*/, '')}. Words are left over: write one value, and nothing after it.`,
    )
  }
  rejectRepeatedKey(text)
  return value
}

function rejectRepeatedKey(json: string): void {
  const openObjects: Set<string>[] = []
  for (const { 0: token, 1: quoted = '', 2: colon, index } of json.matchAll(KEY_OR_BRACE)) {
    if (token === '{') openObjects.push(new Set())
    else if (token === '}') openObjects.pop()
    else if (colon) {
      const keys = openObjects.at(-1) as Set<string>
      const key = quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1)
      if (keys.has(key)) {
        const where = json.includes('\n') ? ` at ${lineAt(json, index)}` : ''
        throw new LeftoverError(
          `the key ${quoted} is repeated${where}, so its first value would not be checked. ` +
            'Write each key once, and put a second expectation in a step of its own.',
        )
      }
      keys.add(key)
    }
  }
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
