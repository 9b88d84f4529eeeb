// Reads and compares content types, such as `application/json; charset=utf-8`.

const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i

export function isJsonType(contentType: string): boolean {
  return JSON_TYPE.test(contentType)
}

interface MediaType {
  readonly name: string
  readonly parameters: ReadonlyMap<string, string>
}

function parseMediaType(text: string): MediaType {
  const [name = '', ...rest] = text.toLowerCase().replace(/[\s"]/g, '').split(';')
  const parameters = new Map(rest.map((pair) => pair.split('=', 2) as [string, string]))
  parameters.delete('charset')
  return { name, parameters }
}

/** Returns 0 if the types do not match. Otherwise, a higher score is a closer match. */
export function scoreOfMatch(documentedType: string, contentType: string): number {
  const documented = parseMediaType(documentedType)
  const actual = parseMediaType(contentType)
  const [family] = actual.name.split('/')
  const suffix = /\+[^+]*$/.exec(actual.name)?.[0] ?? ''
  const ranges = ['*/*', `${family}/*`, `${family}/*${suffix}`, actual.name]
  const rank = ranges.lastIndexOf(documented.name) + 1
  if (rank === 0) return 0
  let score = rank * 100
  // A parameter such as `version=2` may be left out, but it may not have another value.
  for (const [name, value] of documented.parameters) {
    if (!actual.parameters.has(name)) score--
    else if (actual.parameters.get(name) === value) score++
    else return 0
  }
  return score
}
