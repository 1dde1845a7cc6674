/** A git command failed. The message is git's own, and may have several lines. */
export class GitError extends Error {}
