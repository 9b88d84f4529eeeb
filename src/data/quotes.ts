const CURLY = '[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]'

/** Text in straight or curly quotes, as the source of a regular expression. */
export const QUOTED = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|${CURLY})`

/** The same for a path, in which the quotes of `["odd key"]` and `[sku="A1"]` need no backslash. */
export const QUOTED_PATH = String.raw`(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|${CURLY})`

const WHOLE = /^(?:".*"|'.*'|[“”„].*[“”]|[‘’‚].*[‘’])$/s

export function isQuoted(text: string): boolean {
  return WHOLE.test(text)
}

/** As in Cucumber's `{string}`, a backslash escapes the quote alone, so `"\d+"` stays as it is. */
export function unquote(quoted: string): string {
  const mark = quoted.charAt(0)
  return quoted.slice(1, -1).replaceAll(`\\${mark}`, mark)
}

export function straighten(text: string): string {
  return text.replace(/[“”„]/g, '"').replace(/[‘’‚]/g, "'")
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** A header or a comparison, without the letter case and the spacing that people vary. */
export function plainName(text: string): string {
  return straighten(text).normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase()
}
