// `--against` takes one log. With the shell pattern `--against old-*.jsonl`, all other logs become
// part of the current run. This file notices that, and also logs that were given the wrong way round.
import { oneLine } from '../../format/text'
import type { Logs } from '../read-logs'

/** Shards that start within this many milliseconds may well be of one run. */
const SHARD_DELAY = 10 * 60_000

/**
 * Returns a warning for each current log that seems to be of an earlier run. `afterAgainst` names
 * the logs that came straight after the value of `--against` on the command line.
 */
export function findMisplacedLogs(
  current: Logs['logs'],
  earlier: Logs['logs'],
  afterAgainst: readonly string[],
): string[] {
  const trailing = new Set(afterAgainst.map((file) => oneLine(file)))
  const earlierStart = latestStart(earlier)
  const currentStart = latestStart(current)
  const othersStart = latestStart(current.filter(({ file }) => !trailing.has(file)))
  const isMisplaced = (name: string): boolean => {
    const start = latestStart(current.filter(({ file }) => file === name))
    if (start < earlierStart || (trailing.has(name) && start < othersStart)) return true
    // An old shard started nearer to the earlier run than to the current one.
    return currentStart - start > Math.max(start - earlierStart, SHARD_DELAY)
  }
  return [...new Set(current.map(({ file }) => file))]
    .filter(isMisplaced)
    .map(
      (file) =>
        `${file} counts as the current run, but it is older than another log. If it belongs to the earlier run, write --against before it too`,
    )
}

function latestStart(logs: Logs['logs']): number {
  return logs.reduce((latest, { startedAt }) => Math.max(latest, Date.parse(startedAt)), -Infinity)
}
