import type { Tokens } from '../tokens.js';
import { LITERAL, MODIFIER, PRIMITIVE } from '../vocabulary.js';

/** Stands for "no such thing here". There is no token at this index, so every test of it fails. */
export const NOWHERE = -2;

export type MemberShape = 'class' | 'interface' | 'constructor' | 'compact-constructor' | 'method' | 'field';

const TYPE_ARGUMENT_PUNCTUATION = new Set([',', '.', '?', '[', ']', 'extends', 'super']);
const OPERAND_STARTS = new Set(['(', '!', '~', '@', 'this', 'super', 'new', 'switch', 'void']);

/**
 * Tells constructs apart by glancing over the tokens ahead, jumping brackets. It checks nothing: the grammar does that.
 * Each `skip…` method returns the index after the thing that starts at `at`.
 */
export class Lookahead {
  /** The `->` or `:` that ends the switch label being parsed. */
  labelEnd = NOWHERE;
  /** How many switch expressions enclose the parser's position. */
  switchExpressions = 0;
  /** Results for each `<` that was passed on the way from another, which keeps a run of them linear. */
  private innerAngles: Map<number, number> | undefined = undefined;
  /** The `::` after the last generic type that was found, so that each part of its name need not look for it again. */
  private colons = NOWHERE;

  constructor(readonly tokens: Tokens) {}

  text(at: number): string {
    return this.tokens.text(at);
  }

  /** Skips one token, or a bracket with all that it holds. */
  skipToken(at: number): number {
    const text = this.text(at);
    return (text === '(' || text === '[' || text === '{' ? this.tokens.partner(at) : at) + 1;
  }

  skipAnnotations(at: number): number {
    while (this.text(at) === '@' && this.tokens.isIdentifier(at + 1)) {
      at += 2;
      while (this.text(at) === '.') at += 2;
      if (this.text(at) === '(') at = this.skipToken(at);
    }
    return at;
  }

  skipModifiers(at: number): number {
    for (; ; at++) {
      at = this.skipAnnotations(at);
      if (!this.tokens.is(at, MODIFIER) && !this.isSealedModifier(at)) return at;
    }
  }

  private isSealedModifier(at: number): boolean {
    if (this.text(at) !== 'sealed') return false;
    const next = this.text(at + 1);
    return next === 'class' || next === 'interface' || next === '@' || this.tokens.is(at + 1, MODIFIER);
  }

  /** Whether `[]` starts here, with any annotations before it. */
  isDimension(at: number): boolean {
    const open = this.skipAnnotations(at);
    return this.text(open) === '[' && this.text(open + 1) === ']';
  }

  skipDimensions(at: number): number {
    while (this.isDimension(at)) at = this.skipAnnotations(at) + 2;
    return at;
  }

  /** From a `<`. NOWHERE if what follows cannot be type arguments. */
  skipTypeArguments(start: number): number {
    const known = this.innerAngles?.get(start);
    if (known !== undefined) return known;
    const inner: number[] = [];
    for (let at = start + 1; ; at++) {
      at = this.skipAnnotations(at);
      const text = this.text(at);
      if (text === '<') {
        inner.push(at);
      } else if (text === '>') {
        const open = inner.pop();
        if (open === undefined) return at + 1;
        (this.innerAngles ??= new Map()).set(open, at + 1);
      } else if (!this.tokens.isIdentifier(at) && !this.isPrimitive(at) && !TYPE_ARGUMENT_PUNCTUATION.has(text)) {
        for (const open of inner) (this.innerAngles ??= new Map()).set(open, NOWHERE);
        return NOWHERE;
      }
    }
  }

  /** NOWHERE if no type starts here. */
  skipType(at: number): number {
    at = this.skipAnnotations(at);
    if (this.isPrimitive(at)) return this.skipDimensions(at + 1);
    return this.tokens.isIdentifier(at) ? this.skipRestOfType(at + 1) : NOWHERE;
  }

  private skipRestOfType(at: number): number {
    for (;;) {
      if (this.text(at) === '<') at = this.skipTypeArguments(at);
      if (this.text(at) !== '.') return this.skipDimensions(at);
      at = this.skipAnnotations(at + 1);
      if (!this.tokens.isIdentifier(at++)) return NOWHERE;
    }
  }

  isPrimitive(at: number): boolean {
    return this.tokens.is(at, PRIMITIVE);
  }

  /** Whether a `<` after a name opens type arguments. In an expression it can only before `::` (JLS 15.13). */
  isTypeBeforeColons(angle: number): boolean {
    if (angle < this.colons) return true;
    const end = this.skipRestOfType(angle);
    if (this.text(end) === '::') this.colons = end;
    return angle < this.colons;
  }

  /** Whether a modifier, or a type and a name, start here. */
  isVariable(at: number): boolean {
    at = this.skipAnnotations(at);
    return this.text(at) === 'final' || (!this.isYield(at) && this.tokens.isIdentifier(this.skipType(at)));
  }

