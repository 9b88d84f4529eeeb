import type { Fields } from '../values/kinds'
import { cached, type Place, type Resource } from './documents'

/** The value that is validated, or one of its members at any depth. */
export class Part {
  /** True once some schema has had a keyword that applies to this value. */
  isChecked = false
  private members?: Map<string, Part>

  constructor(
    readonly value: unknown,
    readonly parent?: Part,
    private readonly key = '',
  ) {}

  get path(): string[] {
    return this.parent ? [...this.parent.path, this.key] : []
  }

  member(key: string): Part {
    this.members ??= new Map()
    return cached(this.members, key, () => new Part((this.value as Fields)[key], this, key))
  }
}

export interface Problem {
  readonly part: Part
  readonly keyword: string
  readonly message: string
}

/** Something that does not decide whether a branch matches, and counts only if that branch does. */
export type Remark =
  | { readonly kind: 'writeOnly'; readonly part: Part }
  | { readonly kind: 'otherType'; readonly part: Part; readonly type: string }
  | { readonly kind: 'doubt'; readonly reason: string }

export interface Settings {
  readonly isResponse: boolean
  /** Applies the keywords of the evaluation's schema. */
  readonly run: (evaluation: Evaluation) => void
}

/** One schema applied to one value, and what that has found. */
export class Evaluation {
  readonly problems: Problem[] = []
  readonly remarks: Remark[] = []
  /** Holds the members that a keyword has covered, for `unevaluatedProperties` and its like. */
  readonly evaluated = new Set<string>()
  /** True if a keyword applied to the type of the value. */
  isChecked = false
  /** This is a type that the value does not have, and for which the schema has keywords. */
  otherType?: string
  readonly keywords: Fields
  readonly value: unknown

  constructor(
    readonly schema: Place,
    readonly part: Part,
    readonly settings: Settings,
    readonly outer?: Evaluation,
  ) {
    this.keywords = schema.fields
    this.value = part.value
  }

  get isValid(): boolean {
    return this.problems.length === 0
  }

  fail(keyword: string, message: string, part = this.part): void {
    this.problems.push({ part, keyword, message })
  }

  /** Evaluates another schema, and leaves it to the caller what to do with the result. */
  attempt(schema: Place, part = this.part): Evaluation {
    const inner = new Evaluation(schema, part, this.settings, this)
    this.settings.run(inner)
    return inner
  }

  /** Takes over what another schema has found for the same value. */
  adopt(inner: Evaluation): void {
    this.adoptFindings(inner)
    for (const key of inner.evaluated) this.evaluated.add(key)
    this.isChecked ||= inner.isChecked
    this.otherType ??= inner.otherType
  }

  /** Requires the value to match another schema too. */
  apply(schema: Place): void {
    this.adopt(this.attempt(schema))
  }

  /** Requires a member of the value to match a schema. */
  applyToMember(key: string, schema: Place): void {
    const inner = this.attempt(schema, this.part.member(key))
    inner.noteOtherType()
    this.adoptFindings(inner)
    this.evaluated.add(key)
  }

  noteOtherType(): void {
    const { part, otherType: type } = this
    part.isChecked ||= this.isChecked
    if (type && !this.isChecked) this.remarks.push({ kind: 'otherType', part, type })
  }

  /** Lists the schemas that led to this one for the same value, the innermost first. */
  enclosing(): Place[] {
    const schemas: Place[] = []
    for (let one = this.outer; one?.part === this.part; one = one.outer) schemas.push(one.schema)
    return schemas
  }

  /** Lists the resources that led here, the outermost first. The specification's dynamic scope. */
  scope(): Resource[] {
    const resources = [this.schema.resource]
    for (let one = this.outer; one; one = one.outer) resources.push(one.schema.resource)
    return [...new Set(resources.reverse())]
  }

  private adoptFindings({ problems, remarks }: Evaluation): void {
    for (const problem of problems) this.problems.push(problem)
    for (const remark of remarks) this.remarks.push(remark)
  }
}
