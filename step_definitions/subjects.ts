// Every sentence of the form `"path" should …` lends its ending to the subjects of `softThen`.
import { Endings } from '../src/language/endings'
import type { EntryPoint } from '../src/format/frames'
import { Subject } from '../src/language/subject'
import { onCustomSentences } from './custom'
import { SENTENCES } from './index'

const endings = new Endings()
endings.add(SENTENCES)
onCustomSentences((sentences) => endings.add(sentences))

/** Creates a subject from the arguments of `softThen`. It is located at the caller of `entry`. */
export function createSubject(entry: EntryPoint, args: readonly unknown[]): Subject {
  return new Subject(entry, args, endings)
}