  isPattern(at: number): boolean {
    return this.isVariable(at) || this.text(this.skipType(at)) === '(';
  }

  isVarargs(at: number): boolean {
    return this.text(this.skipAnnotations(this.skipType(this.skipModifiers(at)))) === '...';
  }

  isLambda(at: number): boolean {
    const arrow = this.text(at) === '(' ? this.tokens.partner(at) + 1 : at + 1;
    return this.text(arrow) === '->' && arrow !== this.labelEnd;
  }

  /** JLS 15.16: after a reference type in parentheses, a sign is a binary operator. */
  isCast(open: number): boolean {
    if (this.isPrimitiveCast(open)) return true;
    const close = this.tokens.partner(open);
    if (!this.startsUnsignedOperand(close + 1)) return false;
    let end = this.skipType(open + 1);
    while (this.text(end) === '&') end = this.skipType(end + 1);
    return end === close;
  }

  isPrimitiveCast(open: number): boolean {
    const type = this.skipAnnotations(open + 1);
    return this.isPrimitive(type) && this.text(type + 1) === ')';
  }

  private startsUnsignedOperand(at: number): boolean {
    const { tokens } = this;
    return (
      tokens.isIdentifier(at) || tokens.is(at, LITERAL) || this.isPrimitive(at) || OPERAND_STARTS.has(this.text(at))
    );
  }

  /** Outside a switch expression `yield` can only be a name, as it is everywhere up to Java 13. */
  isYield(at: number): boolean {
    if (this.switchExpressions === 0 || this.text(at) !== 'yield') return false;
    const next = this.text(at + 1);
    if (next === '++' || next === '--') return this.text(at + 2) !== ';';
    return next === '+' || next === '-' || this.startsUnsignedOperand(at + 1);
  }

  /** `this(` or `super(`, with any type arguments before it. */
  isConstructorCall(at: number): boolean {
    if (this.text(at) === '<') at = this.skipTypeArguments(at);
    const text = this.text(at);
    return (text === 'this' || text === 'super') && this.text(at + 1) === '(';
  }

  /** Whether two `>` touch, and so belong to one shift operator. */
  continuesShift(at: number): boolean {
    return this.text(at) === '>' && this.text(at - 1) === '>' && this.tokens.end(at - 1) === this.tokens.start(at);
  }

  /** From `case` or `default`, the `->` or `:` that ends the label. */
  findLabelEnd(at: number): number {
    for (let conditionals = 0; ; at = this.skipToken(at)) {
      const text = this.text(at);
      if (text === '->' || text === ';' || text === '}' || text === '') return at;
      if (text === ':' && conditionals-- === 0) return at;
      if (text === '?' && !this.isWildcard(at)) conditionals++;
    }
  }

  private isWildcard(questionMark: number): boolean {
    const next = this.text(questionMark + 1);
    if (next === 'super') return this.text(questionMark + 2) !== '.' && this.text(questionMark + 2) !== '::';
    return next === '>' || next === ',' || next === 'extends';
  }

  /** The kind of type that is declared here, after its modifiers. */
  typeDeclarationShape(at: number): 'class' | 'interface' | undefined {
    const text = this.text(at);
    if (text === 'class' || text === 'enum') return 'class';
    if (text === 'interface' || text === '@') return 'interface';
    if (text !== 'record' || !this.tokens.isIdentifier(at + 1)) return undefined;
    return this.text(at + 2) === '(' || this.text(at + 2) === '<' ? 'class' : undefined;
  }

  memberShape(start: number): MemberShape {
    let at = this.skipModifiers(start);
    const shape = this.typeDeclarationShape(at);
    if (shape) return shape;
    const isGeneric = this.text(at) === '<';
    if (isGeneric) at = this.skipTypeParameters(at);
    if (this.tokens.isIdentifier(at) && this.text(at + 1) === '(') return 'constructor';
    if (this.tokens.isIdentifier(at) && this.text(at + 1) === '{') return 'compact-constructor';
    return isGeneric || this.text(at) === 'void' || this.text(this.skipType(at) + 1) === '(' ? 'method' : 'field';
  }

  private skipTypeParameters(at: number): number {
    for (let depth = 0; at < this.tokens.count; at = this.skipToken(at)) {
      if (this.text(at) === '<') depth++;
      else if (this.text(at) === '>' && --depth === 0) return at + 1;
    }
    return NOWHERE;
  }

  /** Whether the file, from its start, is a module declaration (JLS 7.7). */
  isModule(at: number): boolean {
    for (let inImport = false; at < this.tokens.count; at++) {
      if (this.text(at) === 'import') inImport = true;
      else if (this.text(at) === ';') inImport = false;
      else if (!inImport) break;
    }
    at = this.skipAnnotations(at);
    if (this.text(at) === 'open') at++;
    return this.text(at) === 'module' && this.text(this.skipType(at + 1)) === '{';
  }
}
