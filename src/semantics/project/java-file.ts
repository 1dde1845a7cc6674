import type {
  Block,
  Body,
  ClassDeclaration,
  CompilationUnit,
  Expression,
  Method,
  Node,
  NodeOfKind,
  Span,
  Variable,
} from '../../syntax/ast.js';
import { isParseFailure, type JavaSyntaxError, type LimitError } from '../../syntax/errors.js';
import { Lines } from '../../syntax/lines.js';
import { parseBody, parseOutline } from '../../syntax/parse.js';
import { scan } from '../../syntax/scanner.js';
import type { Tokens } from '../../syntax/tokens.js';
import { forEachChild } from '../../syntax/walk.js';
import { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { ImportScope } from '../names/imports.js';
import { spanAt } from '../tree.js';
import { firstIndex } from '../util.js';
import { Memos } from './memos.js';
import { NameIndex, type Mention } from './name-index.js';
import { OutlineIndex } from './outline-index.js';
import type { Project } from './project.js';
import { carryOverBodies } from './revision.js';
import { namesPassing, type NameScreen, type Screen } from './screens.js';
import type { SourceRecord } from './sources.js';

/** An offset in the file as it was read, whatever has been revised since. */
export interface Place {
  record: SourceRecord;
  offset: number;
}

/** Thrown by any question that needs a part of a file that does not parse. */
export class UnreadableSource extends Error {
  constructor(
    readonly file: JavaFile,
    readonly failure: JavaSyntaxError | LimitError,
  ) {
    super(`${file.path} does not parse`);
  }
}

/** What can be made again from the text, and is dropped when the file is closed. */
interface OpenState {
  tokens: Tokens;
  names: NameIndex;
  /** The bodies that were given content from these tokens. */
  parsed: Body[];
  outline: OutlineIndex | undefined;
  lines: Lines | undefined;
  toOriginal: ((offset: number) => number) | undefined;
}

function openState(tokens: Tokens, outline?: OutlineIndex, toOriginal?: OpenState['toOriginal']): OpenState {
  return { tokens, names: new NameIndex(tokens), parsed: [], outline, lines: undefined, toOriginal };
}

/** One source file: an outline that stays, and bodies that are parsed when a question needs them. */
export class JavaFile {
  private original?: CompilationUnit;
  private revised?: CompilationUnit;
  private state?: OpenState;
  private failure?: UnreadableSource;
  private scope?: ImportScope;
  private readonly classes = new Map<string, ClassSymbol>();
  private readonly answers = new Memos(() => this.project.markOpen(this));

  constructor(
    readonly project: Project,
    readonly record: SourceRecord,
  ) {}

  get path(): string {
    return this.record.path;
  }

  get isRevised(): boolean {
    return this.revised !== undefined;
  }

  get tokens(): Tokens {
    return this.opened.tokens;
  }

  get text(): string {
    return this.tokens.source;
  }

  get lines(): Lines {
    return (this.opened.lines ??= new Lines(this.text));
  }

  get unit(): CompilationUnit {
    if (!this.original) {
      // A file that is only needed for its declarations does not keep its tokens.
      this.original = this.parsing(() =>
        parseOutline(this.state?.tokens ?? scan(this.project.sources.textOf(this.record))),
      );
      this.project.outlineCount++;
    }
    return this.revised ?? this.original;
  }

  get imports(): ImportScope {
    return (this.scope ??= new ImportScope(this));
  }

  get bodies(): readonly Body[] {
    return this.outline.bodies;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  at(node: Node): Place {
    return this.placeOf('nameStart' in node ? node.nameStart : node.start);
  }

  placeOf(offset: number): Place {
    return { record: this.record, offset: this.opened.toOriginal?.(offset) ?? offset };
  }

  open(body: Body): Block | Expression {
    if (body.content) return body.content;
    const { tokens, parsed } = this.opened;
    try {
      parsed.push(body);
      return parseBody(tokens, body);
    } catch (error) {
      throw this.unreadable(error);
    }
  }

  /** Throws `UnreadableSource` unless the whole file parses. */
  openAll(): void {
    for (const body of this.bodies) this.open(body);
  }

  blockOf(method: Method): Block | undefined {
    const content = method.body && this.open(method.body);
    return content?.kind === 'Block' ? content : undefined;
  }

  initializerOf({ initializer }: Variable): Expression | undefined {
    const content = initializer?.kind === 'Body' ? this.open(initializer) : initializer;
    return content?.kind === 'Block' ? undefined : content;
  }

  /** The nodes of some kinds: in the outline, and in the bodies that pass the screen. In source order. */
  nodes<Kind extends Node['kind']>(kinds: readonly Kind[], screen?: Screen): NodeOfKind<Kind>[] {
    const found: Node[] = [];
    const wanted: readonly Node['kind'][] = kinds;
    const collect = (node: Node): void => {
      if (wanted.includes(node.kind)) found.push(node);
      forEachChild(node, collect);
    };
    const { outline } = this;
    outline.kinds.forEach((kind, index) => {
      const node = outline.nodes[index] as Node;
      if (wanted.includes(kind)) found.push(node);
      if (kind !== 'Body') return;
      const body = node as Body;
      if (body.form === 'enum-constant' || this.passes(body, screen)) collect(this.open(body));
    });
    return found as NodeOfKind<Kind>[];
  }

  /** As `nodes`, for those that have this name at a place which passes the screen. It may give others too. */
  nodesWith<Kind extends Node['kind']>(kinds: readonly Kind[], name: string, screen: NameScreen): NodeOfKind<Kind>[] {
    const mayHave = this.mayHave(name, screen);
    // An outline that does not parse must fail the search, with or without shortcuts.
    if (this.unit.types.length === 0 || !mayHave) return [];
    const places = this.tokensNamed(name).filter((index) => screen(this.tokens, index));
    return this.nodes(kinds, (_, from, to) => (places[firstIndex(places, (index) => index >= from)] ?? to) < to);
  }

  passes(span: Span, screen: Screen | undefined): boolean {
    if (!screen || !this.project.options.shortcuts) return true;
    const { tokens } = this;
    return screen(tokens, tokens.indexAt(span.start), tokens.indexAt(span.end));
  }

  /** Whether the name may pass the screen anywhere in the file. After the first time, that needs no tokens. */
  mayHave(name: string, screen: NameScreen): boolean {
    if (this.revised || !this.project.options.shortcuts) return true;
    return this.project.fact(screen, this.record, () => namesPassing(this.tokens, screen)).has(name);
  }

  /** Whether the span may have this identifier at a place that passes the screen. */
  hasToken(name: string, span: Span, screen: NameScreen): boolean {
    return this.passes(span, (tokens, from, to) =>
      this.opened.names.tokensNamed(name, from, to).some((index) => screen(tokens, index)),
    );
  }

  /** The indexes of the tokens that are this identifier. */
  tokensNamed(name: string): readonly number[] {
    return this.opened.names.tokensNamed(name);
  }

  /** The uses of a name, whatever it means there: those in the outline, then body by body as they are asked for. */
  *mentions(name: string, screen?: NameScreen): Generator<Mention> {
    if (screen && !this.state && !this.mayHave(name, screen)) return;
    const { tokens, names } = this.opened;
    const indexes = names.tokensNamed(name);
    if (indexes.length === 0) return;
    const { bodies } = this;
    yield* names.mentionsIn(this.unit, name);
    if (!this.project.options.shortcuts) {
      for (const body of bodies) yield* names.mentionsIn(this.open(body), name);
      return;
    }
    let previous: Body | undefined;
    for (const index of indexes) {
      const body = spanAt(bodies, tokens.start(index));
      if (!body || body === previous || (screen && !screen(tokens, index))) continue;
      previous = body;
      yield* names.mentionsIn(this.open(body), name);
    }
  }

  /** The uses of a name in the outermost body around a node. */
  mentionsNear(node: Node, name: string): readonly Mention[] {
    const body = spanAt(this.bodies, node.start);
    return body ? this.opened.names.mentionsIn(this.open(body), name) : [];
  }

  topLevelClass(name: string): ClassSymbol | undefined {
    const known = this.classes.get(name);
    const declaration = known ? undefined : this.unit.types.find((type) => type.name === name);
    if (!declaration) return known;
    const symbol = new ClassSymbol(this.project, this.unit.packageName, name, undefined, { file: this, declaration });
    this.classes.set(name, symbol);
    return symbol;
  }

  classOf(declaration: ClassDeclaration): ClassSymbol {
    return this.memo(ClassSymbol, declaration, () => this.findClass(declaration));
  }

  private findClass(declaration: ClassDeclaration): ClassSymbol {
    const { parent, name } = declaration;
    const enclosing = this.classAround(declaration);
    const isMember = parent?.kind === 'ClassDeclaration';
    const named = enclosing ? (isMember ? enclosing.memberType(name) : undefined) : this.topLevelClass(name);
    if (named?.declaration === declaration) return named;
    return new ClassSymbol(this.project, this.unit.packageName, name, enclosing, { file: this, declaration });
  }

  classAround(node: Node): ClassSymbol | undefined {
    let around = node.parent;
    while (around && around.kind !== 'ClassDeclaration') around = around.parent;
    return around && this.classOf(around);
  }

  fieldOf(variable: Variable): FieldSymbol | undefined {
    const field = this.classAround(variable)?.fields.get(variable.name);
    return field?.declaration === variable ? field : undefined;
  }

  methodOf(method: Method): MethodSymbol | undefined {
    const overloads = this.classAround(method)?.methods.get(method.role === 'method' ? method.name : CONSTRUCTOR);
    return overloads?.find((symbol) => symbol.declaration === method);
  }

  /** Remembers an answer until some file is revised or the next one is analysed. */
  memo<Value>(question: object, key: unknown, compute: () => Value): Value {
    return this.answers.get(question, key, compute);
  }

  /** As `memo`, for a question that can lead back to itself, where it then gets `whileAsking`. */
  guardedMemo<Value>(question: object, key: unknown, whileAsking: Value, compute: () => Value): Value {
    return this.answers.getGuarded(question, key, whileAsking, compute);
  }

  forgetAnswers(): void {
    this.answers.clear();
  }

  /** Takes on new text, whose outline is parsed and whose changed bodies are too. */
  revise(text: string, toOriginal: (offset: number) => number): void {
    const before = { text: this.text, bodies: this.bodies };
    const tokens = scan(text);
    const unit = parseOutline(tokens);
    const outline = new OutlineIndex(unit);
    for (const changed of carryOverBodies(before, { text, bodies: outline.bodies })) parseBody(tokens, changed);
    this.dropBodies();
    this.state = openState(tokens, outline, toOriginal);
    this.adopt(unit);
  }

  /** Goes back to the text that was read, and keeps its outline alone. */
  close(): void {
    this.dropBodies();
    this.state = undefined;
    this.forgetAnswers();
    if (this.revised) this.adopt(undefined);
  }

  private dropBodies(): void {
    for (const body of this.state?.parsed ?? []) body.content = undefined;
  }

  private adopt(revised: CompilationUnit | undefined): void {
    this.revised = revised;
    this.scope = undefined;
    for (const [name, symbol] of this.classes) symbol.rebind(this.unit.types.find((type) => type.name === name));
    this.project.forgetAnswers();
  }

  private get opened(): OpenState {
    if (this.state) return this.state;
    const tokens = this.parsing(() => scan(this.project.sources.textOf(this.record)));
    this.project.markOpen(this);
    return (this.state = openState(tokens));
  }

  private get outline(): OutlineIndex {
    return (this.opened.outline ??= new OutlineIndex(this.unit));
  }

  private parsing<Result>(parse: () => Result): Result {
    if (this.failure) throw this.failure;
    try {
      return parse();
    } catch (error) {
      throw (this.failure = this.unreadable(error));
    }
  }

  private unreadable(error: unknown): UnreadableSource {
    if (isParseFailure(error)) return new UnreadableSource(this, error);
    throw error;
  }
}
