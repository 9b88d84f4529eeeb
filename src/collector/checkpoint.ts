import { count, oneLine } from '../format/text'
import { formatVerdict } from '../format/verdict'
import type { Collector } from './collector'

/** Implements `assertAll()`. It stops the scenario if any check has failed so far. */
export function checkpoint(collector: Collector, customReason?: unknown): void {
  const { counts, host, pendingBlocks } = collector
  // With `createChecker()` there is no verdict that could wait for unfinished async blocks.
  if (!host.hasVerdict && pendingBlocks.size > 0) {
    collector.stopScenario(
      `assertAll() came before the end of ${count(pendingBlocks.size, 'async block')}: add the missing await`,
    )
  }
  if (counts.failure === 0) return
  if (typeof customReason === 'string') collector.stopScenario(oneLine(customReason))
  const reason = `a checkpoint found ${count(counts.failure, 'failed check')}`
  collector.stopScenario(
    reason,
    host.hasVerdict ? reason : formatVerdict(collector.verdictContent()),
  )
}
