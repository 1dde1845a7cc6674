import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { inOrder } from '../../dist/src/engine/batches.js';
import { Board } from '../../dist/src/engine/shared-board.js';
import { FactPending, SharedFacts } from '../../dist/src/engine/shared-facts.js';

function member(board) {
  const [record, other] = [
    { path: 'A.java', baseName: 'A' },
    { path: 'a.xml', baseName: 'a.xml' },
  ];
  return { record, other, facts: new SharedFacts(board, { records: [record], others: [other] }) };
}

test("a fact is found once, and arrives with the reader's own records", () => {
  const board = new Board();
  const [first, second] = [member(board), member(board)];
  const fact = { places: new Map([['x', [{ record: first.record, offset: 3 }]]]), unreadable: new Set([first.other]) };
  first.facts.gather('fact', [() => fact]);
  const [received] = second.facts.gather('fact', [() => 'found again']);
  expect(received).toEqual(fact);
  expect(received.places.get('x')[0].record).toBe(second.record);
  expect(received.unreadable.has(second.other)).toBe(true);
});

test('a job that throws, or whose result does not fit, is left to each thread', () => {
  const board = new Board(new SharedArrayBuffer(40_000));
  const [first, second] = [member(board).facts, member(board).facts];
  expect(() => first.gather('failing', [() => JSON.parse('{')])).toThrow(SyntaxError);
  expect(second.gather('failing', [() => 'own'])).toEqual(['own']);
  first.gather('large', [() => 'small', () => 'x'.repeat(40_000)]);
  expect(second.gather('large', [() => 'own', () => 'own'])).toEqual(['small', 'own']);
});

test('a thread puts its file off while another finds the fact', () => {
  const board = new Board();
  const [first, second] = [member(board).facts, member(board).facts];
  second.mayPostpone = true;
  const ask = () => second.gather('fact', [() => 'own']);
  first.gather('fact', [
    () => {
      expect(ask).toThrow(FactPending);
      return 'found';
    },
  ]);
  expect(ask()).toEqual(['found']);
});

test('a thread that waits for one that died goes on', async () => {
  const board = new Board();
  board.claim('job');
  const script = `const { parentPort, workerData } = require('node:worker_threads');
    import(workerData.url).then(({ Board }) => {
      parentPort.postMessage('waiting');
      parentPort.postMessage(new Board(workerData.memory).waitFor('job') ?? 'given up');
    });`;
  const url = new URL('../../dist/src/engine/shared-board.js', import.meta.url).href;
  const waiter = new Worker(script, { eval: true, workerData: { url, memory: board.memory } });
  await once(waiter, 'message');
  board.giveUpPending();
  expect(await once(waiter, 'message')).toEqual(['given up']);
});

test.each([true, false])('files that were put off keep their places (a fact is under way: %s)', async (isBusy) => {
  let [running, most] = [0, 0];
  const analyse = async (files, mayPostpone) => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    return files.map((file) => (mayPostpone && file % 3 === 0 ? undefined : file));
  };
  const batches = Array.from({ length: 100 }, (_, index) => [2 * index, 2 * index + 1]);
  const results = [];
  for await (const file of inOrder(batches, { threads: 2, analyse, isFindingFact: () => isBusy })) results.push(file);
  expect(results).toEqual(batches.flat());
  expect(most).toBe(2);
});
