import { formatEntry } from '../format/entry'
import { errorOfRecord, errorsOfRunner, type LineRecord, type LogRecord } from './records'

const BANNER = '---------\nStarting test run\n---------'

/**
 * Formats a record as an entry of the text log. Returns an empty string for a record that the text
 * log does not show, such as a scenario without an error.
 */
export function textEntry(record: LogRecord): string {
  const body = bodyOf(record)
  return body === undefined ? '' : `--- ${localTime(record.time)} ---\n${body}\n`
}

function bodyOf(record: LogRecord): string | undefined {
  if (record.type === 'failure') return formatEntry(record, 'alone')
  if (record.type === 'doubt') return formatEntry({ ...record, kind: 'doubt' }, 'alone')
  if (record.type === 'summary') return `---------\n${record.text}\n---------`
  if (record.type === 'scenario') {
    const error = errorOfRecord(record)
    return error && formatEntry(error, 'alone')
  }
  if (record.type === 'result' || record.type === 'error') {
    const entries = errorsOfRunner(record).map((error) => formatEntry(error, 'alone'))
    return entries.length > 0 ? entries.join('\n') : undefined
  }
  if (record.type === 'log') return lineBody(record)
  return record.type === 'run' && record.event === 'start' ? BANNER : undefined
}

/**
 * Formats a user's line. It gets a `|` prefix if it could be mistaken for a header or a failure.
 */
function lineBody({ level, message, meta, worker }: LineRecord): string {
  const text = `${level === 'info' ? '' : `${level}: `}${message}${meta ? ` ${meta}` : ''}`
  const quoted = text.replace(
    /^(?=\s*(?:---|(?:FAILURE|WARNING|XFAIL|XPASS|DOUBT|ERROR):))/gm,
    '| ',
  )
  return worker === undefined ? quoted : `${quoted}\n  worker: ${worker}`
}

function localTime(iso: string): string {
  const time = new Date(iso)
  time.setTime(time.getTime() - time.getTimezoneOffset() * 60_000)
  return time.toISOString().slice(0, -1).replace('T', ' ')
}
