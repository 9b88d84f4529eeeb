import type { Failure, Frame, StepInfo } from '../format/failure'
import { noCounts } from '../format/verdict'

/** Where a step stands in the test's text. It is looked up only when a check fails. */
export interface StepSource {
  /** What a frame of an anonymous function is called here: `<step>` or `<hook>`. */
  readonly frameName: string
  describe(): StepInfo | undefined
  /** The step's own line, or that of a row of its data table. */
  frame(tableRow?: number): Frame | undefined
}

export const NO_STEP: StepSource = {
  frameName: '<anonymous>',
  describe: () => undefined,
  frame: () => undefined,
}

/** The share of one step or hook in a collector's failures. */
export class Step {
  readonly kept: Failure[] = []
  readonly counts = noCounts()

  constructor(readonly source: StepSource) {}
}
