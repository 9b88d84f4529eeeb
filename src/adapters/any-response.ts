// Reads the status, the headers and the body of a response in one form, whichever client made it.
import { types } from 'node:util'
import { isJsonType } from '../data/media-type'
import type { AnyResponse, Body } from '../schema/operations/check-response'
import { type Fields, isObject, isPlainObject } from '../values/kinds'
import { hasMethods } from './adapter'
import { readMember } from './read-member'
import { isResponse, parseBody, textOfBody } from './response'

const NO_BODY: Body = { kind: 'none' }

/** Returns undefined if the value is not a response. */
export async function readResponse(response: unknown): Promise<AnyResponse | undefined> {
  if (!isObject(response)) return undefined
  const status = await readMember(response, 'status')
  const givenHeaders = await readMember(response, 'headers')
  if (!Number.isInteger(status) || !isObject(givenHeaders)) return undefined
  const headers = headersOf(givenHeaders)
  const type = headers.get('content-type') ?? ''
  const readBody = async (): Promise<Body> => {
    const hasNone = status === 204 || status === 304 || headers.get('content-length') === '0'
    // The response of a page throws if it is asked for a body that it does not have.
    if (isResponse(response)) return hasNone ? NO_BODY : bodyThroughAdapter(response, type)
    if ('statusType' in response && 'header' in response) return bodyOfSupertest(response, type)
    if ('data' in response && !('body' in response)) return bodyOfAxios(response, headers, type)
    // Some clients give `{}` for a body that is not there.
    return hasNone && isEmptyObject(response.body) ? NO_BODY : bodyOf(response.body, type)
  }
  return { status: status as number, headers, readBody }
}

function headersOf(given: object): Map<string, string> {
  const entries =
    Symbol.iterator in given ? [...(given as Iterable<[unknown, unknown]>)] : Object.entries(given)
  const headers = new Map<string, string>()
  for (const entry of entries) {
    // Playwright's `headersArray()` gives objects, where other lists of headers have pairs.
    const [key, value] = (Array.isArray(entry) ? entry : Object.values(Object(entry))) as unknown[]
    if (value === undefined || value === null) continue
    const name = String(key).toLowerCase()
    headers.set(name, [headers.get(name) ?? [], value].flat().join(', '))
  }
  return headers
}

async function bodyThroughAdapter(response: object, type: string): Promise<Body> {
  const value = await readMember(response, 'body')
  if (types.isUint8Array(value)) return bodyOf(value, type)
  // An empty text is either no body at all, or the JSON `""`.
  if (isJsonType(type) && value !== '') return { kind: 'json', value }
  return bodyOf(await readMember(response, 'text'), type)
}

/** Supertest sets `body` to `{}` if there is none or it is not JSON, so `text` is more reliable. */
function bodyOfSupertest({ text, body }: Fields, type: string): Body {
  if (typeof text === 'string') return bodyOf(text, type)
  if (isEmptyObject(body)) {
    throw new Error('supertest did not keep the body. Add .buffer(true) to the request')
  }
  return bodyOf(body, type)
}

function isEmptyObject(value: unknown): boolean {
  return isPlainObject(value) && Object.keys(value).length === 0
}

/**
 * Axios tries to parse every body as JSON, and keeps the text if it cannot. So text in `data` is
 * either a parsed JSON string or the body as it was sent. Its length tells which.
 */
function bodyOfAxios(
  { data, config }: Fields,
  headers: ReadonlyMap<string, string>,
  type: string,
): Body {
  const wantsText = isObject(config) && config.responseType === 'text'
  if (typeof data !== 'string' || !isJsonType(type) || wantsText) return bodyOf(data, type)
  const length = Number(headers.get('content-length'))
  const textLength = Buffer.byteLength(data)
  if (length === textLength || (data === '' && Number.isNaN(length))) return bodyOf(data, type)
  if (length === Buffer.byteLength(JSON.stringify(data))) return { kind: 'json', value: data }
  const doubt = `axios does not show if the body was a JSON string or broken JSON. Request it with responseType: 'text'`
  return { kind: 'json', value: data, doubt }
}

/** Text and bytes are the body as it was sent. Any other value has already been parsed. */
function bodyOf(given: unknown, type: string): Body {
  if (given === undefined || (given === null && !isJsonType(type))) return NO_BODY
  const value = types.isAnyArrayBuffer(given) ? new Uint8Array(given) : given
  if (typeof value === 'string' || types.isUint8Array(value)) {
    if (value.length === 0) return NO_BODY
    const isUtf8 = typeof value === 'string'
    const content = { bytes: isUtf8 ? Buffer.from(value) : value, type, isUtf8 }
    if (isJsonType(type)) return { kind: 'json', value: parseBody(content) }
    const text = textOfBody(content)
    return text === undefined
      ? { kind: 'bytes', value: content.bytes }
      : { kind: 'text', value: text }
  }
  const isUnread = (name: string): boolean => hasMethods(Object(value) as object, name)
  if (typeof value === 'function' || ['pipe', 'getReader', 'stream', 'then'].some(isUnread)) {
    throw new Error('the body is a stream, or has not been read yet. Keep its text or its data')
  }
  return isJsonType(type) ? { kind: 'json', value } : { kind: 'text', value: JSON.stringify(value) }
}
