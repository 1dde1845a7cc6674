// A Gradle script is a program, in Groovy or Kotlin. This reads only as far as statements and the blocks around them.

export interface Statement {
  /** Without comments. The head of a block is a statement too. */
  text: string;
  /** The heads of the blocks around it, the outermost first. */
  blocks: readonly string[];
}

const STRING = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const TOKEN = new RegExp(String.raw`//.*|/\*[^]*?\*/|${STRING.source}|[\w \t]+|[^]`, 'g');
/** A line that ends so goes on in the next, and so does a condition with no block. */
const UNFINISHED = /[,=.+?:]$|^(?:else|(?:else\s+)?if\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))$/;
const CONTINUATION = /\s*[.?:{]/y;

export function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  const outer: { blocks: readonly string[]; depth: number }[] = [];
  let blocks: readonly string[] = [];
  /** Of parentheses and brackets, within the innermost block. */
  let depth = 0;
  let text = '';
  const end = (): string => {
    const finished = text.trim();
    if (finished !== '') statements.push({ text: finished, blocks });
    text = '';
    return finished;
  };
  const goesOn = (offset: number): boolean => {
    CONTINUATION.lastIndex = offset;
    return depth > 0 || UNFINISHED.test(text.trim()) || CONTINUATION.test(script);
  };
  for (const { 0: token, index } of script.matchAll(TOKEN)) {
    if (token === '{') {
      outer.push({ blocks, depth });
      [blocks, depth] = [[...blocks, end()], 0];
    } else if (token === '}') {
      end();
      ({ blocks, depth } = outer.pop() ?? { blocks, depth: 0 });
    } else if (token === ';' || (token === '\n' && !goesOn(index))) end();
    else if (!/^\/[/*]/.test(token)) {
      if (token === '(' || token === '[') depth++;
      else if ((token === ')' || token === ']') && depth > 0) depth--;
      text += token;
    }
  }
  end();
  return statements;
}

/** The contents of its string literals. */
export function stringsIn(text: string): string[] {
  return (text.match(STRING) ?? []).map((literal) => literal.replace(/^["']+|["']+$/g, ''));
}

/** The statement with the heads of its blocks, since `a { b = 1 }` and `a.b = 1` mean the same. */
export function inFull({ text, blocks }: Statement): string {
  return [...blocks, text].join('.');
}
