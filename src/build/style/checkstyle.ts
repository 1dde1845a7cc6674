import type { NameRule, StyleRules } from '../../semantics/project/style-rules.js';
import { childrenOf, type XmlElement } from '../xml.js';
import { positiveInteger } from './numbers.js';

const CAMEL_CASE = '^[a-z][a-zA-Z0-9]*$';
const UPPER_CASE = '^[A-Z][A-Z0-9]*(_[A-Z0-9]+)*$';
const GOOGLE_NAMES = [{ pattern: '^[a-z]([a-z0-9][a-zA-Z0-9]*)?$' }];

/** What bears on our edits in the two configurations that come with Checkstyle. */
export const BUNDLED_RULES: Readonly<Record<string, StyleRules>> = {
  'sun_checks.xml': {
    lineLimit: 80,
    tabWidth: 8,
    operatorStartsLine: true,
    braceStartsLine: false,
    bansConditional: true,
    constantNames: [{ pattern: UPPER_CASE }],
    localNames: [{ pattern: CAMEL_CASE }],
    finalLocalNames: [{ pattern: CAMEL_CASE }],
    parameterNames: [{ pattern: CAMEL_CASE }],
  },
  'google_checks.xml': {
    lineLimit: 100,
    indentSize: 2,
    continuation: 4,
    operatorStartsLine: true,
    braceStartsLine: false,
    localNames: GOOGLE_NAMES,
    parameterNames: GOOGLE_NAMES,
  },
};

/** A check that is switched on. */
interface Check {
  name: string;
  /** Its own properties, and those that it inherits. */
  settings: Readonly<Record<string, string | undefined>>;
}

/** The rules in a configuration, given its outermost `module`. `property` tells what a `${name}` in it stands for. */
export function checkstyleRules(root: XmlElement, property: (name: string) => string | undefined): StyleRules {
  const checks = checksIn(root, {}, property).filter(({ settings }) => settings.severity !== 'ignore');
  const all = (name: string, token?: string): Check['settings'][] =>
    checks
      .filter((check) => check.name === name && (!token || (check.settings.tokens?.includes(token) ?? true)))
      .map(({ settings }) => settings);
  const names = (...kinds: string[]): NameRule[] =>
    kinds.flatMap((kind) => all(kind)).map(({ format = CAMEL_CASE }) => ({ pattern: format }));

  const [length] = all('LineLength')
    .filter(({ fileExtensions = 'java' }) => fileExtensions.includes('java'))
    .map(({ max = '80', tabWidth = '8' }) => ({ lineLimit: positiveInteger(max), tabWidth: positiveInteger(tabWidth) }))
    .sort((a, b) => (a.lineLimit ?? Infinity) - (b.lineLimit ?? Infinity));
  const [indentation] = all('Indentation');
  const [operators] = all('OperatorWrap');
  const [braces] = all('LeftCurly', 'LAMBDA');
  return {
    ...length,
    indentSize: indentation && positiveInteger(indentation.basicOffset ?? '4'),
    continuation: indentation && positiveInteger(indentation.lineWrappingIndentation ?? '4'),
    allowsDeeperContinuation: indentation && indentation.forceStrictCondition !== 'true',
    operatorStartsLine: operators && operators.option?.toLowerCase() !== 'eol',
    braceStartsLine: braces && braces.option?.toLowerCase() === 'nl',
    demandsFinalLocals: all('FinalLocalVariable', 'VARIABLE_DEF').length > 0,
    bansConditional:
      all('AvoidInlineConditionals').length > 0 ||
      all('IllegalToken').some(({ tokens }) => tokens?.includes('QUESTION')),
    bansUnusedLocals: all('UnusedLocalVariable').length > 0,
    constantNames: all('ConstantName').map(({ format = UPPER_CASE, ...settings }) => ({
      pattern: format,
      except: (['public', 'protected', 'package', 'private'] as const).filter(
        (visibility) => settings[`applyTo${visibility.charAt(0).toUpperCase()}${visibility.slice(1)}`] === 'false',
      ),
    })),
    localNames: names('LocalVariableName'),
    finalLocalNames: names('LocalFinalVariableName'),
    parameterNames: names('ParameterName', 'LambdaParameterName'),
  };
}

function checksIn(
  module: XmlElement,
  inherited: Check['settings'],
  property: (name: string) => string | undefined,
): Check[] {
  const settings: Record<string, string | undefined> = { severity: inherited.severity, tabWidth: inherited.tabWidth };
  for (const { attributes } of childrenOf(module, 'property')) {
    const { name = '', value = '' } = attributes;
    const expanded = value.replace(/\$\{([^}]+)\}/g, (reference, key: string) => property(key) ?? reference);
    settings[name] = expanded.includes('${') ? (attributes.default ?? expanded) : expanded;
  }
  const name = (module.attributes.name ?? '').replace(/^.*\.|Check$/g, '');
  return [{ name, settings }, ...childrenOf(module, 'module').flatMap((each) => checksIn(each, settings, property))];
}
