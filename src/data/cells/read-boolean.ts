/** Spreadsheets write these words for a boolean, in several languages. */
const SPREADSHEET_WORDS = toBooleanMap(
  'true wahr waar vrai verdadero vero verdadeiro',
  'false falsch onwaar faux falso',
)
const OTHER_WORDS = toBooleanMap('yes y t on 1 ja oui si sí sim', 'no n f off 0 nein nee non não')

function toBooleanMap(trueWords: string, falseWords: string): Map<string, boolean> {
  return new Map<string, boolean>([
    ...trueWords.split(' ').map((word) => [word, true] as const),
    ...falseWords.split(' ').map((word) => [word, false] as const),
  ])
}

/** Reads a cell that is compared with a boolean. Words such as `yes` and `off` count too. */
export function readBoolean(text: string): boolean | undefined {
  return readBooleanWord(text) ?? OTHER_WORDS.get(text.trim().toLowerCase())
}

/**
 * Reads a cell that is compared with another cell. Only the words of spreadsheets count here,
 * because `NO` may mean Norway. So do psql's `t` and `f`, but not `T` and `F`.
 */
export function readBooleanWord(text: string): boolean | undefined {
  if (text === 't' || text === 'f') return text === 't'
  return SPREADSHEET_WORDS.get(text.trim().toLowerCase())
}
