import { IDENTIFIER, EOF, TOKEN_TYPES, type TokenType } from '../vocabulary.js';
import { SUFFIXES, type Action, type Alternatives, type Optional } from './chevrotain.js';
import { chapters } from './java-parser.js';

/** One element of a rule. A site is the method that the rule calls there, such as 'OR2'. */
export type Step =
  | { type: 'token'; token: TokenType }
  | { type: 'rule'; name: string }
  | { type: 'choice'; site: string; alternatives: Step[][] }
  | { type: 'optional'; site: string; steps: Step[] };

interface RuleDefiner {
  RULE(name: string, body: Action): void;
  CONSUME(type: TokenType): void;
}

// Defined and not assigned, which keeps V8 from making the object a slow dictionary.
const TOKEN_TYPES_BY_NAME: Record<string, TokenType> = {};
for (const type of TOKEN_TYPES) Object.defineProperty(TOKEN_TYPES_BY_NAME, type.name, { value: type });

/** Has java-parser declare all its rules to something that has Chevrotain's methods. */
export function defineGrammar(definer: RuleDefiner): void {
  // The one rule that java-parser declares outside its chapters.
  definer.RULE('typeIdentifier', () => definer.CONSUME(IDENTIFIER));
  for (const chapter of chapters) chapter.call(definer, definer, TOKEN_TYPES_BY_NAME);
}

/** Rules that java-parser only runs on trial, to look ahead. */
const TRIAL_RULES = ['isDims', 'isRefTypeInMethodRef'];

/** Learns the shape of each rule as Chevrotain does, by running it with methods that only take notes. */
export function recordGrammar(): Map<string, Step[]> {
  let steps: Step[] = [];
  const record = (action: Action): Step[] => {
    const outer = steps;
    const inner: Step[] = (steps = []);
    action();
    steps = outer;
    return inner;
  };

  const bodies = new Map<string, Action>();
  const recorder: RuleDefiner & Record<string, unknown> = {
    RULE(name, body) {
      recorder[name] = name;
      if (!TRIAL_RULES.includes(name)) bodies.set(name, body);
    },
    CONSUME: (token) => steps.push({ type: 'token', token }),
    LA: () => EOF,
  };
  for (const suffix of SUFFIXES) {
    recorder[`CONSUME${suffix}`] = recorder.CONSUME;
    recorder[`SUBRULE${suffix}`] = (name: string) => steps.push({ type: 'rule', name });
    recorder[`OR${suffix}`] = (given: Alternatives) => {
      const alternatives = (Array.isArray(given) ? given : given.DEF).map(({ ALT }) => record(ALT));
      steps.push({ type: 'choice', site: `OR${suffix}`, alternatives });
    };
    for (const site of [`OPTION${suffix}`, `MANY${suffix}`]) {
      recorder[site] = (given: Optional) => {
        const inner = record(typeof given === 'function' ? given : given.DEF);
        steps.push({ type: 'optional', site, steps: inner });
      };
    }
  }

  defineGrammar(recorder);
  return new Map([...bodies].map(([name, body]) => [name, record(body)]));
}
