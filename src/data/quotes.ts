import { InputError } from './input-error'

const CURLY_QUOTED = '[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]'

/** This source of a regular expression matches text in straight or curly quotes. */
export const QUOTED = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|${CURLY_QUOTED})`

/**
 * This is like `QUOTED`, but for a path. The inner quotes of `["odd key"]` and `[sku="A1"]` need no
 * backslash.
 */
export const QUOTED_PATH = String.raw`(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|${CURLY_QUOTED})`

const FULLY_QUOTED = /^(?:".*"|'.*'|[“”„].*[“”]|[‘’‚].*[‘’])$/s

export function isQuoted(text: string): boolean {
  return FULLY_QUOTED.test(text)
}

/**
 * Removes the outer quotes. As in Cucumber's `{string}`, a backslash escapes only the quote, so the
 * backslash in `"\d+"` stays.
 */
export function unquote(quoted: string): string {
  const quote = quoted.charAt(0)
  return quoted.slice(1, -1).replaceAll(`\\${quote}`, quote)
}

/**
 * Removes the outer quotes of text that stands in JSON, and applies JSON's escapes. Text that JSON
 * cannot read, such as `"\d+"`, has only one meaning, so it keeps its backslashes.
 */
export function unquoteInJson(quoted: string): string {
  const inner = quoted.slice(1, -1)
  const escapes: string[] = inner.match(/\\(?:u[\da-fA-F]{4}|.)/gs) ?? []
  const unknown = escapes.find((escape) => !/^\\(?:["'\\/bfnrt]|u.{4})$/.test(escape))
  if (unknown === undefined) {
    return inner.replace(/\\(?:u.{4}|.)/gs, (escape) =>
      escape === "\\'" ? "'" : (JSON.parse(`"${escape}"`) as string),
    )
  }
  if (!escapes.includes('\\\\')) return unquote(quoted)
  throw new InputError(
    `${quoted} has both \\\\ and ${unknown}. In JSON, write every backslash twice: \\${unknown}.`,
  )
}

export function straightenQuotes(text: string): string {
  return text.replace(/[“”„]/g, '"').replace(/[‘’‚]/g, "'")
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/**
 * Normalizes a header or the name of a comparison, so that letter case, spacing and the style of
 * quotes do not matter.
 */
export function normalizeName(text: string): string {
  return straightenQuotes(text).normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase()
}
