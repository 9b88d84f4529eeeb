import { count, oneLine } from '../format/text'
import { formatVerdict } from '../format/verdict'
import type { Collector } from './collector'

/** `assertAll()`: throws if any check has failed so far. */
export function checkpoint(collector: Collector, given?: unknown): void {
  const { counts, host, pendingBlocks } = collector
  // No verdict follows that could wait for them.
  if (!host.hasVerdict && pendingBlocks.size > 0) {
    collector.stopScenario(
      `assertAll() came before the end of ${count(pendingBlocks.size, 'async block')}: add the missing await`,
    )
  }
  if (counts.failure === 0) return
  if (typeof given === 'string') collector.stopScenario(oneLine(given))
  const reason = `a checkpoint found ${count(counts.failure, 'failed check')}`
  collector.stopScenario(
    reason,
    host.hasVerdict ? reason : formatVerdict(collector.verdictContent()),
  )
}
