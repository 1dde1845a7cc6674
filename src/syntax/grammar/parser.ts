import type { Node } from '../ast.js';
import { LimitError } from '../errors.js';
import { isStackOverflow, MAX_NESTING, nestedTooDeeply } from '../limits.js';
import { Children, type Lowering } from '../lower/children.js';
import { scan } from '../scanner.js';
import type { Tokens } from '../tokens.js';
import { TOKEN_TYPES, type TokenType } from '../vocabulary.js';
import { ADAPTATIONS } from './adaptations.js';
import type { Fork } from './forks.js';
import { defineRules } from './java-parser.js';
import { Lookahead } from './lookahead.js';
import { describeRule, describeToken, unexpected } from './messages.js';

/** Runs in place of a rule, and may run the original. */
export type Override = (parser: Parser, original: () => void, caller: string | undefined) => void;

/** No level of nesting takes more rules than this. */
const MAX_RULE_DEPTH = 16 * MAX_NESTING;
const NO_TOKENS = scan('');
const TOKEN_TYPES_BY_NAME = Object.fromEntries(TOKEN_TYPES.map((type) => [type.name, type]));

/**
 * What java-parser's rules run on, in place of Chevrotain's `CstParser`. Tokens and finished nodes go on one stack.
 * When a rule that has a lowering ends, what it left there becomes a node.
 */
export class Parser {
  tokens: Tokens = NO_TOKENS;
  kinds: Uint8Array = NO_TOKENS.kinds;
  /** The index of the next token. */
  position = 0;
  mode: 'outline' | 'full' = 'full';
  ahead = new Lookahead(NO_TOKENS);
  children = new Children(NO_TOKENS);
  private depth = 0;
  private readonly rules = new Map(Object.entries(defineRules(this, TOKEN_TYPES_BY_NAME, ADAPTATIONS)));

  /** Parses exactly the tokens from `first` up to `end`. */
  parse(ruleName: string, tokens: Tokens, first: number, end: number, mode: 'outline' | 'full'): Node {
    this.reset(tokens, first);
    this.mode = mode;
    try {
      this.invoke(ruleName);
      // In an empty file the grammar consumes the end as if it were a token.
      if (Math.min(this.position, tokens.count) !== end) this.fail(mode === 'outline' ? 'a declaration' : "';'");
      return this.children.result();
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      throw new LimitError('the code is nested too deeply for the stack', tokens.start(this.position));
    } finally {
      this.reset(NO_TOKENS, 0);
    }
  }

  private reset(tokens: Tokens, position: number): void {
    this.tokens = tokens;
    this.kinds = tokens.kinds;
    this.position = position;
    this.depth = 0;
    this.ahead = new Lookahead(tokens);
    this.children = new Children(tokens);
  }

  /** The text of the next token, or of one after it. */
  peek(distance = 0): string {
    return this.tokens.text(this.position + distance);
  }

  /** Takes the next token, whatever it is. */
  advance(): void {
    this.children.push(this.position++);
  }

  expect(text: string): void {
    if (this.peek() !== text) this.fail(`'${text}'`);
    this.advance();
  }

  consume(type: TokenType): void {
    if (type.matches[this.kinds[this.position] as number] !== 1) this.fail(describeToken(type));
    this.advance();
  }

  invoke(ruleName: string): void {
    const rule = this.rules.get(ruleName);
    if (!rule) throw new Error(`java-parser has no rule ${ruleName}`);
    rule();
  }

  /** Begins a rule that has a lowering, and returns where its children will start. */
  enter(): number {
    if (++this.depth > MAX_RULE_DEPTH) throw nestedTooDeeply(this.tokens.start(this.position));
    return this.children.size;
  }

  leave(lowering: Lowering, base: number, firstToken: number): void {
    this.depth--;
    this.children.lower(lowering, base, firstToken, this.position);
  }

  /** The alternative to take. `shut` has a bit for each whose gate says no, which counts only among several. */
  choose(fork: Fork, shut: number): number {
    const candidates = fork.candidates[this.kinds[this.position] as number] as number;
    let index: number;
    if (candidates === 0) index = fork.fallback;
    else if ((candidates & (candidates - 1)) === 0) index = lowestBit(candidates);
    else if (fork.choice !== undefined) index = fork.indexOf(fork.choice(this.ahead, this.position));
    else index = lowestBit(candidates & ~shut);
    return index < 0 ? this.fail(describeRule(fork.rule)) : index;
  }

  fail(expected: string | undefined): never {
    throw unexpected(this.tokens, this.position, expected);
  }

  /** For java-parser's gates, under Chevrotain's name. */
  LA(distance: number): TokenType {
    return this.tokens.type(this.position + distance - 1);
  }

  /** java-parser would run the rule on trial here. The tokens tell the same. */
  BACKTRACK_LOOKAHEAD(ruleName: string): boolean {
    const { ahead, position } = this;
    return ruleName === 'isDims' ? ahead.isDimension(position) : ahead.isTypeBeforeColons(position);
  }
}

/** -1 if there is none. */
function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
