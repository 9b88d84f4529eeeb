// This file says how each kind of operand is written in a sentence. operands.ts parses them.
import { QUOTED, QUOTED_PATH } from '../../data/quotes'
import type { OperandType } from './comparison'

interface OperandSyntax {
  /** Matches the operand in a sentence. A step that does not match is left to the user's steps. */
  readonly pattern: string
  /** How the operand is written in the `form` of a phrasing. */
  readonly form: string
  readonly isOptional?: boolean
}

const NUMBER = String.raw`[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?`
export const REFERENCE = `the value of ${QUOTED_PATH}`
const VALUE = String.raw`(?:${QUOTED}|${REFERENCE}|${NUMBER}|true|false|null|[[{].*?)`
const TIME = `(?:now(?: ?[-+] ?${NUMBER} ?[a-zA-Z]+)?|${VALUE})`
const BY = `(?: by ${QUOTED_PATH})?`

export const OPERANDS: Record<OperandType, OperandSyntax> = {
  nothing: { pattern: '', form: '', isOptional: true },
  value: { pattern: ` ${VALUE}`, form: ' V' },
  pattern: { pattern: ` (?:${QUOTED}|${REFERENCE}|/.+/[dgimsuvy]*)`, form: ' REGEX' },
  length: { pattern: ` (?:${NUMBER}|${REFERENCE})`, form: ' V' },
  list: { pattern: String.raw` (?:\[.*?|${REFERENCE})`, form: ' LIST' },
  range: { pattern: ` ${VALUE} and ${VALUE}`, form: ' A and B' },
  tolerance: { pattern: ` ${VALUE}(?: within ${NUMBER} ?%?)?`, form: ' V [within T]' },
  time: { pattern: ` ${TIME}`, form: ' TIME' },
  span: {
    pattern: ` ${NUMBER} ?[a-zA-Z]+ of ${TIME}`,
    form: ' N seconds/minutes/hours/days of TIME',
  },
  order: {
    pattern: `(?: ascending| descending)?${BY}(?: ascending| descending)?(?: ignoring case)?`,
    form: ' [descending] [by "field"] [ignoring case]',
    isOptional: true,
  },
  key: {
    pattern: `${BY}(?: ignoring case)?`,
    form: ' [by "field"] [ignoring case]',
    isOptional: true,
  },
  schema: { pattern: ` ${QUOTED}`, form: ' "file"' },
}
