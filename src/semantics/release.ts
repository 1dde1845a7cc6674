import type { Node } from '../syntax/ast.js';
import { walk } from '../syntax/walk.js';
import { isInterfaceKind } from './model/summarize.js';
import type { JavaFile } from './project/java-file.js';
import { has, isNull } from './tree.js';

const DEFAULT_RELEASE = 8;

/** Whether new text may use what this Java level brought: by the stated level, else by what the file already uses. */
export function allowsRelease(file: JavaFile, release: number): boolean {
  const stated = file.record.release;
  if (stated !== undefined || release <= DEFAULT_RELEASE) return (stated ?? DEFAULT_RELEASE) >= release;
  return file.memo(allowsRelease, undefined, () => levelInUse(file)) >= release;
}

function levelInUse(file: JavaFile): number {
  let level = DEFAULT_RELEASE;
  file.openAll();
  walk(file.unit, (node) => {
    level = Math.max(level, levelOf(node));
  });
  return level;
}

/** The first release in which this construct is no preview. */
function levelOf(node: Node): number {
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
      return node.type ? 0 : levelOfVar(node);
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

/** Lombok has a `var` of its own that works on Java 8. */
function levelOfVar(node: Node): number {
  let unit = node;
  while (unit.parent) unit = unit.parent;
  return unit.kind === 'CompilationUnit' && unit.imports.some(({ name }) => /^lombok\b(.*\.var)?$/.test(name)) ? 0 : 10;
}
