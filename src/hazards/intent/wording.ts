// What a comment says, guessed from its English words. Patterns are matched against clauses: see `clausesOf`.

import { cached } from '../../semantics/index.js';

/** What an author can say of a declaration. */
export type Claim = 'not-final' | 'not-static' | 'written-from-outside' | 'not-inlined' | 'open';

/** One of these words or phrases, each of them a regular expression. */
function oneOf(...lists: string[]): string {
  return `(?:${lists.join('|')})`;
}

function upTo(count: number, word = '\\w+'): string {
  return `(?:${word} ){0,${count}}`;
}

const NEGATION = oneOf('not|non|never|no|nor|neither');
const REFUSAL = oneOf(
  NEGATION,
  'without|instead of|rather than|avoid\\w*|prevent\\w*|omit\\w*|dropp?(?:ed)?|removed?|lacks?|missing|(?:leave|left|leaving) (?:out|off)',
);
const DETERMINER = oneOf('the|a|an|its|their|our|any|all|each|every|of');
const CONJUNCTION = oneOf('so|because|since|as|but|and|or|otherwise|else|until|unless|if|when|while|though|although');
const ON_PURPOSE = oneOf('on purpose|by design|intentional(?:ly)?|deliberate(?:ly)?|purpose(?:ful)?ly');
const MODAL = oneOf('can|may|might|could|will|would|must|should|to');
const AUXILIARY = oneOf(
  MODAL,
  'be|been|being|is|are|gets?|ever|yet|really|actually|longer|safely|need|needs|have|has|want|meant|intended|designed|supposed|allow|allowed|for',
);
const PRONOUN = oneOf('it|this|these|them|they|that|those');
const DECLARATION = oneOf('(?:field|variable|var|member|method|parameter|constant|modifier|keyword)s?|class(?:es)?');
const NOT_NEGATED = `(?<!\\b${oneOf(NEGATION, 'nothing|nobody|without|prevents?|forbids?|disallows?')} ${upTo(4, oneOf(AUXILIARY, 'tests?|subclass(?:es)?|open|it|this|from'))})`;

/** The ways to refuse a modifier. In "not the final result" and "the non-final states" it is an adjective. */
function refusalsOf(keyword: string): string[] {
  const ending = `(?:$| ${oneOf(CONJUNCTION, ON_PURPOSE, DECLARATION, PRONOUN, 'for|to|in|on|here|due|by|we|you|final|static')}\\b)`;
  const declare = oneOf('make|made|making|mark(?:ed|ing)?|declar(?:e|ed|ing)|add(?:ed|ing)?|use|using|put|become');
  const plain = oneOf(AUXILIARY, PRONOUN, declare, 'private|public|static|final|or|and|as');
  return [
    `(?<!\\b${DETERMINER} )(?:not|non|never) ${upTo(5, plain)}${keyword}`,
    `${REFUSAL} ${upTo(5, `(?!${oneOf('so|because|since|but|should|could')} )\\w+`)}(?<!\\b${oneOf(DETERMINER, 'is|are')} )${keyword}(?=${ending})`,
    `${REFUSAL} ${upTo(3, plain)}(?:the|a) ${keyword}(?=${ending})`,
    `(?:non|un|de)${keyword}`,
    `${keyword} (?:${DECLARATION} )?${upTo(3, oneOf('is|was|has|been|here', ON_PURPOSE))}${oneOf('omitted|removed|dropped|missing|absent|left (?:out|off)|not (?:allowed|possible|an option|wanted)')}`,
    `(?<!\\b${DETERMINER} )${keyword} (?:${DECLARATION} |here )?${oneOf('would|will break|breaks|prevents|causes')}`,
    `(?:if|were) ${upTo(2, oneOf(PRONOUN, 'the', DECLARATION))}(?:were|was|it|this) ${upTo(2, plain)}${keyword}`,
    `${oneOf('(?:should|could|would|ought to) be|considered|logically|effectively|conceptually|morally')} ${upTo(1, 'static')}${keyword} ${oneOf('but|except|if|however|though')}`,
  ];
}

