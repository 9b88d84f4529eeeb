import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../data/input-error'
import { type Fields, isObject } from '../values/kinds'
import { DEFAULT_DIALECT, type Dialect, dialectOf } from './dialect'
import { readDocument, stampOf } from './read-document'

export const NO_NETWORK =
  'a schema is never fetched from the network. Save it as a file, and give the path of that file.'

/** A whole file, or a schema with a `$id` of its own. A `$ref` inside it is relative to it. */
export interface Resource {
  readonly root: Place
  readonly url: string
  readonly dialect: Dialect
}

/** A part of a document, such as one schema. Its value is shared, and must never be changed. */
export class Place {
  readonly resource: Resource

  constructor(
    readonly value: unknown,
    readonly document: SchemaDocument,
    readonly parent?: Place,
    readonly key = '',
  ) {
    this.resource = parent && !this.idIn(parent.resource.dialect) ? parent.resource : this.start()
  }

  /** This is the place within its file, such as `#/components/schemas/Order`. */
  get pointer(): string {
    return this.parent ? `${this.parent.pointer}/${escapeKey(this.key)}` : '#'
  }

  /** These are the members of the value. It has none unless it is an object or a list. */
  get fields(): Fields {
    return isObject(this.value) ? this.value : {}
  }

  has(key: string): boolean {
    return Object.hasOwn(this.fields, key)
  }

  /** Returns a member as it is written, without following any `$ref`. */
  at(key: string): Place {
    return new Place(this.has(key) ? this.fields[key] : undefined, this.document, this, key)
  }

  children(): Place[] {
    return Object.keys(this.fields).map((key) => this.at(key))
  }

  private idIn({ idKeyword, ignoresRefSiblings }: Dialect): string | undefined {
    const id = this.fields[idKeyword] ?? (this.parent ? undefined : this.fields.id)
    if (typeof id !== 'string' || id.startsWith('#')) return undefined
    return ignoresRefSiblings && this.parent && this.has('$ref') ? undefined : id
  }

  private start(): Resource {
    const outer = this.parent?.resource ?? this.document
    const dialect = dialectOf(this.value, outer.dialect)
    const id = this.idIn(this.parent ? outer.dialect : dialect) ?? ''
    return { root: this, url: resolveUrl(id, outer.url) ?? outer.url, dialect }
  }
}

/** One file. It belongs to the file that a step names, and inherits that file's dialect. */
export class SchemaDocument {
  readonly url: string
  readonly root: Place
  readonly stamp: string

  constructor(
    readonly file: string,
    readonly dialect: Dialect,
    /** Holds the file that the step names and the files that were reached from it, by path. */
    readonly family: Map<string, SchemaDocument>,
  ) {
    const { value, stamp } = readDocument(file)
    this.url = pathToFileURL(file).href
    this.stamp = stamp
    this.root = new Place(value, this)
    family.set(file, this)
  }

  /** The file that the step names. */
  get main(): SchemaDocument {
    return this.family.values().next().value as SchemaDocument
  }

  open(file: string): SchemaDocument {
    const { family, main } = this
    return family.get(file) ?? new SchemaDocument(file, main.root.resource.dialect, family)
  }
}

const opened = new Map<string, SchemaDocument>()

/** Returns the root of a JSON or YAML file. What we know of it is kept until a file changes. */
export function openDocument(file: string, cwd: string): Place {
  if (/^https?:/i.test(file)) throw new InputError(NO_NETWORK)
  const absolute = path.resolve(cwd, file)
  let document = opened.get(absolute)
  if (!document || [...document.family.values()].some((one) => one.stamp !== stampOf(one.file))) {
    document = new SchemaDocument(absolute, DEFAULT_DIALECT, new Map())
    opened.set(absolute, document)
  }
  return document.root
}

/** Resolves an address against a base, and drops its fragment. */
export function resolveUrl(address: string, base: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href.replace(/#.*/s, '') : undefined
}

export function escapeKey(key: string): string {
  return key.replaceAll('~', '~0').replaceAll('/', '~1')
}

/** Returns the value that is kept for a key, and makes it first if there is none. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = cache.get(key)
  if (value === undefined) {
    value = make()
    cache.set(key, value)
  }
  return value
}
