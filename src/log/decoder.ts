import { TextDecoder } from 'node:util'

/** A file of ours that went through a PowerShell pipe is UTF-16. */
export function decoderFor(start: Buffer): TextDecoder {
  const mark = start.toString('hex', 0, 2)
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8')
}