const OUTSIDER = oneOf(
  'tests?|testing|testcases?|junit|mockito|powermock|whitebox|reflectiontestutils|reflection|debuggers?|debugging',
  'console|groovy|scripts?|jmx|jni|j?vm|native (?:code|side)|(?:java ?)?agent|instrumentation|framework|injection|injector',
  'deseriali[sz]\\w+|varhandle|unsafe|the outside|outside code|external code',
);
/** Stems, which take the endings below. */
const WRITE = oneOf(
  '(?:re)?sett?|(?:re)?assign|(?:over|re)?writt?|overridd?|replac|swapp?|chang|modif[yi]|mutat|tweak|patch|inject|toggl',
  'flipp?|stubb?|mock|adjust|tun|populat|fill|pok|substitut|alter|updat|lower|rais|shorten|switch|exchang|rebind|manipulat',
);
const WRITABLE = oneOf(`${WRITE}e?able`, 'mutable|editable|configurable|non ?constant');
const WRITTEN = `(?<!\\b${DETERMINER} )${oneOf(`${WRITE}e[dn]`, '(?:re)?set', WRITABLE)}(?! of\\b)`;
const OBJECT = oneOf(PRONOUN, 'the|in|out|an?|another|their');

const WRITTEN_FROM_OUTSIDE = [
  `${NOT_NEGATED}${WRITTEN} ${upTo(4)}${oneOf('by|from|in|via|through|using|with|for|during|under|while|when')} ${upTo(3)}${OUTSIDER}`,
  `${NOT_NEGATED}${oneOf(WRITTEN, `${WRITE}(?:e?s?|ing) ${PRONOUN}`)} ${upTo(2)}${oneOf('reflectively|externally|from outside')}`,
  `${NOT_NEGATED}${WRITE}(?:e?s?|ing) (?:${PRONOUN} ${upTo(3)})?${oneOf('by|from|in|via|through|using|with|during')} ${upTo(2)}${OUTSIDER}(?<!\\b${DETERMINER} \\w+ \\w+ ${upTo(2)}\\w+)`,
  `${OUTSIDER} ${upTo(3)}${NOT_NEGATED}${WRITE}(?:e?s?|ed) ${OBJECT}`,
  `tests ${WRITE}e?(?! of\\b)`,
  `(?:can|may) be ${WRITTEN} at run ?time`,
  `${NOT_NEGATED}${OUTSIDER} ${upTo(2)}${MODAL} (?:\\w+ly )?${WRITE}e?`,
  `${NOT_NEGATED}${oneOf('reflectively|externally')} ${WRITTEN}`,
  `${OUTSIDER} ${oneOf(WRITABLE, 'seam|hook|override|access')}`,
  `${NOT_NEGATED}${oneOf(ON_PURPOSE, 'keep|kept|leave|left|stays?|remains?|(?:must|has to|needs to) be')} ${upTo(2, oneOf(PRONOUN, DECLARATION))}${WRITABLE}`,
  `${NOT_NEGATED}${WRITABLE} ${oneOf(ON_PURPOSE, 'so|because|for|to allow|at run ?time')}`,
  `(?:seam|hook) for ${upTo(1)}${OUTSIDER}`,
  `^${WRITABLE}$`,
];

const INLINED = oneOf(
  `inlin(?:ed|ing|able)|inlines?(?=$| ${oneOf(PRONOUN, 'the value')}\\b)`,
  `(?:constant )?folded|constant (?:fold|propagat)\\w*|fold(?:s|ing)? ${PRONOUN}|optimi[sz]\\w+ (?:${PRONOUN} )?(?:away|out)|baked in\\w*`,
);

const NOT_INLINED = [
  `${oneOf(REFUSAL, 'defeats?|stops?|keeps?|blocks?|disables?|would|otherwise')} ${upTo(6)}${INLINED}`,
  `${oneOf(REFUSAL, 'keeps?')} ${upTo(5, oneOf(AUXILIARY, PRONOUN, 'make|become|becoming|from|turn|into|treated|as|a|compile time'))}constants?(?=$| ${oneOf(CONJUNCTION, ON_PURPOSE, 'expression|to|for')}\\b)`,
];

const EXTEND = oneOf('sub ?class|extend|overridd?|mock|sp[yi]|prox[yi]|stubb?');
const EXTENDER = oneOf(
  'sub ?class(?:es)?|subtypes?|(?:derived|child) class(?:es)?|tests?|mockito|spring|cglib|hibernate|plugins?|clients?|users?',
);

