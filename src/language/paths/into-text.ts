import { jsonInText } from '../../data/json-in-text'

const SIZE_NAMES: unknown[] = ['length', 'byteLength']

/** If the value is text and the next part of a path leads into its JSON, this returns that JSON. */
export function jsonFor(value: unknown, part: string | number | symbol): object | undefined {
  const json = jsonInText(value)
  if (!json) return undefined
  // The size of the text stays readable, unless the JSON has a field of that name.
  const isSizeOfText =
    SIZE_NAMES.includes(part) && (Array.isArray(json) || !Object.hasOwn(json, part))
  return isSizeOfText ? undefined : json
}
