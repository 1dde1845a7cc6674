import { KIND_LIMIT, TOKEN_TYPES, type TokenType } from '../vocabulary.js';
import { recordGrammar, type Step } from './recorder.js';

/** What the next token says at one `OR`, `OPTION` or `MANY`. The last two have one alternative. */
export interface Table {
  rule: string;
  site: string;
  /** Indexed by token kind: a bit for each alternative that can begin with it. */
  candidates: Uint16Array;
  /** Each alternative is named after the rule or token type that it begins with. */
  names: string[];
  /** The alternative that can be empty, or -1. */
  fallback: number;
  /** Whether the rule is this choice and nothing else. */
  isWholeRule: boolean;
}

interface Beginning {
  tokens: Set<TokenType>;
  canBeEmpty: boolean;
}

/** The LL(1) tables of java-parser's grammar. */
export function buildTables(extraBeginnings: Record<string, string>): Table[] {
  const grammar = recordGrammar();
  const beginningOf = beginnings(grammar, extraBeginnings);
  const tables: Table[] = [];

  const addTables = (rule: string, steps: Step[]): void => {
    for (const step of steps) {
      if (step.type === 'token' || step.type === 'rule') continue;
      const alternatives = step.type === 'choice' ? step.alternatives : [step.steps];
      const candidates = new Uint16Array(KIND_LIMIT);
      let fallback = -1;
      alternatives.forEach((alternative, index) => {
        const { tokens, canBeEmpty } = beginningOf(alternative);
        for (const { members } of tokens) for (const kind of members) (candidates[kind] as number) |= 1 << index;
        if (canBeEmpty) fallback = index;
        addTables(rule, alternative);
      });
      const isWholeRule = step.type === 'choice' && steps === grammar.get(rule) && steps.length === 1;
      tables.push({ rule, site: step.site, candidates, names: alternatives.map(nameOf), fallback, isWholeRule });
    }
  };

  for (const [rule, steps] of grammar) addTables(rule, steps);
  return tables;
}

/** FIRST sets. The grammar has no left recursion, so the recursion here ends. */
function beginnings(grammar: Map<string, Step[]>, extras: Record<string, string>): (steps: Step[]) => Beginning {
  const known = new Map<Step[], Beginning>();

  const ofSteps = (steps: Step[]): Beginning => {
    let beginning = known.get(steps);
    if (!beginning) {
      const tokens = new Set<TokenType>();
      beginning = { tokens, canBeEmpty: steps.every((step) => addStep(tokens, step)) };
      known.set(steps, beginning);
    }
    return beginning;
  };

  /** Returns whether the step can be empty. */
  const addStep = (tokens: Set<TokenType>, step: Step): boolean => {
    const add = (steps: Step[]): boolean => {
      const inner = ofSteps(steps);
      for (const token of inner.tokens) tokens.add(token);
      return inner.canBeEmpty;
    };
    switch (step.type) {
      case 'token':
        tokens.add(step.token);
        return false;
      case 'rule':
        if (step.name in extras) tokens.add(TOKEN_TYPES.find(({ name }) => name === extras[step.name]) as TokenType);
        return add(grammar.get(step.name) ?? []);
      case 'choice':
        return step.alternatives.map(add).includes(true);
      case 'optional':
        add(step.steps);
        return true;
    }
  };

  return ofSteps;
}

function nameOf([first]: Step[]): string {
  if (first?.type === 'token') return first.token.name;
  if (first?.type === 'rule') return first.name;
  return first?.type === 'optional' ? nameOf(first.steps) : '';
}
