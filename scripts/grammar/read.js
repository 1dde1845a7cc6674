import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Rules that java-parser only runs on trial, to look ahead. The parser answers for them from the tokens. */
const TRIAL_RULES = ['isDims', 'isRefTypeInMethodRef'];

const CHEVROTAIN_CALL = /^\$\.(CONSUME|SUBRULE|OR|OPTION|MANY)\d?$/;

/**
 * Reads java-parser's production files. Returns each rule by name, as `{ parameters, steps }`. A step is one of
 * - `{ type: 'token', name }`
 * - `{ type: 'rule', name, args }`
 * - `{ type: 'OR' | 'OPTION' | 'MANY', site, alternatives: [{ gate, steps }] }`, with a site such as 'switchLabel.OR2'
 * - `{ type: 'code', text }`, for a statement that is plain JavaScript.
 */
export function readGrammar(folder) {
  // The one rule that java-parser declares outside these files.
  const rules = new Map([['typeIdentifier', { parameters: '', steps: [{ type: 'token', name: 'Identifier' }] }]]);
  for (const file of readdirSync(folder).sort()) {
    const source = ts.createSourceFile(file, readFileSync(new URL(file, folder), 'utf8'), ts.ScriptTarget.Latest, true);
    const definer = source.statements.find((statement) => statement.name?.text === 'defineRules');
    for (const { expression } of definer.body.statements) {
      const [{ text: name }, body] = expression.arguments;
      if (TRIAL_RULES.includes(name)) continue;
      rules.set(name, { parameters: body.parameters.map(codeOf).join(', '), steps: stepsOf(body, name) });
    }
  }
  return rules;
}

function stepsOf({ body }, rule) {
  const statements = ts.isBlock(body) ? body.statements : [body];
  return statements.map((statement) => {
    const call = ts.isExpressionStatement(statement) ? statement.expression : statement;
    const method = ts.isCallExpression(call) ? CHEVROTAIN_CALL.exec(call.expression.getText())?.[1] : undefined;
    return method ? stepFor(method, call, rule) : { type: 'code', text: codeOf(statement) };
  });
}

function stepFor(method, { expression, arguments: [given, options] }, rule) {
  if (method === 'CONSUME') return { type: 'token', name: (given.name ?? given).text };
  if (method === 'SUBRULE') {
    return { type: 'rule', name: given.name.text, args: propertyOf(options, 'ARGS')?.elements.map(codeOf) ?? [] };
  }
  const parts = method === 'OR' ? (propertyOf(given, 'DEF') ?? given).elements : [given];
  const alternatives = parts.map((part) => {
    const gate = propertyOf(part, 'GATE');
    const action = propertyOf(part, 'ALT') ?? propertyOf(part, 'DEF') ?? part;
    return { gate: gate && callOf(gate), steps: stepsOf(action, rule) };
  });
  return { type: method, site: `${rule}.${expression.name.text}`, alternatives };
}

function propertyOf(object, name) {
  return object?.properties?.find((property) => property.name.text === name)?.initializer;
}

function callOf(arrow) {
  return ts.isBlock(arrow.body) ? `(${codeOf(arrow)})()` : `(${codeOf(arrow.body)})`;
}

/** To the rules, `this` and `$` are both the parser. */
function codeOf(node) {
  const code = node.getText().replaceAll('this.', '$.');
  return TRIAL_RULES.reduce((text, name) => text.replaceAll(`$.${name}`, `'${name}'`), code);
}
