import { types } from 'node:util'
import type { IgnoredFields } from '../ignored-fields'
import { isObject, isRecord } from '../kinds'
import { isList, isMapLike } from '../members'
import { joinPath } from '../path'
import { isPattern } from './find-pattern'
import { Pattern } from './pattern'

/** Stands for one path inside an item. All the elements of a nested list share one branch. */
interface Branch {
  /** Maps each value that is expected at this path to the number of its token. */
  readonly tokens: Map<unknown, number>
  readonly fields: Map<string, Branch>
  items?: Branch
  /** This is the path from the compared value, such as `items[*].sku`. */
  readonly field: string
}

const MAX_DEPTH = 8
const newBranch = (field: string): Branch => ({ tokens: new Map(), fields: new Map(), field })

/**
 * Finds the actual items that might match an expected item, so that we need not try every pair.
 *
 * A token is a primitive or a Date at a path. For example, `{ sku: 'A1', count: 2 }` has two
 * tokens. An actual item can match only if it has every token of the expected item. The index only
 * suggests candidates, and never decides that two items match.
 */
export class ItemIndex {
  private readonly root: Branch
  /** Lists, for each token, the indexes of the actual items that have it. */
  private readonly itemsByToken: number[][] = []
  /** Lists the tokens of each expected item. */
  private readonly tokensOf: number[][]
  private readonly itemsByHash = new Map<number, number[]>()
  private readonly allItems: number[]

  /** `field` is the path of the list. An ignored place gives no token, as it need not match. */
  constructor(
    actual: readonly unknown[],
    expected: readonly unknown[],
    field = '',
    private readonly ignore?: IgnoredFields,
  ) {
    this.root = newBranch(`${field}[*]`)
    this.tokensOf = expected.map((item) => this.addTokens(item, this.root, [], 0))
    this.allItems = [...actual.keys()]
    for (let index = actual.length - 1; index >= 0; index--) {
      const tokens = this.findTokens(actual[index], this.root, [])
      for (const token of tokens) this.itemsByToken[token]?.push(index)
      const hash = hashOf(tokens)
      const bucket = this.itemsByHash.get(hash)
      if (bucket) bucket.push(index)
      else this.itemsByHash.set(hash, [index])
    }
  }

  /**
   * Returns the actual items whose tokens have the same hash. The list is in reverse order, so that
   * the caller can `pop()` each item that it takes.
   */
  likelyMatches(expectedIndex: number): number[] | undefined {
    return this.itemsByHash.get(hashOf(this.tokensOf[expectedIndex] as number[]))
  }

  /** Returns the actual items that have the rarest token. Every match is among them. */
  possibleMatches(expectedIndex: number): readonly number[] {
    return this.candidateLists(expectedIndex)[0] as number[]
  }

  /**
   * Returns a list for each token: the actual items that have it. The shortest list comes first,
   * and a list of all the items comes last.
   */
  candidateLists(expectedIndex: number): (readonly number[])[] {
    const tokens = this.tokensOf[expectedIndex] as number[]
    const lists = tokens.map((token) => this.itemsByToken[token] as number[])
    return [...lists.sort((a, b) => a.length - b.length), this.allItems]
  }

  /** Registers the tokens of an expected value, and adds them to `tokens`. */
  private addTokens(value: unknown, branch: Branch, tokens: number[], depth: number): number[] {
    if (depth > MAX_DEPTH || value === undefined || this.ignore?.has(branch.field)) return tokens
    if (value instanceof Pattern) {
      return this.addTokens(value.requiredValues(), branch, tokens, depth + 1)
    }
    if (Array.isArray(value)) {
      for (const item of value) {
        branch.items ??= newBranch(`${branch.field}[*]`)
        this.addTokens(item, branch.items, tokens, depth + 1)
      }
    } else if (!isObject(value) || types.isDate(value)) {
      const key = tokenKey(value)
      if (!branch.tokens.has(key)) {
        branch.tokens.set(key, this.itemsByToken.length)
        this.itemsByToken.push([])
      }
      tokens.push(branch.tokens.get(key) as number)
    } else if (isRecord(value) && !isPattern(value)) {
      for (const name of Object.keys(value)) {
        if (!branch.fields.has(name))
          branch.fields.set(name, newBranch(joinPath(branch.field, name)))
        this.addTokens(value[name], branch.fields.get(name) as Branch, tokens, depth + 1)
      }
    }
    return tokens
  }

  /** Finds the registered tokens that an actual value has, and adds them to `tokens`. */
  private findTokens(value: unknown, branch: Branch, tokens: number[]): number[] {
    const token = branch.tokens.get(tokenKey(value))
    if (token !== undefined) tokens.push(token)
    if (!isObject(value)) return tokens
    if (branch.items && isList(value)) {
      for (const item of value) this.findTokens(item, branch.items, tokens)
    }
    const map = branch.fields.size > 0 && isMapLike(value) ? value : undefined
    for (const [name, child] of branch.fields) {
      try {
        this.findTokens(map ? map.get(name) : value[name], child, tokens)
      } catch {
        // A getter threw. The comparison itself will report that.
      }
    }
    return tokens
  }
}

function tokenKey(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'object' && types.isDate(value) ? value.getTime() : value
}

/** Returns a hash that does not depend on the order of the tokens. */
function hashOf(tokens: readonly number[]): number {
  let hash = 0
  for (const token of tokens) {
    const mixed = Math.imul(token + 1, 0x9e3779b1)
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0
  }
  return hash >> 2
}
