import type { Node } from '../ast.js';
import { LimitError } from '../errors.js';
import { MAX_NESTING, nestedTooDeeply } from '../limits.js';
import { Children, type Lowering } from '../lower/children.js';
import { scan } from '../scanner.js';
import type { Tokens } from '../tokens.js';
import type { TokenType } from '../vocabulary.js';
import { SUFFIXES, type Action, type Alternative, type Alternatives, type Optional } from './chevrotain.js';
import { Lookahead } from './lookahead.js';
import { describeRule, describeToken, unexpected } from './messages.js';
import { defineGrammar } from './recorder.js';
import { buildTables, type Table } from './tables.js';

/** Names the alternative to take where the token at `at` can begin several. */
export type Choice = (ahead: Lookahead, at: number) => string;

/** Says whether to enter an `OPTION` or `MANY` that the token at `at` can begin. */
export type Condition = (ahead: Lookahead, at: number) => boolean;

/** Runs in place of a rule, and may run the original. */
export type Override = (parser: Parser, original: Action, caller: string) => void;

/** Choices and conditions are keyed by rule and site, as in 'switchLabel.OR2', and replace any gate there. */
export interface Adaptations {
  choices: Record<string, Choice>;
  conditions: Record<string, Condition>;
  overrides: Record<string, Override>;
  extraBeginnings: Record<string, string>;
  lowerings: Record<string, Lowering>;
}

interface Site extends Table {
  choice: Choice | undefined;
  condition: Condition | undefined;
}

/** `argument` is for the few rules that take one. */
type RuleBody = (argument?: unknown) => void;

type Method = (this: Parser, suffix: number, given: unknown, options: unknown) => void;

class Rule {
  /** Sites by their suffix. */
  readonly ors: Site[] = [];
  readonly options: Site[] = [];
  readonly manys: Site[] = [];
  /** For a rule that is one choice: its alternatives, kept from its first run so that they are made only once. */
  alternatives: Alternative[] | undefined = undefined;

  constructor(
    readonly name: string,
    readonly body: RuleBody,
    readonly override: Override | undefined,
    readonly lowering: Lowering | undefined,
  ) {}
}

/** No level of nesting takes more rules than this. */
const MAX_RULE_DEPTH = 16 * MAX_NESTING;
const NO_TOKENS = scan('');

/**
 * Runs java-parser's rules in place of Chevrotain's `CstParser`; they call its methods by names in capitals.
 * Tokens and finished nodes go on one stack. When a rule that has a lowering ends, what it left there becomes a node.
 */
export class Parser {
  tokens: Tokens = NO_TOKENS;
  /** The index of the next token. */
  position = 0;
  mode: 'outline' | 'full' = 'full';
  ahead = new Lookahead(NO_TOKENS);
  children = new Children(NO_TOKENS);
  private readonly rules = new Map<string, Rule>();
  private rule = new Rule('', () => undefined, undefined, undefined);
  private depth = 0;

  constructor(private readonly adaptations: Adaptations) {
    defineGrammar(this);
    const { choices, conditions } = adaptations;
    for (const table of buildTables(adaptations.extraBeginnings)) {
      const key = `${table.rule}.${table.site}`;
      const { ors, options, manys } = this.ruleNamed(table.rule);
      const sites = table.site.startsWith('OR') ? ors : table.site.startsWith('OPTION') ? options : manys;
      const suffix = SUFFIXES.indexOf(table.site.replace(/\D+/, ''));
      sites[suffix] = { ...table, choice: choices[key], condition: conditions[key] };
    }
  }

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

  invoke(ruleName: string): void {
    this.subrule(0, this.ruleNamed(ruleName));
  }

  fail(expected: string | undefined): never {
    throw unexpected(this.tokens, this.position, expected);
  }

  private ruleNamed(name: string): Rule {
    const rule = this.rules.get(name);
    if (!rule) throw new Error(`java-parser has no rule ${name}`);
    return rule;
  }

  RULE(name: string, body: RuleBody): void {
    const rule = new Rule(name, body, this.adaptations.overrides[name], this.adaptations.lowerings[name]);
    this.rules.set(name, rule);
    // Assigning this many computed keys would turn the parser into a slow dictionary.
    Object.defineProperty(this, name, { value: rule });
  }

