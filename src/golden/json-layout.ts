// Finds where each value of a JSON file is written. The text has been parsed before, so it is valid.
import type { Mismatch } from '../checks/mismatch'
import { withStraightQuotes } from '../data/parse-json'
import { findClosingBracket } from '../language/placeholders/expected-json'
import { type Fields, isObject } from '../values/kinds'
import { joinPath } from '../values/path'

/** One value in the file. A placeholder is one value, whatever is inside its brackets. */
export interface JsonNode {
  readonly start: number
  readonly end: number
  readonly expected: unknown
  /** Only an object or a list has this. */
  readonly members?: readonly Member[]
}

/** A field of an object, or an item of a list. */
export interface Member {
  readonly key: string | number
  readonly node: JsonNode
  /** The white space before the member. */
  readonly before: string
  /** The quoted key and its colon, with their white space. It is empty for an item. */
  readonly label: string
  /** The white space between the value and the next comma or closing bracket. */
  readonly after: string
}

const SPACE = /\s*/y
const LABEL = /"[^"\\]*(?:\\.[^"\\]*)*"\s*:\s*/y
const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,\]}]+/y

/** `root` is the parsed value of the text. */
export function layoutOf(source: string, root: unknown): JsonNode {
  const text = withStraightQuotes(source)
  let index = 0
  const take = (token: RegExp): string => {
    token.lastIndex = index
    const start = index
    index += token.exec(text)?.[0].length ?? 0
    return source.slice(start, index)
  }

  function readNode(expected: unknown): JsonNode {
    const start = index
    if (text[start] === '(') index = findClosingBracket(text, start) + 1
    else if (text[start] !== '{' && text[start] !== '[') take(SCALAR)
    else {
      const members = readMembers(expected as Fields)
      return { start, end: index, expected, members }
    }
    return { start, end: index, expected }
  }

  function readMembers(owner: Fields): Member[] {
    const members: Member[] = []
    const isList = text[index++] === '['
    do {
      const before = take(SPACE)
      if (text[index] === '}' || text[index] === ']') continue
      const labelStart = index
      const label = isList ? '' : take(LABEL)
      const quotedKey = text.slice(labelStart, index).replace(/:\s*$/, '')
      const key = isList ? members.length : (JSON.parse(quotedKey) as string)
      members.push({ key, before, label, node: readNode(owner[key]), after: take(SPACE) })
    } while (text[index++] === ',')
    return members
  }

  take(SPACE)
  return readNode(root)
}

/** Returns a function that gives the position in the file of the value that a mismatch is about. */
export function locatorOf(root: JsonNode): (mismatch: Mismatch) => number {
  const byPath = new Map<string, JsonNode>()
  const byValue = new Map<unknown, JsonNode>()
  const visit = (node: JsonNode, path: string): void => {
    byPath.set(path, node)
    if (isObject(node.expected)) byValue.set(node.expected, node)
    for (const member of node.members ?? []) visit(member.node, joinPath(path, member.key))
  }
  visit(root, '')

  return ({ field = '', values, context }) => {
    // If the order does not count, the path has the indexes of the actual list and not the file's.
    // So we first look for the expected value itself, and then for the object that holds it.
    const owner = byValue.get(context?.[1])
    const member = owner?.members?.find(({ key }) =>
      `.${field}`.endsWith(joinPath('_', key).slice(1)),
    )
    let node = byValue.get(values[1]) ?? member?.node ?? owner
    for (let end = field.length; !node; end--) {
      if (end === 0 || /^[.[]?$/.test(field.charAt(end))) node = byPath.get(field.slice(0, end))
    }
    return node.start
  }
}
