// Valid Java that java-parser's rules reject or misread. docs/syntax.md lists these with the gaps that the scanner and
// the decisions close.

import type { Override } from './parser.js';

export const BRIDGES: Record<string, Override> = {
  /** `import module java.base;` (JLS 7.5.5). */
  importDeclaration(parser, original) {
    const isModuleImport = parser.peek() === 'import' && parser.peek(1) === 'module';
    if (!isModuleImport || !parser.tokens.isIdentifier(parser.position + 2)) return original();
    parser.expect('import');
    parser.expect('module');
    parser.invoke('moduleName');
    parser.expect(';');
  },

  /** A constructor call may follow other statements, and any primary may qualify it (JLS 8.8.7). */
  expressionStatement(parser) {
    if (!parser.ahead.isConstructorCall(parser.position)) {
      parser.invoke('statementExpression');
      if (parser.peek() !== '.') return parser.expect(';');
      parser.advance();
    }
    parser.invoke('unqualifiedExplicitConstructorInvocation');
  },

  /** Only the first operator after a cast may not be a sign: `(Object) ~-x`. */
  unaryExpressionNotPlusMinus(parser) {
    parser.invoke('unaryExpression');
  },

  /** An annotation may begin a primitive array type in a method reference: `@A int[]::new`. */
  fqnOrRefType(parser, original) {
    const { ahead, position } = parser;
    if (parser.peek() !== '@' || !ahead.isPrimitive(ahead.skipAnnotations(position))) return original();
    parser.invoke('referenceType');
  },

  /** `x instanceof int`, a preview feature of Java 23 to 25. */
  referenceType(parser, original, caller) {
    if (caller !== 'binaryExpression') return original();
    const { ahead, position } = parser;
    if (ahead.isPrimitive(ahead.skipType(position) - 1)) parser.invoke('primitiveType');
    else original();
  },

  /** In `case A a when ready -> …`, the arrow belongs to the label and makes no lambda. */
  switchLabel({ ahead, position }, original) {
    const outer = ahead.labelEnd;
    ahead.labelEnd = ahead.findLabelEnd(position);
    original();
    ahead.labelEnd = outer;
  },

  /** `yield(x);` is a statement in a switch expression, and elsewhere a call in older code. */
  switchStatement({ ahead }, original, caller) {
    const outer = ahead.switchExpressions;
    if (caller === 'primaryPrefix') ahead.switchExpressions++;
    original();
    ahead.switchExpressions = outer;
  },
};

/** Tokens that can begin a rule only because of a bridge. */
export const EXTRA_BEGINNINGS: Record<string, string> = {
  // `<T>this(x);`
  expressionStatement: 'Less',
};
