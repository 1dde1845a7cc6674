/** What `finalist.config.json` can say. `finalist.schema.json` describes the same keys. */
export interface Config {
  /** Names of built-in transforms and paths of your own. Without it, the default transforms run. */
  transforms?: readonly string[];
  /** Each transform's options, by its name. */
  options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Also apply edits that compile but may change behaviour. */
  unsafe?: boolean;
  /** The sources are the whole program: nothing else assigns, calls or extends them. */
  closedWorld?: boolean;
  /** The Java level that new text must compile at. */
  release?: number;
  /** Jars, class folders, `lib/*` and `@file`, to read types from. */
  classpath?: readonly string[];
  /** Folders of sources to read types and uses from, never to edit. */
  sourcePath?: readonly string[];
  /** Globs of files not to edit. */
  exclude?: readonly string[];
  /** Also edit files that a generator wrote. */
  includeGenerated?: boolean;
  /** The encoding of files that have no byte-order mark. */
  encoding?: string;
  /** Qualified names, or prefixes that end in `.*`, that extend and overrule the built-in lists. */
  annotations?: { harmless?: readonly string[]; blocking?: readonly string[] };
}

/** These win over the config file, except that lists of paths, globs and annotations add to it. */
export interface RunOptions extends Config {
  /** The folder that relative paths start in. */
  cwd?: string;
  /** The config file to use, or `false` for none. By default it is found upwards from the paths. */
  config?: string | false;
  /** At most this many threads. */
  jobs?: number;
}

/** What only the command adds. */
export interface CommandOptions extends RunOptions {
  prettier?: boolean;
  shortcuts?: boolean;
  /** Runs the build to learn the project. Only a flag can ask for that, never a file of the project. */
  askBuild?: boolean;
}
