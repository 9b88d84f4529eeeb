// One chai assertion can fail in several ways, as `above(1).and.below(9)` or `include({ a, b })`
// can. Its error has the two values, but only its message says which rule or property failed.

export interface ChaiMessage {
  /** The second argument of `expect`, if there is one. */
  readonly label?: string
  /** The rule without its values, such as `to be above` or `to have property 'paid'`. */
  readonly rule: string
}

const QUOTED = /(property )?'(?:[^'\\]|\\.)*'/gs
const RULE =
  /(?<= )(?:not )?to(?: (?!(?:true|false|null|undefined|of|but)\b)[a-z]+\b)+(?:(?<=property) '(?:[^'\\]|\\.)*')?/

/** Reads a message such as `total: expected 41 to equal 42`. Returns undefined for any other. */
export function readChaiMessage(message: string): ChaiMessage | undefined {
  const [, label, rest = ''] = /^(?:(.*?): )?expected( .*)/s.exec(message) ?? []
  const rule = RULE.exec(rest.replace(QUOTED, (text, isName) => (isName ? text : "''")))?.[0]
  return rule === undefined ? undefined : { label, rule }
}
