/** How one of the other languages is written, as far as a search by words must know. */
export interface Dialect {
  name: 'kotlin' | 'scala' | 'groovy' | 'java';
  /** Its code lies in markup, as in JSP. */
  isPage: boolean;
  /** `Order order`, and not `order: Order`. */
  putsTypeFirst: boolean;
  nestsComments: boolean;
  /** The bracket around type arguments. */
  typeBracket: '<' | '[';
  /** Longer openings come first. */
  quotes: readonly Quote[];
}

/** A form of string. */
export interface Quote {
  open: string;
  /** Finds what ends its text, which is in the group, or else an escape or the `${` that starts code. */
  stops: RegExp;
}

const CHARACTER: Quote = { open: "'", stops: /\\.|('|\n)/g };
const PLAIN: Quote = { open: '"', stops: /\\.|("|\n)/g };
const TEMPLATE: Quote = { open: '"', stops: /\\.|\$\{|("|\n)/g };

const QUOTES: Readonly<Record<Dialect['name'], readonly Quote[]>> = {
  kotlin: [{ open: '"""', stops: /\$\{|("{3,})/g }, TEMPLATE, CHARACTER],
  // A lone `'` starts a symbol or quoted code, so the scanner takes a character for a sign.
  scala: [{ open: '"""', stops: /("{3,})/g }, PLAIN],
  groovy: [
    { open: '"""', stops: /\\[^]|\$\{|(""")/g },
    { open: "'''", stops: /\\[^]|(''')/g },
    { open: '$/', stops: /\$[$/]|\$\{|(\/\$)/g },
    { open: '/', stops: /\\\/|\$\{|(\/)/g },
    TEMPLATE,
    CHARACTER,
  ],
  java: [{ open: '"""', stops: /\\[^]|(""")/g }, PLAIN, CHARACTER],
};

/** Scala's strings hold code only after a prefix, as in `s"…"`. */
export const PREFIXED_QUOTES: readonly Quote[] = [{ open: '"""', stops: /\$\$|\$\{|("{3,})/g }, TEMPLATE];

export const OTHER_CODE = /\.(kts?|groovy|gsp|scala|sc|aj|jspf?|jspx|tagx?)$/;
/** Groovy pays no heed to `private`, and neither does a privileged aspect. */
export const SEES_PRIVATE = /\.(groovy|gsp|aj)$/;

export function dialectOf(path: string): Dialect {
  const name = nameOf(path);
  const putsTypeFirst = name === 'groovy' || name === 'java';
  return {
    name,
    isPage: /\.(gsp|jsp[fx]?|tagx?)$/.test(path),
    putsTypeFirst,
    nestsComments: !putsTypeFirst,
    typeBracket: name === 'scala' ? '[' : '<',
    quotes: QUOTES[name],
  };
}

function nameOf(path: string): Dialect['name'] {
  if (/\.kts?$/.test(path)) return 'kotlin';
  if (/\.(scala|sc)$/.test(path)) return 'scala';
  return /\.(groovy|gsp)$/.test(path) ? 'groovy' : 'java';
}
