import { inspect } from 'node:util'
import { isObject } from '../../values/kinds'
import { hasHiddenState, readVisibleState } from '../../values/visible-state'

/** Rows with equal keys get the same identity. A row that lacks a part of its key gets none. */
export function identify(parts: readonly unknown[]): unknown {
  if (parts.includes(undefined)) return undefined
  const [first] = parts
  const isPlain =
    typeof first === 'string' ? first.charCodeAt(0) !== 0 : !isObject(first) && !Number.isNaN(first)
  return parts.length === 1 && isPlain ? first : `\0${parts.map(spell).join('\0')}`
}

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true }

function spell(value: unknown): string {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string'
    ? JSON.stringify(value)
    : inspect([value, shownBy(value)], IN_FULL)
}

function shownBy(value: unknown): unknown {
  return isObject(value) && hasHiddenState(value)
    ? [...readVisibleState(value).values()].filter((one) => !isObject(one))
    : undefined
}

export function hashOfKey(id: unknown): number {
  let hash = 0x811c9dc5
  if (typeof id === 'number' && (id | 0) === id) hash ^= id
  else {
    const text = String(id)
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return hash ^ (hash >>> 16)
}

/**
 * Finds rows by key. It holds numbers alone, outside the heap, and no key: a Map of ten million
 * keys would take a gigabyte. A row whose hash fits is asked for its key again.
 */
export class KeyTable {
  size = 0
  /** For each row, in the order of their adding. */
  places = new Uint32Array(16)
  /** Pairs of a hash and a row's number, from 1. */
  private slots = new Int32Array(64)

  constructor(private readonly keyAt: (place: number) => unknown) {}

  /** The number of the row, or -1. The last row that `keyAt` was asked about is that row. */
  find(id: unknown): number {
    return (this.slots[this.slotOf(id, hashOfKey(id)) + 1] as number) - 1
  }

  /** False if the key is taken. */
  add(id: unknown, place: number): boolean {
    if (this.size === this.places.length) this.grow()
    const hash = hashOfKey(id)
    const slot = this.slotOf(id, hash)
    if (this.slots[slot + 1] !== 0) return false
    this.places[this.size++] = place
    this.slots[slot] = hash
    this.slots[slot + 1] = this.size
    return true
  }

  private slotOf(id: unknown, hash: number): number {
    const { slots } = this
    const mask = slots.length - 1
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const number = slots[slot + 1] as number
      if (
        number === 0 ||
        (slots[slot] === hash && this.keyAt(this.places[number - 1] as number) === id)
      )
        return slot
    } /* c8 ignore next -- the loop has no end */
  }

  private grow(): void {
    const { places, slots: old } = this
    this.places = new Uint32Array(places.length * 2)
    this.places.set(places)
    const slots = (this.slots = new Int32Array(old.length * 2))
    const mask = slots.length - 1
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let slot = ((old[from] as number) << 1) & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = old[from] as number
      slots[slot + 1] = old[from + 1] as number
    }
  }
}
