// Replaces the parts of a text that a program generates anew in each run.

const CLOCK = String.raw`\d\d?:\d\d:\d\d(?:[.,]\d+)?`
const ZONE = String.raw`(?:Z| ?(?:GMT|UTC)(?:[+-]\d{4})?|[+-]\d\d:?\d\d)?`
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)'
const TIMES = [
  String.raw`(?:19|20)\d\d-[01]\d-[0-3]\d(?:[T _]\d\d[:-]\d\d(?:[:-]\d\d(?:[.,-]\d+)?)?${ZONE})?`,
  String.raw`(?:\d\d?[./]\d\d?[./]20\d\d|20\d\d/\d\d?/\d\d?)`,
  String.raw`${WEEKDAY},? (?:\d\d \w{3}|\w{3} \d\d) \d{4}`,
  String.raw`${CLOCK}(?: [AP]M)?${ZONE}`,
  String.raw`20\d\d[01]\d[0-3]\dT?[0-2]\d[0-5]\d[0-5]\dZ?`,
  // These are the seconds or milliseconds since 1970, for the years 2020 to 2033.
  String.raw`1[6-9]\d{8}(?:\d{3})?`,
]

const GENERATED: readonly (readonly [RegExp, string])[] = [
  [/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi, '<uuid>'],
  // A long number without a letter may be a fixed one, such as the number of a card.
  [/(?<![\da-z])(?:0x)?(?=\d*[a-f]|\d{24})(?=[a-f]*\d)[\da-f]{12,}(?![\da-z])/gi, '<hex>'],
  [new RegExp(String.raw`(?<!\d)(?:${TIMES.join('|')})(?!\d)`, 'g'), '<time>'],
  [/(?<=(?:localhost|127\.0\.0\.1|::1\]?):)\d{4,5}\b/g, '<port>'],
]

/** For example, `order 2026-03-04T10:00:00Z` becomes `order <time>`. */
export function withoutGenerated(text: string): string {
  if (!/\d/.test(text)) return text
  return GENERATED.reduce((result, [pattern, name]) => result.replace(pattern, name), text)
}

/**
 * Returns the message of an error as one line, without what changes between runs. Playwright adds a
 * log of its tries to a message, and node:assert adds compiled code.
 */
export function stableMessage(message: string): string {
  const [start = ''] = message.split(/\n\s*Call log:|(?<=evaluated to a falsy value):/, 1)
  return withoutGenerated(start)
    .replace(/(?<![\d.])\d+(?:\.\d+)? ?ms\b/g, '<n> ms')
    .replace(/\s+/g, ' ')
    .trim()
}
