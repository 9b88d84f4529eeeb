module.exports = {
  default: {
    // In a project of your own: requireModule: ['cucumber-check/steps']
    require: [require.resolve('cucumber-check/steps')],
    worldParameters: {
      check: { doubts: 'fail', logFile: ['out/session.log', 'out/session.jsonl'] },
    },
  },
}
