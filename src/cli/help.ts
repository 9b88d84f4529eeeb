export const HELP = `Usage: cucumber-check report <log.jsonl>... [options]
       cucumber-check baseline <log.jsonl>... --out FILE [--prune]
       cucumber-check steps [word]

To get a log, set the logFile option or CHECK_LOG_FILE to a path that ends in .jsonl.

report merges the latest run of each session log, and groups the failures by the check that made them.
  --format FORMAT     text, markdown, html, json or github; by default as --out says, or text
  --out FILE          write the report to FILE, and not to standard output
  --against LOG       sort the failures into new, persisting, fixed and not run; repeat it for shards
  --fail-on SEVERITY  exit with 1 at a failure or warning of this severity or worse (low, medium,
                      high, critical), at an error that stopped a scenario, or at an unfinished run
  --fail-on-new       with --against: exit with 1 at a new failure or error, or an unfinished run
  --all-runs          merge every run in each log, and not the latest alone

baseline writes the failures of a run to a file, for the option baseline.
  --out FILE          the file of known failures
  --prune             drop the entries that no longer fail, and add none

steps lists the ready-made sentences, or those that have the word.

  -h, --help          show this text
  -v, --version       show the version

Exit codes: 0, 1 when --fail-on or --fail-on-new is met or no sentence has the word,
2 for a wrong call or an unreadable log.
`
