/** How a unit is compiled, as far as the build says. */
export interface Language {
  level?: number;
  isRelease: boolean;
  /** The build's own arguments for javac. */
  options: readonly string[];
  /** The build itself said so, and it is no reading of ours. */
  isCertain: boolean;
}

const PREVIEW = '--enable-preview';
const WITH_VALUE = /(?:^|\s)--add-(exports|modules)[\s=]+([^\s=]+)/g;

/** From these JDKs on, javac takes no level below these. */
const OLDEST_LEVELS = [
  { jdk: 20, level: 8 },
  { jdk: 12, level: 7 },
  { jdk: 9, level: 6 },
];

/**
 * Arguments to try in turn, until the sources compile without the edits. The first are the build's. Where we only read
 * those, we may have missed a profile, or the JDK that the build is meant for.
 */
export function attemptsFor({ level, isRelease, options, isCertain }: Language, jdk: number): string[][] {
  const access = accessOptions(options);
  // javac has previews only at its own level.
  if (options.includes(PREVIEW)) return [['-source', String(jdk), PREVIEW, ...access]];
  if (level === undefined || level > jdk || (level === jdk && !isRelease)) return [access];
  const oldest = OLDEST_LEVELS.find((each) => jdk >= each.jdk)?.level ?? 0;
  const nearest = Math.max(level, oldest);
  const source = ['-source', nearest < 9 ? `1.${nearest}` : String(nearest), ...(nearest < 9 ? [] : access)];
  if (jdk < 9) return isCertain ? [source] : [source, access];
  // `--release` hides the JDK's internals and newer API, and brings back what later JDKs dropped, such as JAXB.
  const release = ['--release', String(nearest), ...(nearest < 9 ? [] : access)];
  const [first, second] = isRelease ? [release, source] : [source, release];
  return isCertain ? [first] : [first, second, access];
}

/** Those that open more of the JDK. `module-info.java` is left out, so they open it to the unnamed module. */
function accessOptions(options: readonly string[]): string[] {
  return [...options.join(' ').matchAll(WITH_VALUE)].flatMap(([, kind, value = '']) => {
    const ofTheJdk = value.split(',').filter((name) => /^(java|jdk)\./.test(name));
    return ofTheJdk.map((name) => (kind === 'exports' ? `--add-exports=${name}=ALL-UNNAMED` : `--add-modules=${name}`));
  });
}
