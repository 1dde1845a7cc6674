import { PREFIXED_QUOTES, type Dialect, type Quote } from './dialects.js';

/** A name with its dots, as `order.lines`, the text of a string, or a sign. */
export interface Token {
  kind: 'name' | 'string' | 'sign';
  /** Empty for a string, so that none is taken for a keyword or a sign. */
  text: string;
  /** What a string says. */
  content?: string;
  offset: number;
  startsLine: boolean;
  /** No space comes before it. */
  isJoined: boolean;
}

const SPACE = /\s+/y;
const NAME = /[\w$\u00aa-\ud7ff]+/y;
const QUOTED_NAME = /`[^`\n]{1,500}`/y;
const DOT = /[?*]?\.@?(?!\.)/y;
const SIGN = /'\\?.'|\.\.+|(?:<<|>>>?|\*\*|[-+*/%&|^?!<>])=|==?[=~]|[-=]>|::|\+\+|--|&&|\|\||\?:|[^]/y;
const COMMENT_MARK = /\/\*|\*\//g;
/** After these a slash starts a string in Groovy, and does not divide. */
const BEFORE_OPERAND = /^([(,[{:=~?+!]|==~?|=~|!=|->|&&|\|\||\?:|return|case|assert)$/;

/** Goes through the text once. Comments are left out, and the code in a string's `${…}` is kept. */
export function tokensOf(text: string, dialect: Dialect): Token[] {
  return new Scanner(text, dialect).scan();
}

class Scanner {
  private readonly tokens: Token[] = [];
  /** For each open brace, the string that goes on after it. */
  private readonly braces: (Quote | undefined)[] = [];
  private at = 0;
  private lastEnd = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  scan(): Token[] {
    while (this.at < this.text.length) {
      if (!this.take(SPACE) && !this.skipComment() && !this.readString() && !this.readName()) this.readSign();
    }
    return this.tokens;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    this.at = match ? pattern.lastIndex : this.text.length;
    return match;
  }

  private add(kind: Token['kind'], offset: number, text: string, content?: string): void {
    const gap = this.text.slice(this.lastEnd, offset);
    this.tokens.push({ kind, text, content, offset, startsLine: gap.includes('\n'), isJoined: gap === '' });
    this.lastEnd = this.at;
  }

  private skipComment(): boolean {
    if (this.take(/\/\/.*/y)) return true;
    if (!this.take(/\/\*/y)) return false;
    for (let depth = 1; depth > 0;) {
      const mark = this.find(this.dialect.nestsComments ? COMMENT_MARK : /\*\//g);
      depth = mark ? depth + (mark[0] === '/*' ? 1 : -1) : 0;
    }
    return true;
  }

  private readString(): boolean {
    const { text, at, dialect } = this;
    const last = this.tokens.at(-1);
    const isPrefixed = dialect.name === 'scala' && last?.kind === 'name' && this.lastEnd === at;
    const quote = (isPrefixed ? PREFIXED_QUOTES : dialect.quotes).find(({ open }) => text.startsWith(open, at));
    if (!quote || (quote.open === '/' && !BEFORE_OPERAND.test(last?.text ?? '='))) return false;
    this.at += quote.open.length;
    this.readRestOfString(quote, at);
    return true;
  }

  private readRestOfString(quote: Quote, offset: number): void {
    const start = this.at;
    let stop = this.find(quote.stops);
    while (stop && stop[1] === undefined && stop[0] !== '${') stop = this.find(quote.stops);
    this.add('string', offset, '', this.text.slice(start, stop?.index));
    if (stop?.[0] !== '${') return;
    this.braces.push(quote);
    this.add('sign', this.at, '{');
  }

  private readName(): boolean {
    const { text, at: start } = this;
    if (!this.take(NAME) && !this.take(QUOTED_NAME)) return false;
    for (let end = this.at; this.take(DOT); end = this.at) {
      if (this.take(NAME) || this.take(QUOTED_NAME)) continue;
      this.at = end;
      break;
    }
    this.add('name', start, text.slice(start, this.at).replace(/[`?*@]/g, ''));
    return true;
  }

  private readSign(): void {
    const start = this.at;
    const sign = this.take(DOT) || !this.take(SIGN) ? '.' : this.text.slice(start, this.at);
    this.add('sign', start, sign);
    if (sign === '{') this.braces.push(undefined);
    const quote = sign === '}' ? this.braces.pop() : undefined;
    if (quote) this.readRestOfString(quote, this.at);
  }
}
