/**
 * Yes, no, or why the question makes no sense. A check and its negation each pass on one
 * answer alone, so that a senseless question fails both.
 */
export type Answer = boolean | string
