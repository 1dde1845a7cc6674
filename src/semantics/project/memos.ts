import { cached } from '../util.js';

/** Answers by question and key. Any object can stand for a question, and the function that asks it usually does. */
export class Memos {
  private readonly answers = new Map<object, Map<unknown, unknown>>();

  constructor(private readonly onNewQuestion?: () => void) {}

  get<Value>(question: object, key: unknown, compute: () => Value): Value {
    return cached(this.answersTo<Value>(question), key, compute);
  }

  /** For a question that can lead back to itself, where it then gets `whileAsking`. */
  getGuarded<Value>(question: object, key: unknown, whileAsking: Value, compute: () => Value): Value {
    const answers = this.answersTo<Value>(question);
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Value;
    answers.set(key, whileAsking);
    try {
      const value = compute();
      answers.set(key, value);
      return value;
    } catch (error) {
      answers.delete(key);
      throw error;
    }
  }

  clear(): void {
    if (this.answers.size > 0) this.answers.clear();
  }

  private answersTo<Value>(question: object): Map<unknown, Value> {
    let answers = this.answers.get(question);
    if (!answers) {
      this.onNewQuestion?.();
      this.answers.set(question, (answers = new Map()));
    }
    return answers as Map<unknown, Value>;
  }
}
