// Some matchers of Jest and Playwright, such as `toMatchObject` and `toHaveLength`, do not keep
// their two values on the error. So we read how they failed from their message.

import { stableMessage } from '../../format/generated'

/** These lines name an error that was thrown. Another error is another bug, so they are kept whole. */
const ERROR_LINE =
  /^(?:Error (?:name|message)|Received (?:message|constructor)|Rejected to value|Thrown value):/

/** Returns a text such as `-total +total (number)`, or '' if the message says nothing of the kind. */
export function describeJestMessage(message: string): string {
  const lines = message.split('\n')
  const diffStart = lines.findIndex((line) => line.startsWith('+ Received'))
  if (diffStart !== -1) return describeDiff(lines.slice(diffStart + 1))
  // If there should be no items, each of them is an offender.
  const offenders = /^Expected length: 0\nReceived length: (\d+)/m.exec(message)?.[1]
  if (offenders) return `${offenders} counted`
  return lines
    .flatMap((line) => {
      if (ERROR_LINE.test(line)) return stableMessage(line)
      const [, name, value = ''] = /^(Received[a-z ]*): +(.*)/.exec(line) ?? []
      return name ? `${name}: ${typeOfPrinted(value)}` : []
    })
    .join(', ')
}

/** Lists the path of each line that is only expected (`-`) or only received (`+`). */
function describeDiff(lines: readonly string[]): string {
  const path: string[] = []
  const itemCounts: number[] = []
  const changes: string[] = []
  for (const line of lines) {
    const [, sign, indent = '', key, value = ''] =
      /^([-+ ]) ( *)(?:"(.*?)": )?([^\s\]}].*)/.exec(line) ?? []
    if (!sign) continue
    const depth = indent.length >> 1
    const index = itemCounts[depth] ?? 0
    path.length = itemCounts.length = depth
    path[depth] = key ?? String(index)
    itemCounts[depth] = sign === '+' ? index : index + 1
    const name = path.slice(1).join('.')
    if (sign === '-') changes.push(`-${name}`)
    if (sign === '+') changes.push(`+${name} (${typeOfPrinted(value)})`)
  }
  return changes.join(' ')
}

function typeOfPrinted(value: string): string {
  if (/^(?:""|(?:Array )?\[\]),?$/.test(value)) return 'empty'
  if (/^-?\d/.test(value)) return 'number'
  if (value.startsWith('"')) return 'text'
  if (/^(?:true|false)\b/.test(value)) return 'boolean'
  if (/^(?:Array )?\[/.test(value)) return 'list'
  return /^(?:null|undefined|NaN)\b/.exec(value)?.[0] ?? 'object'
}
