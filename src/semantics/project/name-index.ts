import type { Call, FieldAccess, MethodReference, Name, NamedType, Node } from '../../syntax/ast.js';
import type { Tokens } from '../../syntax/tokens.js';
import { walk } from '../../syntax/walk.js';
import { append, cached, firstIndex } from '../util.js';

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

  /** The indexes of the tokens that are this identifier, of those `from` up to `to`. */
  tokensNamed(name: string, from = 0, to = this.tokens.count): readonly number[] {
    const { tokens } = this;
    const identifiers = this.indexIfWorthIt(to - from);
    if (identifiers) {
      const all = identifiers.get(name) ?? [];
      return all.slice(
        firstIndex(all, (index) => index >= from),
        firstIndex(all, (index) => index >= to),
      );
    }
    const indexes: number[] = [];
    for (let i = tokens.indexOf(name, from, to); i >= 0; i = tokens.indexOf(name, i + 1, to)) {
      if (tokens.isIdentifier(i)) indexes.push(i);
    }
    return indexes;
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
