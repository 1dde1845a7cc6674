import { JavaSyntaxError } from '../errors.js';
import type { Tokens } from '../tokens.js';
import { CHAR_LITERAL, IDENTIFIER, STRING_LITERAL, TEXT_BLOCK, type TokenType } from '../vocabulary.js';

/** What a user calls the thing that a rule reads. The first match counts. */
const RULE_DESCRIPTIONS: [RegExp, string][] = [
  [/^(expression|primaryPrefix|variableInitializer|lambdaBody|elementValue|switchRule|switchLabel)$/, 'an expression'],
  [/^(variableDeclaratorId|recordComponent|primarySuffix|methodReferenceSuffix|fqnOrRefTypePartCommon)$/, 'a name'],
  [/Type$|^(result|typeArgument|arrayCreationExpression)$/, 'a type'],
  [/^tryStatement$/, "'catch' or 'finally'"],
  [/^(statement|blockStatement)/, 'a statement'],
  [/^methodBody$/, "'{' or ';'"],
  [/Parameter$/, 'a parameter'],
  [/[pP]attern$/, 'a pattern'],
  [/Declaration$/, 'a declaration'],
];

const LONGEST_QUOTATION = 40;

export function describeRule(name: string): string | undefined {
  return RULE_DESCRIPTIONS.find(([pattern]) => pattern.test(name))?.[1];
}

export function describeToken(type: TokenType): string | undefined {
  if (type === IDENTIFIER) return 'a name';
  return type.text === '' ? undefined : `'${type.text}'`;
}

export function unexpected(tokens: Tokens, index: number, expected?: string): JavaSyntaxError {
  const found = describeFound(tokens, index);
  const message = expected ? `expected ${expected} but found ${found}` : `did not expect ${found} here`;
  return new JavaSyntaxError(message, tokens.start(index));
}

/** Strings and characters are not quoted, since they may hold anything. */
function describeFound(tokens: Tokens, index: number): string {
  if (index >= tokens.count) return 'the end of the file';
  if (tokens.is(index, STRING_LITERAL) || tokens.is(index, TEXT_BLOCK)) return 'a string';
  if (tokens.is(index, CHAR_LITERAL)) return 'a character literal';
  const text = tokens.text(index);
  return text.length > LONGEST_QUOTATION ? `'${text.slice(0, LONGEST_QUOTATION)}...'` : `'${text}'`;
}
