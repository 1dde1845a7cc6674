import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { textIfReadable } from '../../files/paths.js';
import type { StyleRules } from '../../semantics/project/style-rules.js';
import type { MavenPlugin, Module } from '../model.js';
import { child, textOf } from '../xml.js';
import { positiveInteger } from './numbers.js';
import { configurationsOf, findNamed, scriptsOf, type Home } from './places.js';

const GOOGLE: StyleRules = { lineLimit: 100, indentSize: 2, continuation: 4, operatorStartsLine: true };
const AOSP: StyleRules = { ...GOOGLE, indentSize: 4, continuation: 8 };
const PALANTIR: StyleRules = { ...AOSP, lineLimit: 120 };
const SPRING: StyleRules = { lineLimit: 120, tabWidth: 4, operatorStartsLine: true };
const ECLIPSE_LIMIT = 120;

/** A formatter's goal or task, and the layout that it gives as far as we know it. */
type Formatter = [task: string, rules: StyleRules];

/** The layout of the formatter that the build names, and the command that runs it. */
export function formatterOf(home: Home): StyleRules | undefined {
  const { build } = home;
  if (!build) return undefined;
  const inMaven = build.plugins
    .filter(({ isManagedOnly }) => !isManagedOnly)
    .map((plugin) => mavenFormatter(home, plugin));
  const [task, rules] = (build.tool === 'gradle' ? gradleFormatter(home) : inMaven.find(Boolean)) ?? [];
  return task ? { ...rules, formatCommand: `${launcherOf(build)} ${task}` } : undefined;
}

function launcherOf({ tool, top }: Module): string {
  const [plain, wrapper] = tool === 'maven' ? ['mvn', 'mvnw'] : ['gradle', 'gradlew'];
  if (!existsSync(join(top, wrapper))) return plain;
  return process.platform === 'win32' ? `.\\${wrapper}` : `./${wrapper}`;
}

function mavenFormatter(home: Home, plugin: MavenPlugin): Formatter | undefined {
  const configurations = configurationsOf(plugin);
  const [configuration] = configurations;
  switch (plugin.artifactId) {
    case 'spotless-maven-plugin': {
      const java = configurations.map((each) => child(each, 'java')).find(Boolean);
      const rules = child(java, 'googleJavaFormat')
        ? googleStyle(textOf(java, 'googleJavaFormat', 'style'))
        : child(java, 'palantirJavaFormat')
          ? palantirStyle(textOf(java, 'palantirJavaFormat', 'style'))
          : child(java, 'eclipse') && eclipseStyle(home, textOf(java, 'eclipse', 'file'));
      return java && ['spotless:apply', rules ?? {}];
    }
    case 'fmt-maven-plugin':
      return ['fmt:format', googleStyle(textOf(configuration, 'style'))];
    case 'formatter-maven-plugin':
      return ['formatter:format', eclipseStyle(home, textOf(configuration, 'configFile'))];
    case 'spring-javaformat-maven-plugin':
      return ['spring-javaformat:apply', SPRING];
    case 'git-code-format-maven-plugin':
      return ['git-code-format:format-code', {}];
    case 'prettier-maven-plugin':
      return ['prettier:write', { lineLimit: positiveInteger(textOf(configuration, 'printWidth')) }];
    default:
      return undefined;
  }
}

function gradleFormatter(home: Home): Formatter | undefined {
  const scripts = scriptsOf(home);
  const style = /\.aosp\(\)|["']AOSP["']/.test(scripts) ? 'aosp' : undefined;
  if (/\bspotless\b[^]*?\bjava\s*\{/i.test(scripts)) {
    const eclipse = /\beclipse\(.*?\)(?:\s*\.configFile\b.*["']([^"']+)["'])?/.exec(scripts);
    const rules = scripts.includes('googleJavaFormat')
      ? googleStyle(style)
      : scripts.includes('palantirJavaFormat')
        ? palantirStyle(style)
        : eclipse && eclipseStyle(home, eclipse[1]);
    return ['spotlessApply', rules ?? {}];
  }
  if (scripts.includes('io.spring.javaformat')) return ['format', SPRING];
  if (scripts.includes('com.github.sherter.google-java-format')) return ['googleJavaFormat', googleStyle(style)];
  return undefined;
}

function googleStyle(style: string | undefined): StyleRules {
  return style?.toLowerCase() === 'aosp' ? AOSP : GOOGLE;
}

function palantirStyle(style = 'palantir'): StyleRules {
  return style.toLowerCase() === 'palantir' ? PALANTIR : googleStyle(style);
}

/** Its settings come as XML or as properties. */
function eclipseStyle(home: Home, location: string | undefined): StyleRules {
  if (!location) return { lineLimit: ECLIPSE_LIMIT };
  const path = findNamed(home, location);
  const settings = (path && textIfReadable(path)) ?? '';
  const setting = (name: string): number | undefined =>
    positiveInteger(new RegExp(`\\.formatter\\.${name}(?:"\\s+value="|\\s*=\\s*)(\\d+)`).exec(settings)?.[1]);
  return { lineLimit: setting('lineSplit'), tabWidth: setting('tabulation\\.size') };
}
