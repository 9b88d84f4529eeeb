// A list may come in another order in each run. So an identity names an item by its ID, or by the
// filter that chose it: `items[3].price` becomes `items[sku='A1'].price`.
import { withoutGenerated } from '../../format/generated'
import { REDACTED } from '../../format/mask/secrets'
import { isObject, ownValueOf } from '../../values/kinds'
import type { SafeText } from './safe-text'

/** The value that a check looked at, and the way that led to it. */
export interface Place {
  readonly path: string
  readonly value: unknown
  readonly parent?: Place
  /** True if `[*]` or a filter chose this item, so that the step does not name its position. */
  readonly isSelected?: boolean
  /** The text of the filter that chose this item. */
  readonly filter?: string
}

/** The fields that tell the items of a list apart. */
export const NAMING_FIELDS = ['id', 'key', 'sku', 'code', 'name']
const PATH_PART = /\[(\d+)\]|\["((?:[^"\\]|\\.)*)"\]|[^.[\]]+/g

/**
 * Returns a name such as `id=7`, if the item has one. A generated ID is the last choice, because it
 * cannot tell two items apart. `wrongField` is never used, because its value is the wrong one.
 */
export function nameOfItem(item: unknown, safe: SafeText, wrongField?: string): string | undefined {
  if (!isObject(item)) return undefined
  let generated: string | undefined
  for (const field of NAMING_FIELDS) {
    const value = ownValueOf(item, field)
    if (field === wrongField || !/^(?:string|number|bigint)$/.test(typeof value)) continue
    const name = `${field}=${safe.member(item, field)}`
    if (name.includes(REDACTED)) continue
    if (withoutGenerated(name) === name) return name
    generated ??= withoutGenerated(name)
  }
  return generated
}

/** Shows an item that is missing or extra: by its name if it has one, and otherwise in full. */
export function describeItem(item: unknown, safe: SafeText, path = ''): string {
  if (safe.namesSecret) return REDACTED
  const name = safe.isSecretField || safe.isSecretName(path) ? undefined : nameOfItem(item, safe)
  return name ?? withoutGenerated(safe.value(item, path))
}

/** Replaces the positions in the path of a place. */
export function stablePathOf(place: Place, safe: SafeText): string {
  let { path } = place
  // We go from the end of the path to its start, so the earlier parts keep their offsets.
  for (let item: Place | undefined = place; item; item = item.parent) {
    if (!item.isSelected) continue
    const rest = path.slice(item.path.length)
    const ownName = safe.isSecretName(item.path)
      ? undefined
      : nameOfItem(item.value, safe, rest.slice(1))
    const name = item.filter ? [item.filter, ownName] : [ownName]
    // A filter may choose several items, so the item's own name is added if it says more.
    const isSameField = item.filter?.split('=')[0]?.trim() === ownName?.split('=')[0]
    const text = name
      .slice(0, isSameField ? 1 : 2)
      .filter(Boolean)
      .join(', ')
    if (text) path = item.path.replace(/\[\d+\]$/, () => `[${text}]`) + rest
  }
  return path
}

/** Replaces the positions in a path that starts at `root`. It calls no getter. */
export function stablePathIn(root: unknown, path: string, safe: SafeText): string {
  if (!path.includes('[') || safe.isSecretField) return path
  let value = root
  return path.replace(PATH_PART, (part, index?: string, quoted?: string, offset = 0) => {
    value = isObject(value) ? ownValueOf(value, index ?? quoted ?? part) : undefined
    if (index === undefined || safe.isSecretName(path.slice(0, offset as number))) return part
    const name = nameOfItem(value, safe, path.slice((offset as number) + part.length + 1))
    return name ? `[${name}]` : part
  })
}
