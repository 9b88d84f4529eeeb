import { TextDecoder } from 'node:util'

/**
 * Chooses a decoder by the byte order mark at the start of a file. We write UTF-8, but a file that
 * went through a PowerShell pipe is UTF-16.
 */
export function decoderFor(start: Buffer): TextDecoder {
  const byteOrderMark = start.toString('hex', 0, 2)
  if (byteOrderMark === 'fffe') return new TextDecoder('utf-16le')
  return new TextDecoder(byteOrderMark === 'feff' ? 'utf-16be' : 'utf-8')
}
