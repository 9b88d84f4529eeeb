import { types } from 'node:util'
import { isObject, isRecord } from '../kinds'
import { isList, isMapLike } from '../members'
import { isPattern } from './find-pattern'
import { Pattern } from './pattern'

/** One path within an item. All the elements of a list share one. */
interface Branch {
  readonly tokens: Map<unknown, number>
  readonly fields: Map<string, Branch>
  items?: Branch
}

const DEEPEST = 8
const branch = (): Branch => ({ tokens: new Map(), fields: new Map() })

/**
 * Looks up the found items that might match a wanted one. A token is a plain value at a path: an
 * item can match only if it has every token of the wanted one. The index never decides a match.
 */
export class ItemIndex {
  private readonly root = branch()
  private readonly holders: number[][] = []
  private readonly tokensOf: number[][]
  private readonly byPrint = new Map<number, number[]>()
  private readonly all: number[]

  constructor(found: readonly unknown[], wanted: readonly unknown[]) {
    this.tokensOf = wanted.map((item) => this.learn(item, this.root, [], 0))
    this.all = [...found.keys()]
    for (let at = found.length - 1; at >= 0; at--) {
      const tokens = this.read(found[at], this.root, [])
      for (const token of tokens) this.holders[token]?.push(at)
      const print = printOf(tokens)
      const alike = this.byPrint.get(print)
      if (alike) alike.push(at)
      else this.byPrint.set(print, [at])
    }
  }

  /** Those with the same tokens, the first one last. The caller removes the ones that it takes. */
  likely(wanted: number): number[] | undefined {
    return this.byPrint.get(printOf(this.tokensOf[wanted] as number[]))
  }

  possible(wanted: number): readonly number[] {
    return this.sharing(wanted)[0] as number[]
  }

  /** For each token the items that have it, the rarest first; and then all items. */
  sharing(wanted: number): (readonly number[])[] {
    const lists = (this.tokensOf[wanted] as number[]).map(
      (token) => this.holders[token] as number[],
    )
    return [...lists.sort((a, b) => a.length - b.length), this.all]
  }

  private learn(value: unknown, at: Branch, tokens: number[], depth: number): number[] {
    if (depth > DEEPEST || value === undefined) return tokens
    if (value instanceof Pattern) return this.learn(value.outline(), at, tokens, depth + 1)
    if (Array.isArray(value)) {
      for (const item of value) this.learn(item, (at.items ??= branch()), tokens, depth + 1)
    } else if (!isObject(value) || types.isDate(value)) {
      const key = tokenKey(value)
      if (!at.tokens.has(key)) at.tokens.set(key, this.holders.push([]) - 1)
      tokens.push(at.tokens.get(key) as number)
    } else if (isRecord(value) && !isPattern(value)) {
      for (const name of Object.keys(value)) {
        if (!at.fields.has(name)) at.fields.set(name, branch())
        this.learn(value[name], at.fields.get(name) as Branch, tokens, depth + 1)
      }
    }
    return tokens
  }

  private read(value: unknown, at: Branch, tokens: number[]): number[] {
    const token = at.tokens.get(tokenKey(value))
    if (token !== undefined) tokens.push(token)
    if (!isObject(value)) return tokens
    if (at.items && isList(value)) for (const item of value) this.read(item, at.items, tokens)
    const lookup = at.fields.size > 0 && isMapLike(value) ? value : undefined
    for (const [name, below] of at.fields) {
      try {
        this.read(lookup ? lookup.get(name) : value[name], below, tokens)
      } catch {
        // The comparison itself tells of a getter that throws.
      }
    }
    return tokens
  }
}

function tokenKey(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'object' && types.isDate(value) ? value.getTime() : value
}

/** The same for the same tokens, in whatever order. */
function printOf(tokens: readonly number[]): number {
  let print = 0
  for (const token of tokens) {
    const mixed = Math.imul(token + 1, 0x9e3779b1)
    print = (print + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0
  }
  return print >> 2
}
