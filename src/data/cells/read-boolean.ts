/** What spreadsheets write for a boolean, in several languages. */
const SPREADSHEET = {
  true: 'true wahr waar vrai verdadero vero verdadeiro',
  false: 'false falsch onwaar faux falso',
}
const OTHER = { true: 'yes y t on 1 ja oui si sí sim', false: 'no n f off 0 nein nee non não' }

function wordsOf(lists: typeof OTHER): Map<string, boolean> {
  const pairs = (meaning: boolean): [string, boolean][] =>
    lists[`${meaning}`].split(' ').map((word) => [word, meaning])
  return new Map([...pairs(true), ...pairs(false)])
}

const [spreadsheetWords, otherWords] = [wordsOf(SPREADSHEET), wordsOf(OTHER)]

/** For a cell beside a boolean. */
export function readBoolean(text: string): boolean | undefined {
  return readBooleanWord(text) ?? otherWords.get(text.trim().toLowerCase())
}

/** For a cell beside another cell, where `NO` may well be Norway. */
export function readBooleanWord(text: string): boolean | undefined {
  return spreadsheetWords.get(text.trim().toLowerCase())
}
