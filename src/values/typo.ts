/** How many characters must be added, dropped, changed or swapped to make one text of the other. */
export function editDistance(a: string, b: string): number {
  let [older, last] = [[] as number[], Array.from({ length: b.length + 1 }, (_, at) => at)]
  const cell = (row: number[], at: number): number => row[at] ?? Infinity
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const change = cell(last, j - 1) + Number(a[i - 1] !== b[j - 1])
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(older, j - 2) + 1 : change
      row[j] = Math.min(cell(last, j) + 1, cell(row, j - 1) + 1, change, swap)
    }
    ;[older, last] = [last, row]
  }
  return cell(last, b.length)
}

/** The name that `wanted` is one slip away from. Short names and numbered ones are too alike to say. */
export function findIntendedName(wanted: string, names: Iterable<string>): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/(?<=.)[ _-]/g, '')
  const letters = (name: string): string => name.replace(/\d/g, '')
  const one = plain(wanted)
  for (const name of names) {
    const other = plain(name)
    if (name === wanted || Math.abs(one.length - other.length) > 1) continue
    if (one === other) return name
    if (Math.max(one.length, other.length) < 4 || letters(one) === letters(other)) continue
    if (one.length < 100 && editDistance(one, other) === 1) return name
  }
  return undefined
}
