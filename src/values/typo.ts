/**
 * Counts the edits that turn one text into the other. An edit adds, removes or changes a character,
 * or swaps two neighbouring characters.
 */
export function editDistance(a: string, b: string): number {
  let rowBeforeLast: number[] = []
  let lastRow = Array.from({ length: b.length + 1 }, (_, index) => index)
  const cell = (row: number[], index: number): number => row[index] ?? Infinity
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const change = cell(lastRow, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swap = isSwap ? cell(rowBeforeLast, j - 2) + 1 : change
      row[j] = Math.min(cell(lastRow, j) + 1, cell(row, j - 1) + 1, change, swap)
    }
    rowBeforeLast = lastRow
    lastRow = row
  }
  return cell(lastRow, b.length)
}

/**
 * Finds the name that `typed` is probably a typo of, such as `body` for `bdy`. A name that differs
 * only in case or separators always counts. Otherwise it must be one edit away. Short names, and
 * names that differ only in digits (`line1` and `line2`), are too alike to count. A short name with
 * one other letter is another word, such as `date` and `data`.
 */
export function findIntendedName(typed: string, names: Iterable<string>): string | undefined {
  const normalize = (name: string): string => name.toLowerCase().replace(/(?<=.)[ _-]/g, '')
  const withoutDigits = (name: string): string => name.replace(/\d/g, '')
  const target = normalize(typed)
  for (const name of names) {
    const candidate = normalize(name)
    if (name === typed || Math.abs(target.length - candidate.length) > 1) continue
    if (target === candidate) return name
    const isShort = Math.max(target.length, candidate.length) < 4
    if (isShort || withoutDigits(target) === withoutDigits(candidate)) continue
    if (isAnotherWord(target, candidate)) continue
    if (target.length < 100 && editDistance(target, candidate) === 1) return name
  }
  return undefined
}

const MAX_SHORT_WORD = 5

function isAnotherWord(a: string, b: string): boolean {
  if (a.length !== b.length || a.length > MAX_SHORT_WORD) return false
  return a.split('').filter((letter, index) => letter !== b[index]).length === 1
}
