/** This holds HTML that is safe to put in a page without escaping. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[]

/**
 * This template tag builds HTML. It escapes every value that is not already `Markup`. It renders
 * `false` and `undefined` as nothing, so a template can use `${condition && value}`.
 */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const texts = parts.map((part, index) => part.replace(/\n\s*/g, '\n') + toText(values[index]))
  return new Markup(texts.join(''))
}

function toText(value: Content): string {
  if (value instanceof Markup) return value.text
  if (Array.isArray(value)) return value.map(toText).join('')
  if (value === false || value === undefined) return ''
  return String(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
