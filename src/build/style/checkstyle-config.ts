import { basename } from 'node:path';
import { FileError } from '../../files/errors.js';
import type { StyleRules } from '../../semantics/project/style-rules.js';
import { child, readXml, textOf, type XmlElement } from '../xml.js';
import { BUNDLED_RULES, checkstyleRules } from './checkstyle.js';
import { configurationsOf, findInProject, findNamed, scriptsOf, type Home } from './places.js';

/** Gradle's default comes first. */
const USUAL_PLACES = [
  'config/checkstyle',
  '.',
  'config',
  'checkstyle',
  'etc',
  'src/checkstyle',
  'src/conf',
  'src/main/checkstyle',
].map((folder) => `${folder}/checkstyle.xml`);
const IN_GRADLE = /\bcheckstyle\b[^]*?\b(?:configFile|fromFile|fromArchiveEntry)\b.*["']([^"']+\.xml)["']/i;
const FOLDER_IN_GRADLE = /\bconfigDir(?:ectory)?\b.*["']([^"']+)["']/;
const IN_ANT = /<(?:\w+:)?checkstyle\b[^>]*\bconfig\s*=\s*["']([^"']+)/;

export interface Checkstyle {
  rules: StyleRules;
  /** Maven's plugin leaves tests out unless it is told otherwise. */
  checksTests: boolean;
}

/** The module's Checkstyle rules: from the configuration that its build names, or else from one in a usual place. */
export function checkstyleOf(home: Home, onUnreadable: (path: string, cause: string) => void): Checkstyle | undefined {
  const { build } = home;
  const plugin = build?.plugins.find(({ artifactId }) => artifactId === 'maven-checkstyle-plugin');
  const configurations = plugin ? configurationsOf(plugin) : [];
  const setting = (name: string): string | undefined =>
    configurations.map((each) => textOf(each, name)).find((value) => value !== undefined);
  const checksTests =
    !plugin ||
    setting('includeTestSourceDirectory') === 'true' ||
    configurations.some((each) => child(each, 'sourceDirectories'));
  const expansions = new Map(
    [...(setting('propertyExpansion') ?? '').matchAll(/([^\s=]+)\s*=\s*(.*\S)/g)].map(([, key, value]) => [key, value]),
  );
  const read = (root: XmlElement): Checkstyle => ({
    rules: checkstyleRules(root, (name) => expansions.get(name) ?? build?.property(name)),
    checksTests,
  });

  const inline = configurations.map((each) => child(each, 'checkstyleRules', 'module')).find(Boolean);
  if (inline) return read(inline);
  const named = setting('configLocation') ?? build?.property('checkstyle.config.location') ?? namedInScripts(home);
  const isEnforced = plugin && !plugin.isManagedOnly && plugin.executions.some(({ goals }) => goals.includes('check'));
  const found = named && findNamed(home, named);
  const bundled = found ? undefined : BUNDLED_RULES[basename(named ?? (isEnforced ? 'sun_checks.xml' : ''))];
  if (bundled) return { rules: bundled, checksTests };
  const path = found || findInProject(home, USUAL_PLACES);
  try {
    return path ? read(readXml(path)) : undefined;
  } catch (error) {
    if (!(error instanceof FileError) || !path) throw error;
    onUnreadable(path, error.message);
    return undefined;
  }
}

function namedInScripts(home: Home): string | undefined {
  const scripts = scriptsOf(home);
  const folder = FOLDER_IN_GRADLE.exec(scripts)?.[1];
  return (IN_ANT.exec(scripts) ?? IN_GRADLE.exec(scripts))?.[1] ?? (folder && `${folder}/checkstyle.xml`);
}
