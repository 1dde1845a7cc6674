import type { Node } from '../syntax/ast.js';
import { isInterfaceKind } from './model/summarize.js';
import { has, isNull } from './tree.js';

/** The first release in which this construct is no preview, or 0 if Java 8 has it. */
export function releaseNeededBy(node: Node): number {
  switch (node.kind) {
    case 'Import':
      return node.isModule ? 25 : 0;
    case 'ClassDeclaration':
      if (node.name === '' && node.parent?.kind === 'CompilationUnit') return 25;
      if (has(node, 'sealed') || has(node, 'non-sealed')) return 17;
      return node.classKind === 'record' || (node.classKind !== 'class' && node.parent?.kind === 'Block') ? 16 : 0;
    case 'ConstructorCall':
      return node.parent?.kind === 'Block' && node.parent.statements[0] !== node ? 25 : 0;
    case 'RecordPattern':
      return 21;
    case 'Case':
      if (node.labels.some((label) => label.kind === 'Parameter' || (label.kind === 'Literal' && isNull(label))))
        return 21;
      return node.isArrow || node.labels.length > 1 ? 14 : 0;
    case 'InstanceOf':
      return node.test.kind === 'Parameter' ? 16 : 0;
    case 'Literal':
      return node.text.startsWith('"""') ? 15 : 0;
    case 'SwitchExpression':
      return 14;
    case 'Parameter':
      return !node.isVar ? 0 : node.parent?.kind === 'Lambda' ? 11 : 10;
    case 'LocalDeclaration':
      return node.type ? 0 : 10;
    case 'Method':
      return has(node, 'private') && node.parent?.kind === 'ClassDeclaration' && isInterfaceKind(node.parent) ? 9 : 0;
    case 'Try':
      return node.resources.some(({ kind }) => kind !== 'LocalDeclaration') ? 9 : 0;
    case 'New':
      return node.body && node.type?.typeArguments?.length === 0 ? 9 : 0;
    default:
      return 0;
  }
}
