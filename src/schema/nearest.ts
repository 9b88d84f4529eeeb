import { editDistance } from '../values/typo'

const MAX_COMPARED_LENGTH = 200

/** Returns the names that are most like `typed`, the nearest first. */
export function nearestNames(typed: string, names: readonly string[], max = 5): string[] {
  const simplify = (name: string): string => name.slice(0, MAX_COMPARED_LENGTH).toLowerCase()
  const wanted = simplify(typed)
  const distanceTo = (name: string): number =>
    editDistance(wanted, name) / (name.includes(wanted) ? 4 : 1)
  return names
    .map((name) => ({ name, distance: distanceTo(simplify(name)) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, max)
    .map(({ name }) => name)
}
