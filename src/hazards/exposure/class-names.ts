import { groupBy, type ClassSymbol, type JavaFile, type Project, type SourceRecord } from '../../semantics/index.js';

/** The bounds keep the search linear in a long run of letters and slashes, such as Base64. */
const QUALIFIED_NAME = /(?<![\w.$])(?:[a-z]\w*[./]){1,20}[A-Z][\w$]*(?:\.[A-Z][\w$]*){0,20}/g;

/** The classes of the sources with this name, written with dots, slashes or `$`. Modules can share a name. */
export function classesCalled(project: Project, written: string): ClassSymbol[] {
  const parts = written.split(/[./$]/);
  const split = parts.findIndex((part) => /^[A-Z]/.test(part));
  const packageName = parts.slice(0, split).join('.');
  if (split < 0 || project.sources.inPackage(packageName).length === 0) return [];
  const [top = '', ...members] = parts.slice(split);
  const named = filesCalled(project, top).filter((record) => record.packageName === packageName);
  return (named.length > 0 ? named : [undefined]).flatMap((from) => {
    const outermost = project.topLevelClass(packageName, top, from);
    if (typeof outermost !== 'object' || !outermost.file) return [];
    // What follows a class may be a constant, and not a member class.
    return members.reduce((outer, name) => outer.memberType(name) ?? outer, outermost);
  });
}

/** The classes that an alias may stand for: a simple name, in any case. */
export function classesAliased(project: Project, alias: string): ClassSymbol[] {
  return filesCalled(project, alias).flatMap((record) => {
    const symbol = project.topLevelClass(record.packageName, record.baseName, record);
    return typeof symbol === 'object' && symbol.file ? [symbol] : [];
  });
}

function filesCalled(project: Project, name: string): readonly SourceRecord[] {
  const byName = project.fact(filesCalled, undefined, () =>
    groupBy(project.sources.records, ({ baseName }) => baseName.toLowerCase()),
  );
  return byName.get(name.toLowerCase()) ?? [];
}

/** The classes that a string names in full, as in a query, a pointcut or an argument of `Class.forName`. */
export function classesNamedIn({ project, record }: JavaFile, text: string): ClassSymbol[] {
  const isUnqualified = record.packageName === '' && /^[A-Z][\w$]*$/.test(text);
  return (isUnqualified ? [text] : (text.match(QUALIFIED_NAME) ?? [])).flatMap((name) => classesCalled(project, name));
}
