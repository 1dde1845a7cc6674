import { intern } from './intern.js';

/** A kind of token or a category of kinds, under the name that java-parser's grammar has for it. */
export class TokenType {
  /** This kind and those in this category. */
  readonly members: number[] = [];
  /** The same as flags, indexed by kind. */
  readonly matches = new Uint8Array(KIND_LIMIT);
  /** The grammar asks a token for its type. We make no token objects, so the type stands in for them. */
  readonly tokenType: TokenType = this;

  constructor(
    readonly kind: number,
    readonly name: string,
    /** The text of a keyword or an operator, else ''. */
    readonly text: string,
  ) {
    this.include(kind);
  }

  include(kind: number): void {
    this.members.push(kind);
    this.matches[kind] = 1;
  }
}

export const KIND_LIMIT = 160;

/** Indexed by kind. */
export const TOKEN_TYPES: TokenType[] = [];

function define(name: string, text = '', categories: TokenType[] = []): TokenType {
  const type = new TokenType(TOKEN_TYPES.length, intern(name), intern(text));
  for (const category of categories) category.include(type.kind);
  TOKEN_TYPES.push(type);
  return type;
}

function defineWords(words: string, categories: TokenType[] = []): TokenType[] {
  return words.split(/\s+/).map((word) => define(word.charAt(0).toUpperCase() + word.slice(1), word, categories));
}

function defineSymbols(symbols: Record<string, string>, categories: TokenType[] = []): TokenType[] {
  return Object.entries(symbols).map(([name, text]) => define(name, text, categories));
}

/** Kind 0, so that it is also what lies past the last token. */
export const EOF = define('EOF');
export const IDENTIFIER = define('Identifier');
export const LITERAL = define('Literal');
export const PRIMITIVE = define('Primitive');
export const MODIFIER = define('Modifier');
const ASSIGNMENT_OPERATOR = define('AssignmentOperator');
const BINARY = define('BinaryOperator');
const PREFIX = define('UnaryPrefixOperator');
const PREFIX_NOT_SIGN = define('UnaryPrefixOperatorNotPlusMinus');
const SUFFIX = define('UnarySuffixOperator');
const SEPARATOR = define('Separators');

/** The grammar treats every radix alike, so the scanner calls them all decimal. */
export const INTEGER_LITERAL = define('DecimalLiteral', '', [LITERAL]);
export const FLOAT_LITERAL = define('FloatLiteral', '', [LITERAL]);
export const CHAR_LITERAL = define('CharLiteral', '', [LITERAL]);
export const STRING_LITERAL = define('StringLiteral', '', [LITERAL]);
export const TEXT_BLOCK = define('TextBlock', '', [LITERAL]);
export const NON_SEALED = define('NonSealed', 'non-sealed', [MODIFIER]);

// The grammar names these, and the scanner never makes them. String templates were withdrawn after Java 22.
for (const radix of ['Hex', 'Octal', 'Binary', 'HexFloat']) define(`${radix}Literal`);
for (const part of ['Begin', 'Mid', 'End']) {
  define(`StringTemplate${part}`);
  define(`TextBlockTemplate${part}`);
}

/** JLS 3.9. */
export const WORDS: readonly TokenType[] = [
  ...defineWords('boolean byte short char int long float double', [PRIMITIVE]),
  ...defineWords('public protected private static final abstract default', [MODIFIER]),
  ...defineWords('synchronized volatile transient native strictfp', [MODIFIER]),
  ...defineWords(`assert break case catch class const continue do else enum extends finally for goto if implements
    import instanceof interface new package return super switch this throw throws try void while`),
  ...defineWords('true false null', [LITERAL]),
  ...defineWords('exports module open opens provides requires to transitive uses with', [IDENTIFIER]),
  ...defineWords('permits record sealed var when yield', [IDENTIFIER]),
  // An ordinary name up to Java 8.
  define('Underscore', '_', [IDENTIFIER]),
];

/** JLS 3.11 and 3.12. `>>` and `>>>` are runs of `>`, since they may close type arguments. */
export const SYMBOLS: readonly TokenType[] = [
  ...defineSymbols({ LBrace: '(', RBrace: ')', LCurly: '{', RCurly: '}', LSquare: '[', RSquare: ']' }, [SEPARATOR]),
  ...defineSymbols({ Semicolon: ';', Comma: ',', Dot: '.', DotDotDot: '...', At: '@', ColonColon: '::' }, [SEPARATOR]),
  ...defineSymbols({ Arrow: '->', Colon: ':', QuestionMark: '?' }),
  ...defineSymbols({ PlusPlus: '++', MinusMinus: '--' }, [PREFIX, SUFFIX]),
  ...defineSymbols({ Not: '!', Complement: '~' }, [PREFIX, PREFIX_NOT_SIGN]),
  ...defineSymbols({ Plus: '+', Minus: '-' }, [PREFIX, BINARY]),
  ...defineSymbols({ Star: '*', Less: '<', Greater: '>', And: '&', Or: '|' }, [BINARY]),
  ...'/ % ^ && || == != <= >= <<'.split(' ').map((text) => define(text, text, [BINARY])),
  define('Equals', '=', [ASSIGNMENT_OPERATOR]),
  ...'+= -= *= /= %= &= |= ^= <<= >>= >>>='.split(' ').map((text) => define(text, text, [ASSIGNMENT_OPERATOR])),
];

/** Indexed by token kind: 1 for the members of these types. */
export function kindsOf(types: readonly TokenType[]): Uint8Array {
  const kinds = new Uint8Array(KIND_LIMIT);
  for (const { members } of types) for (const kind of members) kinds[kind] = 1;
  return kinds;
}

/** The same for keywords and operators, by their text. */
export function kindsNamed(...texts: string[]): Uint8Array {
  return kindsOf(TOKEN_TYPES.filter(({ text }) => texts.includes(text)));
}
