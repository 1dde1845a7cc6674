// The one model of a project. Each build tool's reader gives it, and so does `--ask-build`. All paths are absolute.
import type { XmlElement } from './xml.js';

export interface Module {
  folder: string;
  tool: 'maven' | 'gradle' | 'ant' | 'eclipse';
  /** The folder that the whole build starts in. */
  top: string;
  /** The module's own first, then the parent poms or the other scripts that bear on it. */
  buildFiles: readonly string[];
  compilations: readonly Compilation[];
  /** Where it writes. The sources that it generates lie in their `generated*` folders. */
  outputFolders: readonly string[];
  /** Empty outside Maven. */
  plugins: readonly MavenPlugin[];
  property(name: string): string | undefined;
}

/** One run of javac that the build makes, or may make. Several can cover one file. */
export interface Compilation {
  /** The module's folder. */
  module: string;
  isTest: boolean;
  roots: readonly string[];
  /** Whether it takes this file from its roots. Absent if it takes them all. */
  takes?(path: string): boolean;
  /** Absent if the build does not say, or says it in a way that we cannot read. */
  level?: number;
  /** The level is given as `--release`, which also picks that release's API. */
  isRelease?: boolean;
  encoding?: string;
  /** Jars and class folders. */
  classpath: readonly string[];
  /** More arguments for javac, as the build has them. */
  options: readonly string[];
  /** Whether a plain build on this JDK makes it. Absent if every build does. */
  runsOn?(jdk: number): boolean;
  /** Present if the build itself told of it. */
  answer?: Answer;
}

/** What only the build can tell. Its output lies in the copy that it ran on. */
export interface Answer {
  /** The folder of the module's output, which the class paths of other modules lead into. */
  buildFolder: string;
  /** The classes that the build made of it, with those from other languages and annotation processors. */
  classes: string;
  /** False if javac reported errors anywhere in the build, so that some classes may be missing. */
  isComplete: boolean;
  /** The compiler of a toolchain. */
  javac?: string;
}

/** With what it inherits from parents and `pluginManagement`, and with properties put in. */
export interface MavenPlugin {
  artifactId: string;
  /** It stands only in `pluginManagement`. */
  isManagedOnly: boolean;
  configuration?: XmlElement;
  executions: readonly MavenExecution[];
}

export interface MavenExecution {
  id: string;
  goals: readonly string[];
  phase?: string;
  /** Merged over the plugin's. */
  configuration?: XmlElement;
}
