/** A wrong option, which ends the command with status 2. */
export class UsageError extends Error {}
