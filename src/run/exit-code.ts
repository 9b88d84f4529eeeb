/**
 * For a listener to `exit`: overrules a code that a shell would take for success. Node hands on the
 * text '0' as it came, and a shell sees only the lowest eight bits.
 */
export function overruleSuccess(code: number | string): void {
  if (Number(code) % 256 === 0) process.exitCode = 1
}
