import { oneLine } from '../../../format/text'

interface Annotated {
  readonly expectedStatus: string
  readonly annotations: readonly { readonly type: string; readonly description?: string }[]
}

/** Returns the reason why a test is marked with `test.fail` or `@fail`, if it is. */
export function expectedFailureOf({ expectedStatus, annotations }: Annotated): string | undefined {
  if (expectedStatus !== 'failed') return undefined
  const description = annotations.find(({ type }) => type === 'fail')?.description
  return oneLine(description || 'the test is marked as expected to fail')
}
