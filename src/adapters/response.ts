// Reads the responses of fetch and of Playwright. Both kinds have the same fields in a path.
import { jsonInText } from '../data/json-in-text'
import { isJsonType } from '../data/media-type'
import { parseJson } from '../data/parse-json'
import { ownValueOf } from '../values/kinds'
import { textOf } from '../values/text'
import { type Adapter, hasMethods } from './adapter'

interface Header {
  readonly name: string
  readonly value: string
}

/** This is an `APIResponse` from `request`, or the `Response` of a page. */
interface PlaywrightResponse {
  status(): number
  ok(): boolean
  url(): string
  headersArray(): Header[] | Promise<Header[]>
  body(): Promise<Uint8Array>
}

interface Content {
  readonly bytes: Uint8Array
  readonly type: string
  /** True if the bytes are known to be UTF-8, whatever the content type says. */
  readonly isUtf8?: boolean
}

const CHARSET = /;\s*charset\s*=\s*"?([^\s";]+)/i

/** Finds a header in any case, like `Headers`. That class refuses some names that a browser reports. */
class HeaderMap extends Map<string, string> {
  override has(name: string): boolean {
    return super.has(String(name).toLowerCase())
  }

  override get(name: string): string | undefined {
    return super.get(String(name).toLowerCase())
  }
}

/**
 * A body can be read only once, so we read a clone. The clone is kept as long as the response: some
 * versions of Node cancel the body of the original when its clone is garbage-collected.
 */
const clones = new WeakMap<Response, { clone: Response; bytes: Promise<ArrayBuffer> }>()

async function contentOfFetch(response: Response): Promise<Content> {
  let read = clones.get(response)
  if (!read) {
    if (response.bodyUsed || response.body?.locked) {
      throw new Error(
        'other code has already read the body. Keep what it read, or let it read response.clone()',
      )
    }
    const clone = response.clone()
    read = { clone, bytes: clone.arrayBuffer() }
    clones.set(response, read)
  }
  return { bytes: Buffer.from(await read.bytes), type: response.headers.get('content-type') ?? '' }
}

async function headersOfPlaywright(response: PlaywrightResponse): Promise<HeaderMap> {
  const headers = new HeaderMap()
  // For the response of a page, `headers()` would leave out the cookies.
  for (const { name, value } of await response.headersArray()) {
    const earlier = headers.get(name)
    headers.set(name.toLowerCase(), earlier === undefined ? value : `${earlier}, ${value}`)
  }
  return headers
}

async function contentOfPlaywright(response: PlaywrightResponse): Promise<Content> {
  const headers = await headersOfPlaywright(response)
  const bytes = await response.body()
  // Chromium has already decoded the text of a page's response, and gives it to us as UTF-8.
  const isUtf8 = hasMethods(response, 'frame') && textOf(bytes) !== undefined
  return { bytes, type: headers.get('content-type') ?? '', isUtf8 }
}

function decode({ bytes, type, isUtf8 }: Content): string {
  const charset = (isUtf8 ? undefined : CHARSET.exec(type)?.[1]) ?? 'utf-8'
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes)
  } catch {
    throw new Error(`the body is not text in the encoding ${charset}`)
  }
}

/** Returns the parsed JSON, or else the text, or else the bytes. */
export function parseBody(content: Content): unknown {
  if (isJsonType(content.type) && content.bytes.length > 0) {
    const text = decode(content)
    try {
      return parseJson(text)
    } catch {
      // The parser's message quotes the body, which may hold a secret.
      throw new Error('the content type is JSON, but the body is not valid JSON')
    }
  }
  const text = textOfBody(content)
  return text === undefined ? content.bytes : (jsonInText(text) ?? text)
}

/** Returns undefined if the body is not text. */
export function textOfBody(content: Content): string | undefined {
  try {
    return decode(content)
  } catch {
    return undefined
  }
}

export const FETCH_RESPONSE: Adapter<Response> = {
  recognises(value) {
    if (!hasMethods(value, 'clone', 'arrayBuffer', 'text') || !('status' in value)) return false
    // The body must be a web stream. With a Node stream, as in node-fetch, reading a clone can hang.
    const { body } = value as Response
    return body === null || hasMethods(Object(body) as object, 'getReader')
  },
  fields: {
    status: (response) => response.status,
    ok: (response) => response.ok,
    url: (response) => response.url,
    headers: (response) => response.headers,
    text: unlessReplaced('text', async (response) => decode(await contentOfFetch(response))),
    body: async (response) => parseBody(await contentOfFetch(response)),
  },
}

export const PLAYWRIGHT_RESPONSE: Adapter<PlaywrightResponse> = {
  recognises: (value) => hasMethods(value, 'headersArray', 'statusText', 'json'),
  fields: {
    status: unlessReplaced('status', (response) => response.status()),
    ok: unlessReplaced('ok', (response) => response.ok()),
    url: unlessReplaced('url', (response) => response.url()),
    headers: unlessReplaced('headers', headersOfPlaywright),
    text: unlessReplaced('text', async (response) => decode(await contentOfPlaywright(response))),
    body: unlessReplaced('body', async (response) =>
      parseBody(await contentOfPlaywright(response)),
    ),
  },
}

/** A step may have replaced a method with its result, as in `response.body = await response.json()`. */
function unlessReplaced<Owner extends object>(
  name: string,
  read: (response: Owner) => unknown,
): (response: Owner) => unknown {
  return (response) => {
    const own = ownValueOf(response, name)
    return own === undefined || typeof own === 'function' ? read(response) : own
  }
}

/** Returns true for a response of fetch or Playwright. `readMember` reads its fields. */
export function isResponse(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return FETCH_RESPONSE.recognises(value) || PLAYWRIGHT_RESPONSE.recognises(value)
}

/** A response never has the fields of its body, so it proves nothing that one of them is missing. */
export function explainMissingField(owner: unknown, key: string | number): string | undefined {
  const isKnown =
    !isResponse(owner) || Object.hasOwn(FETCH_RESPONSE.fields, key) || key in (owner as object)
  return isKnown ? undefined : `a response has no field ${key}, so read its body`
}
