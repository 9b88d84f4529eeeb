// Checks a response against an operation: first the status, then the content type, the headers and
// the body.
import { formatNames } from '../../data/input-error'
import { isJsonType } from '../../data/media-type'
import { parseJson } from '../../data/parse-json'
import type { Place } from '../documents'
import { schemaAt } from '../load-schema'
import {
  contentFor,
  type DocumentedContent,
  type DocumentedHeader,
  type DocumentedResponse,
  documentedResponse,
  documentedStatuses,
} from './documented'
import type { Operation } from './find-operation'
import { acceptsAnyBytes, typesOf, valuesOfBody, valuesOfHeader } from './typed-text'

/** `json` is for a JSON content type only. Any other body is `text`, or `bytes` if it is not text. */
export type Body =
  | { readonly kind: 'none'; readonly value?: undefined }
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'json'; readonly value: unknown; readonly doubt?: string }

export interface AnyResponse {
  readonly status: number
  /** The names are in lower case. */
  readonly headers: ReadonlyMap<string, string>
  /** It rejects with the reason if the body cannot be read, or is broken JSON. */
  readBody(): Promise<Body>
}

export interface Problem {
  /** The path starts at the response, as in `['body', 'total']`. */
  readonly path: readonly string[]
  readonly message: string
  /**
   * A `violation` breaks a rule for a header or the body. `other` means that this is another kind of
   * response altogether, such as one with an undocumented status.
   */
  readonly kind: 'violation' | 'other' | 'unreadable' | 'doubt'
}

export interface ResponseReport {
  readonly problems: readonly Problem[]
  /** The body, if it was read. */
  readonly body?: unknown
}

const CONTENT_TYPE = ['headers', 'content-type']
const BODY = ['body']

export async function checkResponse(
  response: AnyResponse,
  operation: Operation,
): Promise<ResponseReport> {
  const documented = documentedResponse(operation, response.status)
  if (!documented) {
    const statuses = formatNames(documentedStatuses(operation))
    const message = `the operation documents ${statuses ? `only ${statuses}` : 'no status'}`
    return { problems: [{ path: ['status'], message, kind: 'other' }] }
  }
  const { problems, body } = await checkContent(response, documented, operation.method)
  const ofHeaders = documented.headers.flatMap((header) =>
    checkHeader(response.headers.get(header.name), header),
  )
  const isOfType = problems[0]?.path === CONTENT_TYPE
  const found = isOfType ? [...problems, ...ofHeaders] : [...ofHeaders, ...problems]
  const doubts = documented.doubts.map((message): Problem => ({
    path: ['status'],
    message,
    kind: 'doubt',
  }))
  return { problems: [...found, ...doubts], body }
}

async function checkContent(
  response: AnyResponse,
  { status, contents }: DocumentedResponse,
  method: string,
): Promise<ResponseReport> {
  const type = response.headers.get('content-type') ?? ''
  // HTTP allows no body here, whatever the description says.
  const hasNoBody = method === 'HEAD' || status === '204' || status === '304'
  if (hasNoBody && contents.length > 0 && type === '') return { problems: [] }
  const content = contentFor(contents, type)
  if (!content && contents.length > 0) {
    const types = formatNames(contents.map((one) => one.type))
    const message = `the response "${status}" documents only ${types}`
    return { problems: [{ path: CONTENT_TYPE, message, kind: 'other' }] }
  }
  if (method === 'HEAD' || (content && hasNoBody)) return { problems: [] }
  if (content && !isJsonType(type) && (!content.schema || acceptsAnyBytes(content.schema))) {
    return { problems: [] }
  }
  // A stream of events may never end, so we do not read it.
  if (/^text\/event-stream/i.test(type)) {
    return { problems: [content ? notChecked(type) : undocumentedBody(status)] }
  }
  let body: Body
  try {
    body = await response.readBody()
  } catch (error) {
    return { problems: [{ path: BODY, message: (error as Error).message, kind: 'unreadable' }] }
  }
  if (content) return checkBody(body, content, type)
  return { problems: body.kind === 'none' ? [] : [undocumentedBody(status)], body: body.value }
}

function undocumentedBody(status: string): Problem {
  return { path: BODY, message: `the response "${status}" documents no body`, kind: 'other' }
}

function notChecked(type: string): Problem {
  const message = `a body of the type ${type} is not checked against its schema`
  return { path: CONTENT_TYPE, message, kind: 'doubt' }
}

function checkBody(body: Body, content: DocumentedContent, type: string): ResponseReport {
  const { schema } = content
  const report = (...problems: Problem[]): ResponseReport => ({ problems, body: body.value })
  if (body.kind === 'none' && (isJsonType(type) || !typesOf(schema).has('string'))) {
    return report({ path: BODY, message: 'the operation documents a body', kind: 'other' })
  }
  if (!schema || acceptsAnyBytes(schema)) return report()
  if (body.kind === 'json') {
    const { problems } = validate([body.value], schema, BODY)
    if (!body.doubt || problems.length > 0) return { problems, body: body.value }
    return report({ path: BODY, message: body.doubt, kind: 'doubt' })
  }
  const values = body.kind === 'bytes' ? [body.value] : valuesOfBody(body.value ?? '', schema)
  const { problems, value } = validate(values, schema, BODY)
  // A schema may describe the data in XML or CSV, but we cannot parse those. A range such as `*/*`
  // does not excuse a body, or an error page would pass where JSON was meant.
  const isOtherFormat =
    /[/+]xml\b/i.test(type) || !(content.type.includes('*') || /^text\/(plain|html)/i.test(type))
  const isUnparsed = value === body.value && problems.some(({ kind }) => kind === 'other')
  return isOtherFormat && isUnparsed ? report(notChecked(type)) : { problems, body: value }
}

function checkHeader(text: string | undefined, header: DocumentedHeader): Problem[] {
  const { name, schema, isRequired, isJson, separator } = header
  const path = ['headers', name]
  if (text === undefined) {
    return isRequired ? [{ path, message: 'the header is required', kind: 'violation' }] : []
  }
  if (!schema) return []
  const values = isJson ? jsonValuesOf(text) : valuesOfHeader(text, schema, separator)
  if (values.length === 0) return [{ path, message: 'must be JSON', kind: 'violation' }]
  // A failure shows the text of the header, so the place inside it goes into the message.
  return validate(values, schema, []).problems.map((problem) => ({
    path,
    message: [problem.path.join('.'), problem.message].filter(Boolean).join(': '),
    kind: problem.kind === 'doubt' ? 'doubt' : 'violation',
  }))
}

function jsonValuesOf(text: string): unknown[] {
  try {
    return [parseJson(text)]
  } catch {
    return []
  }
}

/** Reports on the first of the values that the schema accepts, or else on the first one. */
function validate(
  values: readonly unknown[],
  place: Place,
  start: readonly string[],
): { problems: Problem[]; value: unknown } {
  const schema = schemaAt(place, { isResponse: true })
  const results = values.map((value) => ({ value, ...schema.validate(value) }))
  const { value, violations, doubts } =
    results.find((result) => result.violations.length === 0) ?? (results[0] as (typeof results)[0])
  const problems = [
    ...violations.map(({ path, message, isWrongType }): Problem => {
      return { path: [...start, ...path], message, kind: isWrongType ? 'other' : 'violation' }
    }),
    ...doubts.map((message): Problem => ({ path: start, message, kind: 'doubt' })),
  ]
  return { problems, value }
}
