import { lastSegment } from '../../../semantics/index.js';
import type { Script } from './script.js';
import { is, type Word } from './words.js';

const ASSIGNMENT = /^((?:[-+*/%&|^?]|<<|>>>?|\*\*)?=|\+\+|--)$/;
/** In the block after one of these, a bare name is a member of another object. */
const SCOPE_FUNCTIONS = ['with', 'tap', 'identity', 'apply', 'run'];

/** `qualified` is through another object, as in `alarm.snooze = …`. */
export function writeAt(script: Script, word: Word): 'qualified' | 'plain' | undefined {
  if (script.isDeclaring(word) || !(word.kind === 'name' || (word.content && is(word.previous, '.')))) return undefined;
  if (isArgumentName(word, ':')) return script.dialect.name === 'groovy' ? 'plain' : undefined;
  if (!isAssigned(word)) return undefined;
  const name = word.text.replace(/^this\./, '');
  if (name.includes('.') || is(word.previous, '.')) return 'qualified';
  if (isArgumentName(word, '=') && (!script.dialect.putsTypeFirst || word.parent?.previous?.isAnnotation))
    return undefined;
  if (name === word.text && isLocal(script, word)) return undefined;
  return isInScopeFunction(word) ? 'qualified' : 'plain';
}

function isAssigned({ previous, next, parent }: Word): boolean {
  const isInTuple = is(parent, '(') && is(parent?.next, '=') && (!parent?.previous || parent.startsLine);
  return ASSIGNMENT.test(next?.text ?? '') || is(previous, '++', '--') || isInTuple;
}

/** `new Alarm(snooze: 5)` sets a field in Groovy. `Alarm(snooze = 5)` in Kotlin does not. */
function isArgumentName({ previous, next, parent }: Word, sign: string): boolean {
  return is(next, sign) && (is(previous, ',') || (!previous && is(parent, '(', '[')));
}

function isLocal(script: Script, word: Word): boolean {
  const variable = script.variableAt(word, word.text);
  if (!variable || variable.name.offset > word.offset || script.ownerOf(variable)) return false;
  return variable.first.parent !== undefined || script.dialect.putsTypeFirst;
}

function isInScopeFunction({ parent }: Word): boolean {
  if (!parent) return false;
  const call = is(parent.previous, '(') ? parent.previous?.previous : parent.previous;
  return (is(parent, '{') && SCOPE_FUNCTIONS.includes(lastSegment(call?.text ?? ''))) || isInScopeFunction(parent);
}
