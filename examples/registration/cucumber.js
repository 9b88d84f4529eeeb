module.exports = {
  default: {
    import: ['steps/*.mjs'],
    format: ['html:out/cucumber.html', 'json:out/cucumber.json'],
    worldParameters: {
      check: {
        doubts: 'fail',
        logFile: ['out/session.log', 'out/session.jsonl'],
        redact: ['password'],
        screenshot: true,
      },
    },
  },
}
