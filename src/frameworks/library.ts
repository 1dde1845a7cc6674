// The words in which the other files say what a library does. docs/frameworks.md gives the evidence.

/** What code that cannot be read does to a class by reflection. One that starts with "may" is assumed, not known. */
export type Power =
  /** Gets the class, whose shape speaks against any use of its fields. */
  | 'sees'
  /** Reads the instance fields. */
  | 'reads'
  /** Sets the instance fields that are not transient, or treats the final ones differently. */
  | 'fills'
  | 'mayFill'
  /** Sets those fields even if they are final. */
  | 'writes'
  /** Sets the fields behind properties even if they are final, as Jackson 2 does. */
  | 'binds'
  | 'bindsUnlessFinal'
  /** Puts objects in the instance fields that have a fitting type. */
  | 'injects'
  /** Goes through all fields, static ones too. */
  | 'walks'
  | 'mayWalk'
  | 'walksPublic'
  /** Sets a field whose name it is given. */
  | 'setsByName'
  | 'subclasses'
  /** Also the classes that this one holds. */
  | 'mayProxy'
  | 'readsModifiers'
  | 'findsMethods';

/** What a method does with the class objects and type tokens that it is given, and with other objects. */
export interface Conduct {
  onClass: readonly Power[];
  onObject: readonly Power[];
  /** Given a member's name as a constant, it touches no other member. */
  isByName?: true;
  /** What its overloads with more than one argument do instead. */
  withSeveralArguments?: Conduct;
}

/** What an annotation lets its framework do. */
export interface Role {
  /** To the class that has it, on itself or on a member. */
  onOwner: readonly Power[];
  /** To the types of the variable or in the signature that has it. On a class, to those of its public methods. */
  onTypes: readonly Power[];
  /** What becomes of a field that has it. By default that is not known. */
  field?: 'untouched' | 'written';
}

/**
 * A key lists patterns, parted by white space: qualified names, and prefixes that end in `.*`. A name covers the types
 * nested in it, and the longest pattern wins.
 */
export interface Library {
  annotations?: Readonly<Record<string, Role>>;
  /** By type, and then by a list of method names. `*` stands for the rest, for constructors and for extending it. */
  calls?: Readonly<Record<string, Readonly<Record<string, Conduct>>>>;
  /** XML in which a class's name is no sign of data: the root element, or `element.attribute`. */
  xml?: Readonly<Record<string, readonly Power[]>>;
}

/** A mark is an annotation that is known by its simple name alone. A setting is what some marks give to some elements. */
export interface Setting {
  marks: RegExp;
  elements: RegExp;
}

const GUESS: readonly Power[] = ['reads', 'mayFill', 'subclasses'];
export const FILLING: readonly Power[] = ['reads', 'fills'];

/** For all that no table knows. */
export const UNKNOWN_CONDUCT: Conduct = { onClass: [...GUESS, 'mayWalk', 'mayProxy'], onObject: GUESS };
export const UNKNOWN_ROLE: Role = { onOwner: [...GUESS, 'mayProxy'], onTypes: GUESS };

/** It only stores what it gets, as Lombok's code does, but a class object is then lost from sight. */
export const STORES_OUT_OF_SIGHT: Conduct = { ...UNKNOWN_CONDUCT, onObject: [] };
/** It keeps, compares, prints or calls what it is given. */
export const HARMLESS: Conduct = { onClass: [], onObject: [] };
/** A container: it calls constructors and methods, sets only the fields that ask for it, and may make a proxy. */
export const MANAGES: Conduct = { onClass: ['subclasses'], onObject: [] };
export const PROXIES: Conduct = { onClass: ['subclasses'], onObject: ['subclasses'] };
export const READS: Conduct = { onClass: ['reads'], onObject: ['reads'] };
export const FILLS: Conduct = { onClass: FILLING, onObject: FILLING };
export const WRITES: Conduct = { onClass: [...FILLING, 'writes'], onObject: ['reads'] };
export const BINDS: Conduct = { onClass: [...FILLING, 'binds'], onObject: ['reads'] };
export const WALKS: Conduct = { onClass: [...GUESS, 'walks'], onObject: [...GUESS, 'walks'] };
export const GETS_BY_NAME: Conduct = { onClass: ['walks'], onObject: ['walks'], isByName: true };
const SETTING: readonly Power[] = ['walks', 'setsByName'];
export const SETS_BY_NAME: Conduct = { onClass: SETTING, onObject: SETTING, isByName: true };

/** Only compilers, checkers and people read it. */
export const INERT: Role = { onOwner: [], onTypes: [], field: 'untouched' };
/** A framework calls the class's constructors and methods. */
export const CALLED: Role = { onOwner: [], onTypes: [] };
/** The same for a test runner, which also shows that the class is no data. */
export const RUN: Role = { onOwner: [], onTypes: [] };
export const MANAGED: Role = { onOwner: ['subclasses'], onTypes: [] };
/** What is injected may be a proxy that stands in for it. */
export const INJECTED: Role = { onOwner: ['subclasses'], onTypes: ['subclasses'], field: 'written' };
/** What the method returns is managed too. */
export const PROVIDES: Role = { onOwner: ['subclasses'], onTypes: ['subclasses'] };
/** What goes in and out is given to a mapper. */
export const ENDPOINT: Role = { onOwner: ['subclasses'], onTypes: GUESS };
export const MAPPED: Role = { onOwner: FILLING, onTypes: FILLING };
export const MOCKED: Role = { onOwner: [], onTypes: ['subclasses'], field: 'written' };
