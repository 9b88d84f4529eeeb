module.exports = {
  default: {
    requireModule: ['ts-node/register'],
    // In a project of your own, put 'cucumber-check/steps' in requireModule.
    require: [require.resolve('cucumber-check/steps'), 'steps/*.ts'],
    worldParameters: {
      check: { doubts: 'fail', logFile: ['out/session.log', 'out/session.jsonl'] },
    },
  },
}
