/** The arguments are wrong or a file is unreadable. The command prints this and exits with 2. */
export class UsageError extends Error {}
