export const HELP = `Usage: cucumber-check report <log.jsonl>... [options]
       cucumber-check baseline <log.jsonl>... --out FILE [--prune]
       cucumber-check steps [word]

To get a session log, set the option logFile or CHECK_LOG_FILE to a path that ends in .jsonl.

The report command shows the failures in the logs, grouped by the check that made them.
  --format FORMAT     Use text, markdown, html, json or github. By default, the extension of the
                      --out file decides. Otherwise the format is text.
  --out FILE          Write the report to FILE instead of standard output.
  --against LOG       Compare with an earlier run, and show each failure as new, persisting, fixed
                      or not run. If that run has several logs, write --against before each one.
  --fail-on SEVERITY  Exit with 1 if a failure or warning has this severity or a higher one (low,
                      medium, high, critical), an error stopped a scenario, or a run is unfinished.
  --fail-on-new       Exit with 1 if a failure or error is new, or a run is unfinished. This needs
                      --against.
  --all-runs          Read every run in each log. By default, only the latest run is read.

The baseline command saves the failures of a run as known bugs, for the option baseline.
  --out FILE          Create or update this baseline file.
  --prune             Only remove the entries that no longer fail. Do not add new ones.

The steps command lists the ready-made steps. Give a word to see only the steps that contain it.

Other options:
  -h, --help          Show this text.
  -v, --version       Show the version.

Exit codes:
  0  The command succeeded.
  1  The run failed by the rule of --fail-on or --fail-on-new, or no step contains the word.
  2  The command has a mistake, or a file cannot be read or written.
`
