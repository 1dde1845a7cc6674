import { RUN, type Power, type Role } from '../../../frameworks/index.js';
import { append, type ClassSymbol, type Project } from '../../../semantics/index.js';
import { DEEP, SHOWN, type Cause, type Exposures } from '../exposures.js';
import { handoversIn } from './handovers.js';
import type { Heading } from './headings.js';
import { classesOf } from './members.js';
import { Names, type Declared } from './names.js';
import { Script, type Mention } from './script.js';
import { otherCode } from './summary.js';

/** The Java classes that a name stands for, or else the simple name of a class that a script declares. */
type Target = readonly ClassSymbol[] | string;

/** A class that a script declares, with the classes through which an exposure of it goes on. It keeps no words alive. */
interface Holder {
  superclasses: readonly Target[];
  fields: readonly Target[];
  /** A container or a test runner makes it, so no mapper is assumed to. */
  isService: boolean;
}

export function visitOtherCode(exposures: Exposures, project: Project): void {
  const files = otherCode(project);
  const declared: Declared = {
    classes: new Set(files.flatMap((file) => file.declared)),
    functions: new Set(files.flatMap((file) => file.functions)),
  };
  const search = new Search(exposures);
  for (const { record } of files) {
    const script = new Script(record, project.sources.textOf(record));
    search.visit(script, new Names(project, script, declared));
  }
  search.finish();
}

function causeAt({ record }: Script, offset: number): Cause {
  return { kind: 'file', name: record.baseName, place: { record, offset } };
}

/** Exposes the Java classes that scripts hand over, and those that the scripts' own exposed classes hold. */
class Search {
  /** By simple name. */
  private readonly holders = new Map<string, Holder[]>();
  /** The exposures of the scripts' own classes, which wait until all of them are known. */
  private readonly pending: { holder: string | Holder; power: Power; cause: Cause }[] = [];

  constructor(private readonly exposures: Exposures) {}

  visit(script: Script, names: Names): void {
    for (const { classes, powers, isOpen, offset } of handoversIn(script)) {
      const own = classes.filter(({ text }) => names.isOwnClass(text));
      const given = own.length > 0 ? powers(names) : [];
      for (const each of own) this.expose(targetOf(names, each), isOpen, given, causeAt(script, offset ?? each.offset));
    }
    for (const heading of script.headings) this.visitClass(script, names, heading);
  }

  private visitClass(script: Script, names: Names, heading: Heading): void {
    const members = script.membersOf(heading);
    const onClass = heading.annotations.map((each) => names.roleOf(each));
    const roles = [...onClass, ...members.flatMap(({ first }) => first.annotations.map((each) => names.roleOf(each)))];
    const targetsOf = (mentions: readonly Mention[]): Target[] =>
      mentions.filter(({ text }) => names.isOwnClass(text)).map((each) => targetOf(names, each));
    const holder: Holder = {
      superclasses: targetsOf(heading.supertypes).filter((target) => !isInterface(target)),
      fields: targetsOf(members.filter(({ parameters }) => !parameters).flatMap(classesOf)),
      isService: roles.includes(RUN) || onClass.some(isComponent),
    };
    append(this.holders, heading.name, holder);
    const cause = causeAt(script, heading.keyword.offset);
    for (const power of new Set(roles.flatMap(({ onOwner }) => onOwner))) this.pending.push({ holder, power, cause });
  }

  private expose(target: Target, isOpen: boolean, given: readonly Power[], cause: Cause): void {
    // Words are evidence enough to hold an edit, but not to make one.
    const powers = given.filter((power) => !SHOWN.includes(power) && power !== 'setsByName');
    if (typeof target !== 'string') this.exposures.add(target, isOpen, powers, cause);
    else for (const power of powers) this.pending.push({ holder: target, power, cause });
  }

  finish(): void {
    const done = new Set<string>();
    for (const { holder, power, cause } of this.pending) {
      if (typeof holder !== 'string') this.spread(holder, power, cause);
      else if (done.size < done.add(`${holder} ${power}`).size) {
        for (const each of this.holders.get(holder) ?? []) this.spread(each, power, cause);
      }
    }
  }

  private spread({ superclasses, fields, isService }: Holder, power: Power, cause: Cause): void {
    if (isService && power.startsWith('may')) return;
    for (const each of superclasses) this.expose(each, false, [power], cause);
    for (const each of DEEP.includes(power) ? fields : []) this.expose(each, true, [power], cause);
  }
}

function targetOf(names: Names, { text }: Mention): Target {
  const classes = names.javaClasses(text);
  return classes.length > 0 ? classes : names.simpleName(text);
}

function isInterface(target: Target): boolean {
  return typeof target !== 'string' && target.every((each) => each.isInterface);
}

function isComponent({ onOwner }: Role): boolean {
  return onOwner.includes('subclasses') && !onOwner.includes('reads');
}
