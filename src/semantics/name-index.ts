import type { Call, FieldAccess, MethodReference, Name, NamedType, Node } from '../syntax/ast.js';
import type { Tokens } from '../syntax/tokens.js';
import { walk } from '../syntax/walk.js';
import type { NameScreen } from './screens.js';
import { append, cached, firstIndex } from './util.js';

/** A node that uses a name. */
export type Mention = Name | FieldAccess | Call | MethodReference | NamedType;

/** An index of the identifiers costs about as much as this many searches through all tokens. */
const SEARCHES_BEFORE_INDEX = 24;

/** Where names occur in one version of a file. */
export class NameIndex {
  private identifiers?: Map<string, number[]>;
  private tokensSearched = 0;
  private readonly mentions = new Map<Node, Map<string, Mention[]>>();

  constructor(private readonly tokens: Tokens) {}

  /** The indexes of the tokens that are this identifier. */
  tokensNamed(name: string): readonly number[] {
    const { tokens } = this;
    const identifiers = this.indexIfWorthIt(tokens.count);
    if (identifiers) return identifiers.get(name) ?? [];
    const indexes: number[] = [];
    for (let i = tokens.indexOf(name, 0, tokens.count); i >= 0; i = tokens.indexOf(name, i + 1, tokens.count)) {
      if (tokens.isIdentifier(i)) indexes.push(i);
    }
    return indexes;
  }

  /** Whether one of the tokens `from` up to `to` is this identifier, and passes the screen. */
  hasToken(name: string, from: number, to: number, screen: NameScreen): boolean {
    const { tokens } = this;
    const identifiers = this.indexIfWorthIt(to - from);
    if (identifiers) {
      const indexes = identifiers.get(name) ?? [];
      for (let i = firstIndex(indexes, (index) => index >= from); (indexes[i] ?? to) < to; i++) {
        if (screen(tokens, indexes[i] ?? 0)) return true;
      }
    } else {
      for (let i = tokens.indexOf(name, from, to); i >= 0; i = tokens.indexOf(name, i + 1, to)) {
        if (tokens.isIdentifier(i) && screen(tokens, i)) return true;
      }
    }
    return false;
  }

  /** In the content of a body, or in a compilation unit without its bodies. */
  mentionsIn(root: Node, name: string): readonly Mention[] {
    return cached(this.mentions, root, () => indexMentions(root)).get(name) ?? [];
  }

  private indexIfWorthIt(tokensToSearch: number): Map<string, number[]> | undefined {
    const { tokens } = this;
    this.tokensSearched += tokensToSearch;
    if (this.identifiers || this.tokensSearched <= SEARCHES_BEFORE_INDEX * tokens.count) return this.identifiers;
    this.identifiers = new Map();
    for (let i = 0; i < tokens.count; i++) if (tokens.isIdentifier(i)) append(this.identifiers, tokens.text(i), i);
    return this.identifiers;
  }
}

function indexMentions(root: Node): Map<string, Mention[]> {
  const index = new Map<string, Mention[]>();
  const entersBodies = root.kind !== 'CompilationUnit';
  walk(root, (node) => {
    switch (node.kind) {
      case 'Name':
      case 'FieldAccess':
      case 'Call':
      case 'MethodReference':
      case 'NamedType':
        append(index, node.name, node);
        return true;
      case 'Body':
        return entersBodies;
      default:
        return true;
    }
  });
  return index;
}
