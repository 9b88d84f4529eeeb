import type { DataFile } from '../data/files/read-data-file'
import { QUOTED, unquote } from '../data/quotes'

/**
 * Matches a file in a sentence. It is the source of a regular expression with no capturing group.
 */
export const DATA_FILE = `${QUOTED}(?: sheet ${QUOTED})?(?: encoded as ${QUOTED})?(?: with the header in row [0-9]+)?`

/** How `DATA_FILE` is written in the `form` of a phrasing. */
export const DATA_FILE_FORM = '"file" [sheet "name"] [encoded as "name"] [with the header in row N]'

/** Parses the file that a text starts with, and also returns the rest of the text. */
export function parseDataFile(text: string): [DataFile, rest: string] {
  const pattern = new RegExp(
    `^(${QUOTED})(?: sheet (${QUOTED}))?(?: encoded as (${QUOTED}))?(?: with the header in row ([0-9]+))?(.*)$`,
  )
  const [, file = '', sheet, encoding, headerRow, rest = ''] = pattern.exec(text) ?? []
  return [
    {
      file: unquote(file),
      sheet: sheet && unquote(sheet),
      encoding: encoding && unquote(encoding),
      headerRow: headerRow === undefined ? undefined : Number(headerRow),
    },
    rest,
  ]
}
