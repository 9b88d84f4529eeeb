import { inspect } from 'node:util'
import { isObject } from '../../values/kinds'
import { hasHiddenState, readVisibleState } from '../../values/visible-state'

/**
 * Turns the parts of a key into one value, so that equal keys can be compared with `===`. Returns
 * undefined if a part is missing. A key of one primitive is usually its own id. Any other key is
 * serialised to text that starts with `\0`, so the two kinds of id cannot collide.
 */
export function idOfKey(parts: readonly unknown[]): unknown {
  if (parts.includes(undefined)) return undefined
  const [first] = parts
  const isPlain =
    typeof first === 'string' ? first.charCodeAt(0) !== 0 : !isObject(first) && !Number.isNaN(first)
  return parts.length === 1 && isPlain ? first : `\0${parts.map(serialise).join('\0')}`
}

const INSPECT_OPTIONS = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true }

function serialise(value: unknown): string {
  if (typeof value === 'number') return String(value)
  if (typeof value === 'string') return JSON.stringify(value)
  // `inspect` cannot see private fields, so we add the primitive values that the object exposes.
  const visibleState =
    isObject(value) && hasHiddenState(value)
      ? [...readVisibleState(value).values()].filter((member) => !isObject(member))
      : undefined
  return inspect([value, visibleState], INSPECT_OPTIONS)
}

/** Returns a 32-bit hash. It uses FNV-1a for text, and then the final mix of MurmurHash3. */
export function hashOfKey(id: unknown): number {
  let hash = 0x811c9dc5
  if (typeof id === 'number' && (id | 0) === id) hash ^= id
  else {
    const text = String(id)
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return hash ^ (hash >>> 16)
}

/**
 * This hash table finds rows by key, with linear probing. A Map of ten million keys would take a
 * gigabyte, so the table stores no keys. It stores only numbers, in typed arrays outside the heap.
 * When a hash matches, it calls `readIdAt` to read the key from the row again.
 */
export class KeyTable {
  size = 0
  /** This holds the `RowReader.place` of each row, in the order in which the rows were added. */
  places = new Uint32Array(16)
  /** A slot is two numbers: a hash, and a row number from 1. Row number 0 marks an empty slot. */
  private slots = new Int32Array(64)

  constructor(private readonly readIdAt: (place: number) => unknown) {}

  /** Returns the row's index, or -1. If the row is found, the last `readIdAt` call was for it. */
  find(id: unknown): number {
    return (this.slots[this.slotOf(id, hashOfKey(id)) + 1] as number) - 1
  }

  /** Adds a row and returns true. Returns false if another row already has this key. */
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

  /** Returns the slot that has this key, or the empty slot where it belongs. */
  private slotOf(id: unknown, hash: number): number {
    const { slots, places } = this
    const mask = slots.length - 1
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const rowNumber = slots[slot + 1] as number
      if (rowNumber === 0) return slot
      if (slots[slot] === hash && this.readIdAt(places[rowNumber - 1] as number) === id) return slot
    } /* c8 ignore next -- the loop ends only by returning */
  }

  private grow(): void {
    const { places: oldPlaces, slots: oldSlots } = this
    this.places = new Uint32Array(oldPlaces.length * 2)
    this.places.set(oldPlaces)
    const slots = new Int32Array(oldSlots.length * 2)
    this.slots = slots
    const mask = slots.length - 1
    for (let oldSlot = 0; oldSlot < oldSlots.length; oldSlot += 2) {
      if (oldSlots[oldSlot + 1] === 0) continue
      let slot = ((oldSlots[oldSlot] as number) << 1) & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = oldSlots[oldSlot] as number
      slots[slot + 1] = oldSlots[oldSlot + 1] as number
    }
  }
}
