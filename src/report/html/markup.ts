/** HTML that is safe to put in a page as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[]

/** Builds HTML. Each value is escaped, unless it was built here too. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const texts = parts.map((part, at) => part.replace(/\n\s*/g, '\n') + toText(values[at]))
  return new Markup(texts.join(''))
}

function toText(value: Content): string {
  if (value instanceof Markup) return value.text
  if (Array.isArray(value)) return value.map(toText).join('')
  if (value === false || value === undefined) return ''
  return String(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
