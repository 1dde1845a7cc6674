// What the key of a value says about the class that the value names.

/** What is read of a resource. */
export interface Resource {
  values: Value[];
  /** It maps classes to tables or documents. */
  isMapping: boolean;
  /** Those in which it looks for a simple name. */
  packages: readonly string[];
}

/** A value in a resource, which may be the name of a class. */
export interface Value {
  text: string;
  offset: number;
  /** The path of keys, the element, or `element.attribute`. */
  key: string;
}

/** The key of a name that stands for an object's class by the format's own rules, as an element's or a YAML tag does. */
export const TAG = 'type';

const DATA = /\b(types?|entity|entities|models?|dtos?)( (class|classes|names?|mappings?|list))*$/;
const DATA_CLASS =
  /\b(result|parameter|value|key|target|item|record|embeddable|annotated|mapped|persistent) class(es)?( names?)?$|\bclass (a|b)$|\bclasses to be bound$/;
const LOGGER_NAME = /\b(loggers?|category|categories)\b.* name$|\b(loggers?|logging level)$/;
const MAIN_CLASS = /\b(main|start) ?class( name)?$/;

/** `resultType` and `result-type` both give `result type`. */
function inWords(key: string): string {
  return key
    .slice(-200)
    .replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
}

/** The class is data, and not a plugin. */
export function saysData(key: string, isMapping: boolean): boolean {
  const words = inWords(key);
  return (
    DATA.test(words) ||
    DATA_CLASS.test(words) ||
    key.endsWith('class.name') ||
    (isMapping && /class( name)?$/.test(words))
  );
}

/** The class gives a logger its name, or has its `main` called. */
export function onlyNames(key: string): boolean {
  const words = inWords(key);
  return LOGGER_NAME.test(words) || MAIN_CLASS.test(words);
}

/** The value may be a class's simple name in any case, whatever its package. */
export function takesAlias(key: string, isMapping: boolean): boolean {
  return /\.(result|parameter|of|java)(Type|Class)$/.test(key) || (isMapping && /\.\w*(type|class)$/i.test(key));
}