const OPEN = [
  `${NOT_NEGATED}${oneOf('open|designed|meant|intended|hook|allows?|enables?|permits?|needed|required|here|left', ON_PURPOSE)} ${upTo(3, oneOf('for|to|be|so|it|can|by|the|unit'))}${oneOf(`${EXTEND}(?:e[dns]?|ing|s)?`, 'extension|inheritance')}`,
  `${NOT_NEGATED}${oneOf('can|may|might|could|should|must|is|are|gets|to')} (?:be )?${EXTEND}e[dn]`,
  `${NOT_NEGATED}${EXTENDER} ${upTo(4, oneOf(AUXILIARY, 'wish|free|expected|often|usually'))}${EXTEND}(?:e?s?)`,
  `${NOT_NEGATED}${EXTEND}(?:e[dn]?)? (?:${PRONOUN} (?:${DECLARATION} )?)?${oneOf('by|in|for|from')} ${upTo(2)}${oneOf(EXTENDER, OUTSIDER)}`,
  `${NOT_NEGATED}${oneOf('override|extend|subclass|mock')} ${oneOf('this|me|it|to|if')}`,
  `${NOT_NEGATED}${oneOf(`${EXTEND}e?able`, 'extensible|extension point|template method|for (?:mocking|subclassing|overriding|proxying)')}`,
  `${oneOf(ON_PURPOSE, 'left|kept')} open|open ${ON_PURPOSE}`,
];

const PATTERNS: Readonly<Record<Claim, readonly string[]>> = {
  'not-final': [...refusalsOf('final'), `(?:not|never) finali[sz]e ${PRONOUN}`],
  'not-static': [
    ...refusalsOf('static'),
    `${oneOf(ON_PURPOSE, 'keep|kept|leave|left|stays?|remains?|(?:must|has to|needs to) be')} ${upTo(3, oneOf(PRONOUN, 'as|an?'))}${oneOf('per instance', `instance ${DECLARATION}`)}`,
    `${oneOf('per instance', `instance ${DECLARATION}`)} ${oneOf(ON_PURPOSE, 'so|because')}`,
  ],
  'written-from-outside': WRITTEN_FROM_OUTSIDE,
  'not-inlined': NOT_INLINED,
  open: OPEN,
};

/** Words that a clause needs for any of a claim's patterns to match. The patterns take tens of milliseconds to compile. */
const CUES: Readonly<Record<Claim, readonly string[]>> = {
  'not-final': ['final'],
  'not-static': ['static|instance'],
  'written-from-outside': [
    `\\b${oneOf(OUTSIDER, WRITABLE, 'reflectively|externally|outside|run ?time')}\\b`,
    `\\b${oneOf(WRITE, WRITABLE, 'seam|hook|access')}`,
  ],
  'not-inlined': ['inlin|fold|constant|optimi|baked'],
  open: [`\\b${oneOf(EXTEND, 'extens|inherit|open|template')}`],
};

/** A question, or the description of a condition, claims nothing. */
const NO_CLAIM = /\b(?:why(?<!\bis why) (?:is|are|not)|whether|(?:true|false) (?:if|when))\b/;

const compiled = new Map<Claim, readonly RegExp[]>();

export function makesClaim(clauses: readonly string[], claim: Claim): boolean {
  const tests = cached(compiled, claim, () =>
    [...CUES[claim], `\\b${oneOf(...PATTERNS[claim])}\\b`].map((source) => new RegExp(source)),
  );
  return clauses.some((clause) => tests.every((each) => each.test(clause)) && !NO_CLAIM.test(clause));
}

/** The runs of words between punctuation marks: in lower case, with single spaces, and without markup or contractions. */
export function clausesOf(comment: string): string[] {
  return comment
    .replace(/\B(?=Tests?\b)/g, ' ')
    .toLowerCase()
    .replace(/<\/?\w+>|\{@\w+/g, ' ')
    .replace(/\bcan(?:not|['’]?t)\b/g, 'can not')
    .replace(/n['’]t\b|(?<=\b(?:do|does|is|must|should))nt\b/g, ' not')
    .replace(/, (?=but|except|however|though)/g, ' ')
    .split(/[,;:!?()—–]|\.(?!\w)|\s-+\s|@\w+/)
    .map((clause) => clause.replace(/\W+/g, ' ').trim())
    .filter(Boolean);
}
