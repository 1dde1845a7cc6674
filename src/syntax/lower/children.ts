import type { Node, NodeOfKind } from '../ast.js';
import { JavaSyntaxError } from '../errors.js';
import { unexpected } from '../grammar/messages.js';
import { intern } from '../intern.js';
import type { Tokens } from '../tokens.js';

/** A token by its index, a finished node, or a list of them such as type arguments. */
export type Child = number | Node | Node[];

/** Makes one child out of those that a rule matched. Rules with no lowering hand theirs on as they are. */
export type Lowering = (children: Children) => Node | Node[];

/** Every empty list in a tree is this one. It is cut from a list of objects so that V8 lays it out like the others. */
export const NONE = [{}].slice(1) as never[];

/**
 * The parser's stack, and a cursor over the part of it that the rule being lowered has matched. The grammar has checked
 * their order, so a lowering just takes them one after another.
 */
export class Children {
  size = 0;
  /** The span of the rule. */
  start = 0;
  end = 0;
  /** The indexes of its first and last token. */
  firstToken = 0;
  lastToken = 0;
  private readonly stack: Child[] = [NONE];
  private next = 0;

  constructor(readonly tokens: Tokens) {}

  push(child: Child): void {
    this.stack[this.size++] = child;
  }

  /** Replaces the children from `base` on, which cover the tokens from `first` up to `end`. */
  lower(lowering: Lowering, base: number, first: number, end: number): void {
    this.next = base;
    this.firstToken = first;
    this.lastToken = end - 1;
    this.start = this.tokens.start(first);
    this.end = this.tokens.end(end - 1);
    this.stack[base] = lowering(this);
    this.size = base + 1;
  }

  result(): Node {
    return this.stack[0] as Node;
  }

  get remaining(): number {
    return this.size - this.next;
  }

  private peek(distance = 0): Child | undefined {
    return distance < this.remaining ? this.stack[this.next + distance] : undefined;
  }

  /** The text of the next child, or of one after it; '' if that is no token. */
  peekText(distance = 0): string {
    const child = this.peek(distance);
    return typeof child === 'number' ? this.tokens.text(child) : '';
  }

  atToken(): boolean {
    return typeof this.peek() === 'number';
  }

  atIdentifier(): boolean {
    const child = this.peek();
    return typeof child === 'number' && this.tokens.isIdentifier(child);
  }

  atList(): boolean {
    return Array.isArray(this.peek());
  }

  at(kind: Node['kind']): boolean {
    const child = this.peek();
    return typeof child === 'object' && (child as Node).kind === kind;
  }

  /** Takes the next child if it is this token. */
  accept(text: string): boolean {
    if (this.peekText() !== text) return false;
    this.next++;
    return true;
  }

  /** Takes the next child, which is a token. */
  token(): number {
    return this.stack[this.next++] as number;
  }

  /** Takes the next node, passing over any tokens before it. */
  node<Expected extends Node>(): Expected {
    while (typeof this.stack[this.next] === 'number') this.next++;
    return this.stack[this.next++] as Expected;
  }

  /** Takes the next child if it is a node. */
  optionalNode<Expected extends Node>(): Expected | undefined {
    return typeof this.peek() === 'object' ? this.node<Expected>() : undefined;
  }

  /** Takes the next child if it is a list. */
  optionalList<Expected extends Node>(): Expected[] | undefined {
    return this.atList() ? (this.stack[this.next++] as Expected[]) : undefined;
  }

  /** Takes all up to and including the closing token, or all that is left, and returns the nodes among it. */
  nodes<Expected extends Node>(closer?: string): Expected[] {
    const { stack, next: first } = this;
    let end = first;
    while (this.next < this.size) {
      const child = stack[this.next++] as Child;
      if (typeof child !== 'number') stack[end++] = child;
      else if (closer !== undefined && this.tokens.text(child) === closer) break;
    }
    return this.slice(first, end);
  }

  /** Takes one or more nodes with commas between them. */
  commaSeparated<Expected extends Node>(): Expected[] {
    const { stack, next: first } = this;
    let end = first;
    do stack[end++] = this.node();
    while (this.accept(','));
    return this.slice(first, end);
  }

  /** Takes nodes for as long as they are of this kind. */
  nodesOfKind<Kind extends Node['kind']>(kind: Kind): NodeOfKind<Kind>[] {
    const first = this.next;
    while (this.at(kind)) this.next++;
    return this.slice(first, this.next);
  }

  /** A slice has no spare capacity, unlike an array that was pushed to. */
  private slice<Expected extends Node>(first: number, end: number): Expected[] {
    return end === first ? NONE : (this.stack.slice(first, end) as Expected[]);
  }

  /** Annotations on types get no nodes. */
  skipAnnotations(): void {
    while (this.at('Annotation')) this.next++;
  }

  /** Takes one pair of empty brackets, with any annotations before it. */
  acceptDimension(): boolean {
    this.skipAnnotations();
    if (this.peekText() !== '[' || this.peekText(1) !== ']') return false;
    this.next += 2;
    return true;
  }

  dimensions(): number {
    let count = 0;
    while (this.acceptDimension()) count++;
    return count;
  }

  /** Takes `a.b.c`, and leaves a `.*` after it. */
  dottedName(): string {
    const first = this.tokens.text(this.token());
    let name = first;
    while (this.peekText(1) !== '*' && this.accept('.')) name += `.${this.tokens.text(this.token())}`;
    return name === first ? name : intern(name);
  }

  /** The end of the token that was just taken. */
  get takenEnd(): number {
    return this.tokens.end(this.stack[this.next - 1] as number);
  }

  /** For what java-parser's grammar lets through although it is not Java. */
  reject(message: string, offset: number): never {
    throw new JavaSyntaxError(message, offset);
  }

  rejectToken(index: number, expected?: string): never {
    throw unexpected(this.tokens, index, expected);
  }
}
