// Finds the whole call at a position in a source file, such as `expect(total).to.equal(42)`.
// Compilers disagree on the exact column of a call, but each of them points somewhere into it.
import { linesOf } from './source-line'

interface Token {
  readonly text: string
  readonly offset: number
  /** The index of the bracket that is open around this token. */
  readonly parent: number | undefined
  /** For a bracket, this is the index of the other one of its pair. */
  partner?: number
}

export interface SourceCall {
  readonly file: string
  /** The indexes of the first and the last token of the call in its file. */
  readonly first: number
  readonly last: number
  /** The tokens of the call, without those that a code formatter may add or remove. */
  readonly tokens: readonly string[]
  readonly isInLoop: boolean
  /** This is 2 for the second call with the same text in a step or a helper, and so on. */
  readonly repeat: number
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y
const TOKEN =
  /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|\d[\w.]*|[\p{L}_$#][\p{L}\p{N}_$]*|\?\.(?!\d)|=>|\.{3}|[^]/uy
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/y
const BEFORE_REGEX = /^(?:[(,=:[!&|?{};]|=>|return|)$/
const KEYWORD = /^(?:await|new|return|throw|void|yield|typeof|else|do|if|for|while|of|in)$/
const DEFINER = /^(?:Given|When|Then|Step|defineStep|Before\w*|After\w*|test|it)$/
const LOOP_METHOD = /^(?:forEach|map|flatMap|each|every|some|filter|reduce)$/

const isWord = (text = ''): boolean => /^[\p{L}\p{N}_$#]/u.test(text)
const isName = (text = ''): boolean => isWord(text) && !KEYWORD.test(text)
const isDot = (text = ''): boolean => text === '.' || text === '?.'

/** Returns true for the token of a string, a template, a number or a regular expression. */
export const isLiteral = (token: string): boolean => /^(?:\d|['"`/].)/s.test(token)

function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset
  return pattern.exec(source)?.[0]
}

/** Returns the template literal that starts at `start`, with all that is nested in it. */
function templateAt(source: string, start: number): string {
  const closers = ['`']
  let index = start + 1
  for (; index < source.length && closers.length > 0; index++) {
    const character = source[index]
    if (character === '\\') index++
    else if (character === closers.at(-1)) closers.pop()
    else if (character === '`') closers.push('`')
    else if (character === '{' && (closers.at(-1) === '}' || source[index - 1] === '$')) {
      closers.push('}')
    }
  }
  return source.slice(start, index)
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  const open: number[] = []
  let offset = 0
  for (;;) {
    offset += (matchAt(SPACE, source, offset) as string).length
    if (offset >= source.length) return tokens
    const mayBeRegex = source[offset] === '/' && BEFORE_REGEX.test(tokens.at(-1)?.text ?? '')
    const text =
      source[offset] === '`'
        ? templateAt(source, offset)
        : (mayBeRegex && matchAt(REGEX, source, offset)) ||
          (matchAt(TOKEN, source, offset) as string)
    const partner = /^[)\]}]$/.test(text) ? open.pop() : undefined
    if (partner !== undefined) (tokens[partner] as Token).partner = tokens.length
    tokens.push({ text, offset, parent: open.at(-1), partner })
    if (/^[([{]$/.test(text)) open.push(tokens.length - 1)
    offset += text.length
  }
}

/** Removes what a code formatter decides: quotes, semicolons, and optional commas and brackets. */
function withoutStyle(tokens: readonly Token[]): string[] {
  const at = (index: number): string => tokens[index]?.text ?? ''
  const startsParameter = (index: number): boolean =>
    at(index) === '(' && at(index + 2) === ')' && at(index + 3) === '=>'
  return tokens.flatMap(({ text }, index) => {
    if (text === ';' || (text === ',' && /^[)\]}]$/.test(at(index + 1)))) return []
    if (startsParameter(index) || startsParameter(index - 2)) return []
    if (!/^(?:['"].|`(?!.*\$\{))/s.test(text)) return text
    const content = text.slice(1, -1).replace(/\\(['"`])/g, '$1')
    const isKey = /^[{,]$/.test(at(index - 1)) && at(index + 1) === ':' && /^\w+$/.test(content)
    return isKey ? content : `'${content}'`
  })
}

/** Joins tokens, with a space only between two words. */
export function joinTokens(tokens: readonly string[]): string {
  return tokens
    .map((token, index) => (isWord(token) && isWord(tokens[index - 1]) ? ` ${token}` : token))
    .join('')
}

/** Returns a line of code without its spacing and its comments. */
export function withoutSpacing(code: string): string {
  return joinTokens(withoutStyle(tokenize(code)))
}

class SourceFile {
  private readonly tokens: Token[]
  private readonly lineOffsets = [0]
  private readonly calls = new Map<number, SourceCall | undefined>()

  constructor(private readonly file: string) {
    const lines = linesOf(file)
    for (const line of lines) {
      this.lineOffsets.push((this.lineOffsets.at(-1) as number) + line.length + 1)
    }
    this.tokens = tokenize(lines.join('\n'))
  }

  callAt(line: number, column: number): SourceCall | undefined {
    const offset = (this.lineOffsets[line - 1] ?? Infinity) + column - 1
    if (!this.calls.has(offset)) this.calls.set(offset, this.findCall(offset))
    return this.calls.get(offset)
  }

  private findCall(offset: number): SourceCall | undefined {
    let index = this.tokens.findIndex((token) => token.offset + token.text.length > offset)
    if (index === -1) return undefined
    while (KEYWORD.test(this.text(index)) && !isDot(this.text(index - 1))) index++
    const first = this.startOfChain(index)
    const last = this.endOfChain(first)
    const tokens = this.chainAt(first)
    const repeat = this.countEarlier(first, tokens.join(' ')) + 1
    return { file: this.file, first, last, tokens, isInLoop: this.isInLoop(first), repeat }
  }

  private chainAt(first: number): string[] {
    return withoutStyle(this.tokens.slice(first, this.endOfChain(first) + 1))
  }

  /** Counts the calls with the same text that come before this one in its step or helper. */
  private countEarlier(first: number, text: string): number {
    let count = 0
    for (let index = this.startOfDefinition(first); index < first; index++) {
      const isStart = this.text(index) === this.text(first) && !isDot(this.text(index - 1))
      if (isStart && this.chainAt(index).join(' ') === text) count++
    }
    return count
  }

  /** Returns the bracket that opens the step or the method around a token, or the outermost one. */
  private startOfDefinition(from: number): number {
    let index = from
    for (let parent; (parent = this.tokens[index]?.parent) !== undefined;) {
      index = parent
      const name = this.wordBefore(index - 1)
      const isMethod = isName(name) && !/^(?:function|catch|switch)$/.test(name)
      if (this.text(index) === '{' ? isMethod : DEFINER.test(this.text(index - 1))) break
    }
    return index
  }

  private text(index: number): string {
    return this.tokens[index]?.text ?? ''
  }

  private partner(index: number): number {
    return this.tokens[index]?.partner ?? index
  }

  /** Goes back over names, dots and brackets, from `equal` to `expect` in `expect(a).to.equal`. */
  private startOfChain(from: number): number {
    let index = Math.min(from, this.partner(from))
    for (;;) {
      const before = this.text(index - 1)
      // After a dot, a keyword is the name of a method, as in `to.throw()`.
      const followsValue = isName(before) || isDot(this.text(index - 2)) || /^[)\]]$/.test(before)
      const continues =
        isDot(before) ||
        isDot(this.text(index)) ||
        (/^[([!]$/.test(this.text(index)) && followsValue)
      if (!continues || index === 0) return index
      index = Math.min(index - 1, this.partner(index - 1))
    }
  }

  private endOfChain(first: number): number {
    let index = Math.max(first, this.partner(first))
    for (;;) {
      const next = this.text(index + 1)
      if (next === '(' || next === '[') index = Math.max(index + 1, this.partner(index + 1))
      else if (isDot(next) || (next && isDot(this.text(index)))) index++
      else if (next === '!' && isDot(this.text(index + 2))) index++
      else if (next === '<' && this.endOfTypeArguments(index + 1)) {
        index = this.endOfTypeArguments(index + 1)
      } else return index
    }
  }

  /** Returns the index of the `>` in `equal<number>(…)`, or 0 if these are no type arguments. */
  private endOfTypeArguments(start: number): number {
    const ahead = this.tokens.slice(start, start + 30)
    const length = ahead.findIndex(({ text }, at) => text === '>' && ahead[at + 1]?.text === '(')
    return length === -1 ? 0 : start + length
  }

  private isInLoop(first: number): boolean {
    for (let index: number | undefined = first; index; index = this.tokens[index]?.parent) {
      if (this.text(index) === '(' && LOOP_METHOD.test(this.text(index - 1))) return true
      // We skip what may stand between a loop and its body, as in `for (…) if (…) await check(…)`.
      let before = (this.text(index) === '(' ? this.startOfChain(index) : index) - 1
      while (this.text(before) === 'await' || this.wordBefore(before) === 'if') {
        before = this.text(before) === 'await' ? before - 1 : this.partner(before) - 2
      }
      if (this.text(before) === 'do' || /^(?:for|await|while)$/.test(this.wordBefore(before))) {
        return true
      }
    }
    return false
  }

  /** For the `)` of `for (…)`, this returns `for`. */
  private wordBefore(index: number): string {
    return this.text(index) === ')' ? this.text(this.partner(index) - 1) : ''
  }
}

const files = new Map<string, SourceFile>()

/** Lines and columns start at 1. Returns undefined if the file cannot be read. */
export function sourceCallAt(file: string, line: number, column: number): SourceCall | undefined {
  const source = files.get(file) ?? new SourceFile(file)
  files.set(file, source)
  return source.callAt(line, column)
}
