import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { resolveUserPath } from '../../files/paths.js';
import { interpolate, isResolved, readProperties } from '../properties.js';
import { pathsIn, type XmlFiles } from '../reader.js';
import { childrenOf, descendantsOf, type XmlElement } from '../xml.js';

/** Tasks that set the property which their `property` attribute names, to something that only a run can tell. */
const COMPUTES_PROPERTY = ['condition', 'available', 'loadfile', 'pathconvert'];
const MAX_MACRO_DEPTH = 4;

/** A `build.xml` with the files that it imports. */
export class AntFile {
  readonly paths: string[] = [];
  readonly base: string;
  /** A property that has no entry here is unknown, as is one that a run can set in several ways. */
  private readonly properties = new Map<string, string | undefined>();
  private readonly elements: XmlElement[] = [];

  constructor(
    path: string,
    private readonly files: XmlFiles,
  ) {
    this.base = resolveUserPath(dirname(path), files.read(path)?.attributes['basedir'] ?? '.');
    this.properties.set('basedir', this.base);
    this.load(path);
    // Targets run after all that stands outside them, but in an order that the user picks.
    const settled = new Set(this.properties.keys());
    for (const element of this.elements) {
      for (const [name, value] of this.definedBy(element).filter(([each]) => !settled.has(each))) {
        this.properties.set(name, this.properties.has(name) && this.properties.get(name) !== value ? undefined : value);
      }
    }
  }

  property(name: string): string | undefined {
    return this.properties.get(name);
  }

  expand(text: string): string {
    return interpolate(text, (name) => this.property(name));
  }

  withId(id: string | undefined): XmlElement | undefined {
    return id === undefined ? undefined : this.elements.find(({ attributes }) => attributes['id'] === id);
  }

  callsOtherBuilds(): boolean {
    return this.elements.some(({ name }) => name === 'ant' || name === 'subant');
  }

  /** Each `javac` task, also where it runs through a `macrodef` or a `presetdef`. */
  javacTasks(): XmlElement[] {
    const definitions = this.elements.filter(({ name }) => name === 'macrodef' || name === 'presetdef');
    const inDefinitions = new Set(definitions.flatMap(descendantsOf));
    const useful = definitions.filter((each) => descendantsOf(each).some(({ name }) => /javac|compile/i.test(name)));
    const tasksOf = (call: XmlElement, open: readonly XmlElement[]): XmlElement[] => {
      const called = useful.filter(
        (each) =>
          each.attributes['name'] === call.name && !open.some((outer) => outer.attributes['name'] === call.name),
      );
      if (called.length === 0 || open.length > MAX_MACRO_DEPTH) return call.name === 'javac' ? [call] : [];
      return called.flatMap((each) => bodyOf(each, call).flatMap((task) => tasksOf(task, [...open, each])));
    };
    return this.elements.filter((element) => !inDefinitions.has(element)).flatMap((call) => tasksOf(call, []));
  }

  private load(path: string): void {
    const project = this.paths.includes(path) || !existsSync(path) ? undefined : this.files.read(path);
    if (project?.name !== 'project') return;
    this.paths.push(path);
    this.properties.set(`ant.file.${project.attributes['name']}`, path);
    for (const element of descendantsOf(project)) this.elements.push(element);
    for (const element of project.children) {
      const { name, attributes } = element;
      if (name === 'import' || name === 'include') {
        pathsIn(dirname(path), [this.expand(attributes['file'] ?? '')]).forEach((file) => this.load(file));
      }
      for (const [key, value] of this.definedBy(element))
        if (!this.properties.has(key)) this.properties.set(key, value);
    }
  }

  private definedBy({ name: task, attributes }: XmlElement): [name: string, value: string | undefined][] {
    const { name, value, location, file, property, prefix } = attributes;
    if (property !== undefined && task === 'dirname')
      return [[property, dirname(resolve(this.base, this.expand(file ?? '')))]];
    if (property !== undefined && COMPUTES_PROPERTY.includes(task)) return [[property, undefined]];
    if (name !== undefined && task === 'param') return [[name, value]];
    if (task !== 'property' && task !== 'loadproperties') return [];
    if (name !== undefined) {
      const path = location === undefined ? undefined : this.expand(location);
      return [[name, path !== undefined && isResolved(path) ? resolveUserPath(this.base, path) : (path ?? value)]];
    }
    const source = file ?? attributes['srcFile'] ?? attributes['srcfile'];
    const entries = pathsIn(this.base, [source && this.expand(source)]).flatMap((path) => [...readProperties(path)]);
    return entries.map(([key, text]) => [prefix === undefined ? key : `${prefix.replace(/\.$/, '')}.${key}`, text]);
  }
}

/** The tasks that a call stands for, with its attributes put in. */
function bodyOf(definition: XmlElement, call: XmlElement): XmlElement[] {
  if (definition.name === 'presetdef') {
    return definition.children.map((preset) => ({
      ...preset,
      attributes: { ...preset.attributes, ...call.attributes },
      children: [...preset.children, ...call.children],
    }));
  }
  const defaults = childrenOf(definition, 'attribute').map(({ attributes }) => [
    attributes['name'],
    attributes['default'],
  ]);
  const given = new Map(
    [...defaults, ...Object.entries(call.attributes)].map(([name, value]) => [name?.toLowerCase(), value]),
  );
  const fill = (text: string): string =>
    text.replace(/@\{([^}]+)\}/g, (whole, name: string) => given.get(name.toLowerCase()) ?? whole);
  const filled = (element: XmlElement): XmlElement => ({
    ...element,
    attributes: Object.fromEntries(Object.entries(element.attributes).map(([name, value]) => [name, fill(value)])),
    children: element.children.map(filled),
  });
  return childrenOf(definition, 'sequential').map(filled).flatMap(descendantsOf);
}
