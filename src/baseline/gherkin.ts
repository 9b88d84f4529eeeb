// Lists the scenarios of a feature file. We use the Gherkin parser that came with the host, so it
// is not a dependency of ours, and it reads the file as the host does.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { formatExample } from './twins'

/** This is one scenario of a feature file, or one example of an outline. */
export interface WrittenScenario {
  /** Hosts name a scenario differently, so these are all the names that it can have in a log. */
  readonly names: readonly string[]
  readonly example: string
}

interface Row {
  readonly id: string
  readonly cells: readonly { readonly value: string }[]
}

/** This is a feature or a rule. */
interface Section {
  readonly name: string
  readonly children: readonly {
    readonly rule?: Section
    readonly scenario?: {
      readonly id: string
      readonly name: string
      readonly examples: readonly { tableHeader?: Row; tableBody: readonly Row[] }[]
    }
  }[]
}

interface Document {
  readonly feature?: Section
}

/** These are the parts of `@cucumber/gherkin` that we use. */
export interface Gherkin {
  readonly dialects: object
  readonly AstBuilder: new (newId: () => string) => object
  readonly GherkinClassicTokenMatcher: new (language: string) => object
  readonly GherkinInMarkdownTokenMatcher: new (language: string) => object
  readonly Parser: new (builder: object, matcher: object) => { parse(text: string): Document }
  compile(
    document: Document,
    uri: string,
    newId: () => string,
  ): readonly { name: string; astNodeIds: readonly string[] }[]
}

const HOSTS = ['@cucumber/cucumber', 'playwright-bdd', '@wdio/cucumber-framework']

/** Loads the parser, or throws. Under pnpm it can be found only from the folder of a host. */
export function loadGherkin(): Gherkin {
  const fromProject = createRequire(path.resolve('index.js'))
  const folders = [fromProject, require].flatMap(({ resolve }) => resolve.paths('any') ?? [])
  const host = folders
    .flatMap((folder) => HOSTS.map((name) => path.join(folder, name, 'package.json')))
    .find((file) => existsSync(file))
  const load = host ? createRequire(realpathSync(host)) : fromProject
  return load('@cucumber/gherkin') as Gherkin
}

/** Returns the scenarios of a feature file. It throws if the file cannot be read or parsed. */
export function readScenarios(file: string, gherkin: Gherkin): WrittenScenario[] {
  const text = readFileSync(file, 'utf8')
  const read = (language: string): WrittenScenario[] => parse(text, file, language, gherkin)
  try {
    return read('en')
  } catch (error) {
    // A file needs no `# language:` line if the host's configuration names the language. We do not
    // know that configuration, and related languages share keywords, so we take every reading.
    const scenarios = Object.keys(gherkin.dialects).flatMap((language) => {
      try {
        return read(language)
      } catch {
        return []
      }
    })
    if (scenarios.length === 0) throw error
    return scenarios
  }
}

function parse(text: string, file: string, language: string, gherkin: Gherkin): WrittenScenario[] {
  let lastId = 0
  const newId = (): string => String(++lastId)
  const matcher = file.endsWith('.md')
    ? new gherkin.GherkinInMarkdownTokenMatcher(language)
    : new gherkin.GherkinClassicTokenMatcher(language)
  const document = new gherkin.Parser(new gherkin.AstBuilder(newId), matcher).parse(text)
  const filledNames = new Map(
    gherkin.compile(document, file, newId).map(({ name, astNodeIds }) => [astNodeIds.at(-1), name]),
  )
  const cellsOf = (row?: Row): string[] => row?.cells.map(({ value }) => value) ?? []
  const scenariosOf = (section: Section, prefix: string): WrittenScenario[] =>
    section.children.flatMap(({ rule, scenario }) => {
      if (rule) return scenariosOf(rule, `${rule.name} › `)
      if (!scenario) return []
      // Cucumber fills in the name of an outline. playwright-bdd does not, and adds the rule's name.
      const { id, name, examples } = scenario
      const namesOf = (id: string): string[] => [filledNames.get(id) ?? name, `${prefix}${name}`]
      if (examples.length === 0) return [{ names: namesOf(id), example: '' }]
      return examples.flatMap(({ tableHeader, tableBody }) =>
        tableBody.map((row) => ({
          names: namesOf(row.id),
          example: formatExample([cellsOf(tableHeader), cellsOf(row)], []),
        })),
      )
    })
  return document.feature ? scenariosOf(document.feature, '') : []
}
