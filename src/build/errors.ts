/** `--ask-build` got no answer. The message is for the user, and can hold several lines of the build's own output. */
export class BuildError extends Error {}
