import { InputError } from '../data/input-error'
import { parsePath } from './paths/parse-path'

/** A name under which a step may put a value on the World. */
export function freeName(world: object, name: string, refusal: string): string {
  const [first, ...rest] = parsePath(name)
  const isTaken =
    name === 'parameters' ||
    name in Object.prototype ||
    typeof Reflect.get(world, name) === 'function'
  if (first === name && rest.length === 0 && !isTaken) return name
  throw new InputError(`${refusal} as "${name}": choose a plain name that the World does not use.`)
}
