import type { DataFile } from '../data/files/read-data-file'
import { QUOTED, unquote } from '../data/quotes'

/** A file in a sentence, as the source of a regular expression with no capturing group. */
export const DATA_FILE = `${QUOTED}(?: sheet ${QUOTED})?(?: encoded as ${QUOTED})?`

/** The same, as the form of a phrasing has it. */
export const DATA_FILE_FORM = '"file" [sheet "name"] [encoded as "name"]'

/** The file at the start of a text, and the text after it. */
export function parseDataFile(text: string): [DataFile, rest: string] {
  const pattern = new RegExp(`^(${QUOTED})(?: sheet (${QUOTED}))?(?: encoded as (${QUOTED}))?(.*)$`)
  const [, file = '', sheet, encoding, rest = ''] = pattern.exec(text) ?? []
  return [
    {
      file: unquote(file),
      sheet: sheet && unquote(sheet),
      encoding: encoding && unquote(encoding),
    },
    rest,
  ]
}
