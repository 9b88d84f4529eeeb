// Edits the text of a JSON file until a value passes. Each part that still holds keeps its text.
import { NAMING_FIELDS } from '../collector/identity/positions'
import type { Comparer } from '../values/comparer'
import type { Position } from '../values/difference'
import { type Fields, isObject, isPlainObject } from '../values/kinds'
import { hasField, isList, isMapLike } from '../values/members'
import { joinPath } from '../values/path'
import { ItemIndex } from '../values/patterns/item-index'
import { lineEndOf } from './disk'
import type { JsonNode, Member } from './json-layout'
import { type Distance, pairInFileOrder, pairInOrder } from './pair-items'
import { type Found, JsonWriter, modelOfFields, type Style, type WriteRules } from './write-json'

/** A member of the updated object or list. A new one has no `old`. */
interface Entry {
  readonly old?: Member
  readonly text: string
}

export class JsonUpdate {
  private readonly writer: JsonWriter

  constructor(
    private readonly text: string,
    private readonly comparer: Comparer,
    private readonly rules: WriteRules,
  ) {
    this.writer = new JsonWriter(rules)
  }

  /** Returns the new text of the whole file. */
  apply(root: JsonNode, found: Found): string {
    const { text } = this
    const style: Style = {
      lineStart: lineEndOf(text),
      indent: /^[ \t]+(?=\S)/m.exec(text.slice(root.start))?.[0] ?? '  ',
      space: /":\S/.test(text) && !/":\s/.test(text) ? '' : ' ',
    }
    const updated = this.update(root, found, { field: '' }, style)
    return text.slice(0, root.start) + updated + text.slice(root.end)
  }

  private update(node: JsonNode, found: Found, position: Position, style: Style): string {
    const { expected, members = [] } = node
    const { value } = found
    if (this.holds(node, value, position)) return this.textOf(node)
    const isSameKind = Array.isArray(expected)
      ? Array.isArray(value)
      : this.rules.isMatch
        ? isObject(value) && !isList(value)
        : isPlainObject(value)
    if (members.length === 0 || !isSameKind) return this.writer.write(found, style, expected)
    const entries = Array.isArray(expected)
      ? this.updateItems(members, found, style)
      : this.updateFields(members, found, style)
    const [open, close] = Array.isArray(expected) ? '[]' : '{}'
    return `${open}${joinEntries(entries, members, style)}${close}`
  }

  private updateFields(members: readonly Member[], found: Found, style: Style): Entry[] {
    const owner = found.value as Fields
    const entries: Entry[] = []
    for (const old of members) {
      const { key, node, label } = old
      const field = joinPath(found.path, key)
      const isMissing = !(isMapLike(owner) ? owner.has(key) : hasField(owner, key))
      const position = { field, owner, key, isMissing }
      if (this.rules.isIgnored(field) || (isMissing && this.holds(node, undefined, position))) {
        entries.push({ old, text: label + this.textOf(node) })
      } else if (!isMissing) {
        const member = this.writer.memberOf(found, key)
        entries.push({
          old,
          text: label + this.update(node, member, position, styleAt(old, style)),
        })
      }
    }
    return this.rules.isMatch ? entries : this.withNewFields(entries, members, found, style)
  }

  /** Puts each new field after the field that it follows in the actual value. */
  private withNewFields(
    kept: Entry[],
    members: readonly Member[],
    found: Found,
    style: Style,
  ): Entry[] {
    const named = new Set(kept.map(({ old }) => old?.key))
    const inner = styleAt(members.at(-1) as Member, style)
    const first: Entry[] = []
    const following = new Map<unknown, Entry[]>()
    let group = first
    for (const key of Object.keys(found.value as Fields)) {
      if (named.has(key)) {
        group = []
        following.set(key, group)
      } else if (!this.rules.isIgnored(joinPath(found.path, key))) {
        const value = this.writer.write(this.writer.memberOf(found, key), inner)
        group.push({ text: this.writer.label(key, found, style) + value })
      }
    }
    return [...first, ...kept.flatMap((entry) => [entry, ...(following.get(entry.old?.key) ?? [])])]
  }

  private updateItems(members: readonly Member[], found: Found, style: Style): Entry[] {
    const actual = found.value as unknown[]
    const expected = members.map(({ node }) => node.expected)
    const positionOf = (index: number): Position => ({ field: joinPath(found.path, index) })
    const distance: Distance = (one, other, limit) =>
      this.countDifferences(actual[other], expected[one], positionOf(other), limit)
    const pairs = this.comparer.rules.isAnyOrder
      ? pairInFileOrder(
          expected,
          actual,
          new ItemIndex(actual, expected, found.path, this.comparer.rules.ignore),
          distance,
        )
      : pairInOrder(expected.length, actual.length, distance)
    const last = members.at(-1) as Member
    // If the other items are objects on one line each, so is a new one.
    const isOneLine = last.node.members && !/[\r\n]/.test(this.textOf(last.node))
    const styleOfNew = isOneLine ? { ...style, lineStart: undefined } : styleAt(last, style)
    return pairs.map(([expectedIndex, actualIndex]) => {
      const item = this.writer.memberOf(found, actualIndex)
      const old = members[expectedIndex ?? -1]
      return old
        ? { old, text: this.update(old.node, item, positionOf(actualIndex), styleAt(old, style)) }
        : { text: this.writer.write(item, styleOfNew, modelOfFields(last.node.expected)) }
    })
  }

  private holds({ expected }: JsonNode, value: unknown, position: Position): boolean {
    return this.countDifferences(value, expected, position, 1) === 0
  }

  private countDifferences(
    value: unknown,
    expected: unknown,
    position: Position,
    limit: number,
  ): number {
    let count = 0
    for (const difference of this.comparer.differences(value, expected, position)) {
      if (difference.kind !== 'doubt') count += weightOf(difference.field, position.field, limit)
      if (count >= limit) break
    }
    return count
  }

  private textOf({ start, end }: JsonNode): string {
    return this.text.slice(start, end)
  }
}

/** A value that differs as a whole, or has another ID, is further away than one with a wrong field. */
function weightOf(field: string, item: string, limit: number): number {
  if (field === item) return limit
  return NAMING_FIELDS.some((name) => field === joinPath(item, name)) ? limit / 2 : 1
}

/** Returns the style for the value of a member. It has lines only if the member starts a line. */
function styleAt({ before }: Member, style: Style): Style {
  return { ...style, lineStart: /(?:\r\n?|\n)[ \t]*$/.exec(before)?.[0] }
}

/** Joins the entries with the white space that the old members had. */
function joinEntries(entries: readonly Entry[], members: readonly Member[], style: Style): string {
  const first = members[0] as Member
  const last = members.at(-1) as Member
  const between = styleAt(last, style).lineStart ?? members[1]?.before ?? style.space
  const parts = entries.map(({ old, text }, index) => {
    const before = old && old !== first ? old.before : between
    const after = old && old !== last ? old.after : ''
    return (
      (index === 0 ? first.before : before) +
      text +
      (index === entries.length - 1 ? last.after : after)
    )
  })
  return parts.join(',')
}
