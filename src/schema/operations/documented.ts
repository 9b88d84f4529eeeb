// Reads what an operation documents: its statuses, and the content and headers of each.
// The differences between Swagger 2.0 and OpenAPI 3 end here.
import { isJsonType, scoreOfMatch } from '../../data/media-type'
import type { Place } from '../documents'
import { childOf, followRefs } from '../references'
import { keysAt, type Operation } from './find-operation'
import { doubtsOfKeys } from './ignored-keys'

export interface DocumentedContent {
  /** A media type or a range of them, such as `application/json` or `image/*`. */
  readonly type: string
  readonly schema?: Place
}

export interface DocumentedHeader {
  readonly name: string
  readonly isRequired: boolean
  readonly schema?: Place
  /** True if the header holds JSON. */
  readonly isJson: boolean
  /** Separates the items of a list. */
  readonly separator: string
}

export interface DocumentedResponse {
  /** The status as the description has it, such as `200`, `4XX` or `default`. */
  readonly status: string
  /** It is empty if the response has no body. */
  readonly contents: readonly DocumentedContent[]
  readonly headers: readonly DocumentedHeader[]
  /** These name the rules that are ignored, because they are misspelled or in the wrong place. */
  readonly doubts: readonly string[]
}

const SEPARATORS: Partial<Record<string, string>> = { ssv: ' ', tsv: '\t', pipes: '|' }

export function documentedStatuses({ place }: Operation): string[] {
  return keysAt(childOf(place, 'responses')).filter((key) => !key.startsWith('x-'))
}

/** The exact status comes first, then its range, and then `default`. */
export function documentedResponse(
  operation: Operation,
  actualStatus: number,
): DocumentedResponse | undefined {
  const statuses = documentedStatuses(operation)
  const [status] = [String(actualStatus), `${Math.floor(actualStatus / 100)}xx`, 'default'].flatMap(
    (wanted) => statuses.filter((key) => key.toLowerCase() === wanted),
  )
  if (status === undefined) return undefined
  const response = followRefs(childOf(operation.place, 'responses', status) as Place)
  const contents = operation.isSwagger
    ? contentsOfSwagger(operation, response)
    : contentsOf(response)
  const headers = keysAt(childOf(response, 'headers'))
    // OpenAPI says to ignore a header of this name, because `content` describes it.
    .filter((name) => name.toLowerCase() !== 'content-type')
    .map((name) => headerOf(name, childOf(response, 'headers', name) as Place, operation))
  return { status, contents, headers, doubts: doubtsOf(response, operation) }
}

function doubtsOf(response: Place, { isSwagger }: Operation): string[] {
  if (isSwagger) return doubtsOfKeys(response, 'swaggerResponse')
  const partsOf = (key: string): Place[] =>
    keysAt(childOf(response, key)).map((name) => childOf(response, key, name) as Place)
  return [
    ...doubtsOfKeys(response, 'response'),
    ...partsOf('headers').flatMap((header) => doubtsOfKeys(header, 'header')),
    ...partsOf('content').flatMap((content) => doubtsOfKeys(content, 'content')),
  ]
}

function contentsOf(owner: Place): DocumentedContent[] {
  return keysAt(childOf(owner, 'content')).map((type) => ({
    type,
    schema: childOf(owner, 'content', type, 'schema'),
  }))
}

function contentsOfSwagger({ place, root }: Operation, response: Place): DocumentedContent[] {
  const schema = childOf(response, 'schema')
  if (!schema) return []
  const produces = [(childOf(place, 'produces') ?? childOf(root, 'produces'))?.value ?? []].flat()
  return (produces.length > 0 ? produces : ['*/*']).map((type) => ({ type: String(type), schema }))
}

function headerOf(name: string, header: Place, { isSwagger }: Operation): DocumentedHeader {
  const [content] = contentsOf(header)
  return {
    name: name.toLowerCase(),
    isRequired: childOf(header, 'required')?.value === true,
    schema: isSwagger ? header : (content?.schema ?? childOf(header, 'schema')),
    isJson: isJsonType(content?.type ?? ''),
    separator: SEPARATORS[String(childOf(header, 'collectionFormat')?.value)] ?? ',',
  }
}

/** Returns the content that describes a content type most exactly. */
export function contentFor(
  contents: readonly DocumentedContent[],
  contentType: string,
): DocumentedContent | undefined {
  let best: { content: DocumentedContent; score: number } | undefined
  for (const content of contents) {
    const score = scoreOfMatch(content.type, contentType)
    if (score > (best?.score ?? 0)) best = { content, score }
  }
  return best?.content
}
