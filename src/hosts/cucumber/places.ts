// Describes scenarios and steps for failure messages: their names, files, lines and tables. A
// pickle is Cucumber's compiled form of one scenario, or of one example row of an outline.

import path from 'node:path'
import type { ITestStepHookParameter } from '@cucumber/cucumber'
import { formatExample, TwinCounter } from '../../baseline/twins'
import { plainSource, type StepSource } from '../../collector/step'
import type { Frame, ScenarioInfo, StepInfo } from '../../format/failure'
import type { Table } from '../../format/mask/gherkin'
import { sourceLine } from '../../format/source-line'
import { oneLine } from '../../format/text'

export type Pickle = ITestStepHookParameter['pickle']
export type PickleStep = ITestStepHookParameter['pickleStep']
export type GherkinDocument = ITestStepHookParameter['gherkinDocument']

/** The fields that we read of a scenario, a step or a table row in the Gherkin syntax tree. */
interface GherkinNode {
  readonly location: { readonly line: number }
  readonly id?: string
  readonly name?: string
  readonly keyword?: string
  readonly dataTable?: { readonly rows: readonly GherkinNode[] }
  readonly cells?: readonly { readonly value: string }[]
  readonly examples?: readonly {
    readonly tableHeader?: GherkinNode
    readonly tableBody: readonly GherkinNode[]
  }[]
}

const nodeCache = new WeakMap<GherkinDocument, Map<string, GherkinNode>>()

/** Finds a node by its id. A pickle has the ids of its nodes, but not their lines or keywords. */
function findNode(document: GherkinDocument, id: string | undefined): GherkinNode {
  return nodesOf(document).get(id as string) ?? { location: { line: 0 } }
}

function nodesOf(document: GherkinDocument): Map<string, GherkinNode> {
  const cached = nodeCache.get(document)
  if (cached) return cached
  const nodes = new Map<string, GherkinNode>()
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    if ('id' in value) nodes.set(value.id as string, value as unknown as GherkinNode)
    for (const member of Object.values(value)) visit(member)
  }
  visit(document)
  nodeCache.set(document, nodes)
  return nodes
}

function fileOf(uri: string): string {
  return oneLine(uri.replaceAll('\\', '/'))
}

export function describePickle(
  document: GherkinDocument,
  pickle: Pickle,
  redact: readonly string[],
): Omit<ScenarioInfo, 'attempt'> {
  const example = formatExample(examplesOfPickle(document, pickle), redact)
  const twin = twinNumbersOf(document, redact).get(pickle.astNodeIds.at(-1)) ?? 1
  return {
    name: pickle.name,
    feature: oneLine(document.feature?.name ?? ''),
    file: fileOf(pickle.uri),
    line: findNode(document, pickle.astNodeIds.at(-1)).location.line,
    ...(example && { example }),
    ...(twin > 1 && { twin }),
  }
}

/* c8 ignore next 3 -- npm run test:hosts */
export function locationOfPickle(document: GherkinDocument, { uri, astNodeIds }: Pickle): string {
  return `${fileOf(uri)}:${findNode(document, astNodeIds.at(-1)).location.line}`
}

const twinCache = new WeakMap<GherkinDocument, Map<string | undefined, number>>()

/**
 * Returns the `twin` number of each scenario and example row, by node id. Twins are scenarios in
 * one file with the same name and the same example. The first has number 1, the second 2.
 */
function twinNumbersOf(
  document: GherkinDocument,
  redact: readonly string[],
): Map<string | undefined, number> {
  const cached = twinCache.get(document)
  if (cached) return cached
  const numbers = new Map<string | undefined, number>()
  twinCache.set(document, numbers)
  const counter = new TwinCounter(redact)
  for (const { id, name = '', examples } of nodesOf(document).values()) {
    if (examples?.length === 0) numbers.set(id, counter.next(name, []))
    for (const { tableHeader, tableBody } of examples ?? []) {
      for (const row of tableBody) {
        numbers.set(row.id, counter.next(name, [tableHeader, row].map(cellsOf)))
      }
    }
  }
  return numbers
}

const cellsOf = (row: GherkinNode | undefined): string[] =>
  row?.cells?.map(({ value }) => value) ?? []

export function examplesOfPickle(document: GherkinDocument, { astNodeIds }: Pickle): Table {
  const [outline, row] = astNodeIds.map((id) => findNode(document, id))
  const table = row && outline?.examples?.find(({ tableBody }) => tableBody.includes(row))
  return table ? [table.tableHeader, row].map(cellsOf) : []
}

export class PickleStepSource implements StepSource {
  readonly frameName = '<step>'
  private info: Required<Omit<StepInfo, 'repeat'>> | undefined

  constructor(
    private readonly document: GherkinDocument,
    private readonly pickle: Pickle,
    private readonly step: PickleStep,
    private readonly cwd: string,
  ) {}

  private get node(): GherkinNode {
    return findNode(this.document, this.step.astNodeIds[0])
  }

  describe(): Required<Omit<StepInfo, 'repeat'>> {
    this.info ??= {
      text: `${this.node.keyword ?? ''}${this.step.text}`,
      file: fileOf(this.pickle.uri),
      line: this.node.location.line,
    }
    return this.info
  }

  table(): Table | undefined {
    return this.step.argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value))
  }

  docString(): string | undefined {
    return this.step.argument?.docString?.content
  }

  frame(tableRow?: number): Frame {
    const row = tableRow === undefined ? undefined : this.node.dataTable?.rows[tableRow]
    const { line } = (row ?? this.node).location
    const source = sourceLine(path.resolve(this.cwd, this.pickle.uri), line).replace(/ {2,}/g, ' ')
    return { file: this.describe().file, line, name: this.frameName, source }
  }
}

export function hookSource(text: string, uri?: string, line?: number): StepSource {
  return plainSource(text, uri && fileOf(uri), line)
}
