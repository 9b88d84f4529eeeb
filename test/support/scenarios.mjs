const ORDER = ['unknown', 'passed', 'skipped', 'pending', 'undefined', 'ambiguous', 'failed']

export function worstOf(statuses) {
  return ORDER[Math.max(1, ...statuses.map((status) => ORDER.indexOf(status)))]
}

/** Each attempt at each scenario in Cucumber's messages, in the order of the feature files. */
export function scenariosOf(envelopes) {
  const all = (type) => envelopes.flatMap((envelope) => envelope[type] ?? [])
  const byId = (type) => new Map(all(type).map((item) => [item.id, item]))
  const [pickles, testCases, hooks] = ['pickle', 'testCase', 'hook'].map(byId)
  const finished = new Map(
    all('testStepFinished').map((one) => [one.testCaseStartedId + one.testStepId, one]),
  )
  const attachments = all('attachment')
  const order = [...pickles.keys()]

  const attempts = all('testCaseStarted').map(({ id, testCaseId, attempt }) => {
    const { pickleId, testSteps } = testCases.get(testCaseId)
    const pickle = pickles.get(pickleId)
    const parts = testSteps.map((testStep) => {
      const result = finished.get(id + testStep.id)?.testStepResult
      const isOwn = (one) => one.testCaseStartedId === id && one.testStepId === testStep.id
      return {
        isHook: testStep.hookId !== undefined,
        name: hooks.get(testStep.hookId)?.name,
        status: result?.status.toLowerCase(),
        message: result?.message ?? '',
        attachments: attachments.filter(isOwn).map(({ body }) => body),
      }
    })
    const steps = parts.filter((part) => !part.isHook)
    const verdict = parts.find((part) => part.name === 'Soft checks')?.message
    return {
      place: order.indexOf(pickleId),
      name: pickle.name,
      attempt,
      parts,
      steps,
      hooks: parts.filter((part) => part.isHook && !/soft checks/i.test(part.name)),
      statuses: steps.map((step) => step.status).join(', '),
      status: worstOf(parts.map((part) => part.status)),
      verdict,
      failures:
        verdict?.match(/^FAILURE: .*/gm)?.map((line) => line.slice('FAILURE: '.length)) ?? [],
      total: Number(/^Failed Checks: (\d+)$/m.exec(verdict)?.[1] ?? 0),
    }
  })
  return attempts.sort((a, b) => a.place - b.place || a.attempt - b.attempt)
}
