/** A wrong call or an unreadable log: the command says so, and exits with 2. */
export class UsageError extends Error {}
