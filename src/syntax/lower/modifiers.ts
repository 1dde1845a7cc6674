import type { AnnotationElement, Expression, Modifiers } from '../ast.js';
import { Flag, type ModifierKeyword } from '../flags.js';
import { intern } from '../intern.js';
import { walk } from '../walk.js';
import { NONE, type Children, type Lowering } from './children.js';
import { noModifiers } from './nodes.js';

const FLAGS = new Map<string, number>(Object.entries(Flag));

/** Takes the modifiers that a declaration begins with. Only before a class is `sealed` one, and not a name. */
export function takeModifiers(children: Children, allowsSealed = false): Modifiers {
  const { tokens } = children;
  const modifiers = noModifiers(children.start);
  for (;;) {
    if (children.at('Annotation')) {
      const annotations = children.nodesOfKind('Annotation');
      modifiers.annotations = modifiers.annotations.concat(annotations);
      modifiers.end = annotations.at(-1)?.end ?? modifiers.end;
    }
    const keyword = children.peekText() as ModifierKeyword;
    const flag = FLAGS.get(keyword);
    if (flag === undefined || (keyword === 'sealed' && !allowsSealed)) return modifiers;
    const token = children.token();
    const written = { start: tokens.start(token), end: tokens.end(token), keyword };
    if (modifiers.flags & flag) children.reject(`the modifier '${keyword}' is repeated`, written.start);
    modifiers.keywords = modifiers.flags === 0 ? [written] : modifiers.keywords.concat([written]);
    modifiers.flags |= flag;
    modifiers.end = written.end;
  }
}

/** A literal's text is a slice of the source, which an outline must not keep alive. */
export function detachLiterals(value: Expression): Expression {
  walk(value, (node) => {
    if (node.kind === 'Literal') node.text = intern(node.text);
    return node.kind !== 'Annotation';
  });
  return value;
}

function element(name: string, start: number, value: Expression): AnnotationElement {
  return { kind: 'AnnotationElement', start, end: value.end, parent: undefined, name, value: detachLiterals(value) };
}

function takeElements(children: Children): AnnotationElement[] {
  if (!children.accept('(')) return NONE;
  if (children.at('AnnotationElement')) return children.nodes();
  const value = children.optionalNode<Expression>();
  return value ? [element('value', value.start, value)] : NONE;
}

export const ANNOTATIONS: Record<string, Lowering> = {
  annotation(children) {
    const { start, end } = children;
    children.accept('@');
    const name = children.dottedName();
    return { kind: 'Annotation', start, end, parent: undefined, name, elements: takeElements(children) };
  },

  elementValuePair: (children) => element(children.peekText(), children.start, children.node()),
};
