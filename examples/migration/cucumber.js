module.exports = {
  // In a project of your own: requireModule: ['cucumber-check/steps']
  default: { require: [require.resolve('cucumber-check/steps')] },
}
