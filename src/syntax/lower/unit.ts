import type { ClassDeclaration, CompilationUnit, Import, Member, ModuleDeclaration } from '../ast.js';
import { NONE, type Children, type Lowering } from './children.js';
import { unnamedClass } from './nodes.js';

function takePackage(children: Children, unit: CompilationUnit): void {
  const start = children.tokens.start(children.token());
  unit.packageName = children.dottedName();
  children.accept(';');
  unit.packageDeclaration = { start, end: children.takenEnd };
}

function takeImports(children: Children): Import[] {
  const imports: Import[] = [];
  while (children.at('Import') || children.at('Empty')) {
    const node = children.node();
    if (node.kind === 'Import') imports.push(node);
  }
  return imports.length === 0 ? NONE : imports.slice();
}

function takeModule(children: Children): ModuleDeclaration {
  children.accept('open');
  children.accept('module');
  const module: ModuleDeclaration = { name: children.dottedName(), exports: [], requiresTransitive: [] };
  children.accept('{');
  while (!children.accept('}')) {
    if (children.accept('exports')) {
      const name = children.dottedName();
      if (children.peekText() === ';') module.exports.push(name);
    } else if (children.accept('requires')) {
      let isTransitive = false;
      // The last word before a `.` or `;` begins the name, even if it is `transitive`.
      while (children.peekText(1) !== ';' && children.peekText(1) !== '.') {
        if (children.tokens.text(children.token()) === 'transitive') isTransitive = true;
      }
      if (isTransitive) module.requiresTransitive.push(children.dottedName());
    }
    children.nodes(';');
  }
  return module;
}

/** JLS 7.3: with a field or method at the top level, all declarations are members of an implicit class. */
function topLevelTypes(members: Member[]): ClassDeclaration[] {
  if (members.every((member) => member.kind === 'ClassDeclaration')) return members;
  return [unnamedClass(members, (members[0] as Member).start, (members.at(-1) as Member).end)];
}

export const UNIT: Record<string, Lowering> = {
  compilationUnit(children) {
    const isEmpty = children.tokens.count === 0;
    const unit: CompilationUnit = {
      kind: 'CompilationUnit',
      start: isEmpty ? 0 : children.start,
      end: isEmpty ? 0 : children.end,
      parent: undefined,
      packageName: '',
      packageDeclaration: undefined,
      imports: NONE,
      types: NONE,
      module: undefined,
    };
    children.skipAnnotations();
    if (children.peekText() === 'package') takePackage(children, unit);
    unit.imports = takeImports(children);
    children.skipAnnotations();
    if (children.atIdentifier()) unit.module = takeModule(children);
    else unit.types = topLevelTypes(children.nodes());
    return unit;
  },

  importDeclaration(children) {
    const { start, end, tokens, firstToken } = children;
    if (!children.accept('import')) return children.node();
    const isStatic = children.accept('static');
    const isModule = tokens.isIdentifier(firstToken + 2) && !isStatic && children.accept('module');
    const name = children.dottedName();
    return {
      kind: 'Import',
      start,
      end,
      parent: undefined,
      name,
      isStatic,
      isOnDemand: children.accept('.'),
      isModule,
    };
  },
};