  private subrule(_suffix: number, rule: Rule, options?: { ARGS: unknown[] }): void {
    const { rule: caller, position: first, children } = this;
    const base = children.size;
    if (++this.depth > MAX_RULE_DEPTH) throw nestedTooDeeply(this.tokens.start(first));
    this.rule = rule;
    if (rule.override !== undefined) rule.override(this, rule.body, caller.name);
    else if (rule.alternatives !== undefined) this.choose(0, rule.alternatives).ALT();
    else rule.body(options?.ARGS[0]);
    this.rule = caller;
    this.depth--;
    if (rule.lowering !== undefined) children.lower(rule.lowering, base, first, this.position);
  }

  CONSUME(type: TokenType): void {
    if (!this.tokens.is(this.position, type)) this.fail(describeToken(type));
    this.advance();
  }

  LA(distance: number): TokenType {
    return this.tokens.type(this.position + distance - 1);
  }

  /** java-parser would run the rule on trial here. The tokens tell the same. */
  BACKTRACK_LOOKAHEAD({ name }: Rule): boolean {
    const { ahead, position } = this;
    return name === 'isDims' ? ahead.isDimension(position) : ahead.isTypeBeforeColons(position);
  }

  private or(suffix: number, given: Alternatives): void {
    const alternatives = Array.isArray(given) ? given : given.DEF;
    if (this.rule.ors[suffix]?.isWholeRule) this.rule.alternatives = alternatives;
    this.choose(suffix, alternatives).ALT();
  }

  private choose(suffix: number, alternatives: Alternative[]): Alternative {
    const site = this.rule.ors[suffix] as Site;
    const candidates = site.candidates[this.tokens.kind(this.position)] as number;
    let index: number;
    if (candidates === 0) index = site.fallback;
    else if ((candidates & (candidates - 1)) === 0) index = 31 - Math.clz32(candidates);
    else if (site.choice !== undefined) index = indexOfName(site.names, site.choice(this.ahead, this.position));
    else index = firstOpen(alternatives, candidates);
    return index < 0 ? this.fail(describeRule(site.rule)) : (alternatives[index] as Alternative);
  }

  private option(suffix: number, given: Optional): void {
    if (this.enters(this.rule.options[suffix] as Site, given)) (typeof given === 'function' ? given : given.DEF)();
  }

  private many(suffix: number, given: Optional): void {
    const site = this.rule.manys[suffix] as Site;
    while (this.enters(site, given)) (typeof given === 'function' ? given : given.DEF)();
  }

  private enters(site: Site, given: Optional): boolean {
    if (site.candidates[this.tokens.kind(this.position)] === 0) return false;
    if (site.condition !== undefined) return site.condition(this.ahead, this.position);
    return typeof given === 'function' || given.GATE === undefined || given.GATE();
  }

  static {
    // The rules reach these four through one shared call, which V8 cannot inline. Otherwise it would compile a copy of
    // them into each of some 700 closures, and that costs more than it saves.
    const { CONSUME, subrule, or, option, many } = this.prototype;
    const methods = [subrule, or, option, many] as Method[];
    SUFFIXES.forEach((text, suffix) => {
      Object.defineProperty(this.prototype, `CONSUME${text}`, { value: CONSUME });
      ['SUBRULE', 'OR', 'OPTION', 'MANY'].forEach((name, index) => {
        Object.defineProperty(this.prototype, name + text, {
          value(this: Parser, given: unknown, options: unknown) {
            (methods[index] as Method).call(this, suffix, given, options);
          },
        });
      });
    });
  }
}

/** Unlike `indexOf`, this compares interned strings by address. */
function indexOfName(names: string[], name: string): number {
  let index = names.length - 1;
  while (index >= 0 && names[index] !== name) index--;
  return index;
}

/** The first candidate that its gate lets through. */
function firstOpen(alternatives: Alternative[], candidates: number): number {
  return alternatives.findIndex(({ GATE }, index) => (candidates & (1 << index)) !== 0 && (!GATE || GATE()));
}

/** By name, since V8 may throw it from another realm. */
function isStackOverflow(error: unknown): boolean {
  const { name, message } = error as Error;
  return name === 'RangeError' && message.includes('call stack');
}
