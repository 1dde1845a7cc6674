// Runs in the browser, as the page's one inline script, so it can import only types.

import type { DiffLine, Kind, PageFile, PageFinding, PageRun } from './data.js';

/** The list grows by this many rows at a time, so that its cost does not depend on the size of the run. */
const ROWS_AT_A_TIME = 200;
const BARS_SHOWN = 6;
const CONTEXT_LINES = 3;
const HUES = 8;

const KINDS: Readonly<Record<Kind, { label: string; noun: string; hint: string }>> = {
  edit: { label: 'edits', noun: 'edit', hint: 'Each with its diff' },
  held: { label: 'held back', noun: 'finding', hint: 'A step of yours can gain these' },
  listed: { label: 'reported', noun: 'finding', hint: 'From reports, which edit nothing' },
  fixed: { label: 'cannot change', noun: 'finding', hint: 'Nothing to do about these' },
};
const FACETS = ['reason', 'transform', 'module', 'package'] as const;
type Facet = (typeof FACETS)[number];

interface Item extends Record<Facet, string> {
  file: PageFile;
  finding: PageFinding;
  /** What the search looks in. */
  words?: string;
}

const { files, run } = JSON.parse(byId('data').textContent) as { files: PageFile[]; run: PageRun };
const items = files.flatMap((file) =>
  file.findings.map((finding): Item => ({
    file,
    finding,
    reason: finding.reason?.code ?? '',
    transform: finding.transform,
    module: file.module,
    package: file.package || '(unnamed package)',
  })),
);
const byKind = grouped(items, ({ finding }) => finding.kind);
const transforms = [...new Set([...(byKind.get('edit') ?? []), ...items].map(({ transform }) => transform))];
const search = byId('search') as HTMLInputElement;

/** The kind, the search and each facet's value. They are kept in the address, so that a link leads to one view. */
let view = new URLSearchParams();
const expanded = new Set<Facet>();
let rows: Iterator<unknown> = [].values();

// Building blocks

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** Strings become text nodes, so nothing of the user's is ever read as markup. */
function element(tag: string, className: string, ...children: (Node | string | false | undefined)[]): HTMLElement {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) if (child) node.append(child);
  return node;
}

/** The id lets the focus return to it after the page is drawn again. */
function button(id: string, node: HTMLElement, onPress: () => void, isPressed?: boolean): HTMLElement {
  node.id = id;
  if (isPressed !== undefined) node.setAttribute('aria-pressed', String(isPressed));
  node.addEventListener('click', onPress);
  return node;
}

function prose(text: string): (Node | string)[] {
  return text.split('`').map((piece, index) => (index % 2 === 1 ? element('code', '', piece) : piece));
}

function inHueOf(transform: string, node: HTMLElement): HTMLElement {
  node.style.background = `var(--hue-${transforms.indexOf(transform) % HUES})`;
  return node;
}

function number(value: number): string {
  return value.toLocaleString('en');
}

function count(value: number, noun: string): string {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

function grouped<Key>(list: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of list) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

// The view

function shownKind(): Kind {
  const kinds = [view.get('kind'), ...Object.keys(KINDS)] as Kind[];
  return kinds.find((kind) => byKind.has(kind)) ?? 'edit';
}

function change(values: Readonly<Record<string, string | undefined>>): void {
  for (const [key, value] of Object.entries(values)) {
    if (value) view.set(key, value);
    else view.delete(key);
  }
  history.replaceState(null, '', `#${view}`);
  draw();
}

function wordsOf({ file, finding, package: packageName }: Item): string {
  const { transform, message, reason, step, uses = [] } = finding;
  return [file.path, packageName, transform, message, reason?.code, reason?.message, reason?.cause, step, ...uses]
    .join(' ')
    .toLowerCase();
}

function draw(): void {
  const focused = document.activeElement?.id;
  const kind = shownKind();
  const terms = (view.get('search') ?? '').toLowerCase().split(/\s+/).filter(Boolean);
  const found = (byKind.get(kind) ?? []).filter((item) =>
    terms.every((term) => (item.words ??= wordsOf(item)).includes(term)),
  );
  const filters = FACETS.filter((facet) => view.has(facet)).map((facet) => ({ facet, value: view.get(facet) }));
  // A chart ignores its own filter, so that it still offers the other values.
  const passing = (ignored?: Facet): Item[] =>
    found.filter((item) => filters.every(({ facet, value }) => facet === ignored || item[facet] === value));

  byId('kinds').replaceChildren(...kindButtons(kind));
  byId('charts').replaceChildren(...FACETS.flatMap((facet) => chart(facet, passing(facet))));
  byId('chips').replaceChildren(
    ...filters.map(({ facet, value }) => {
      const chip = element('button', '', `${value} ×`);
      chip.setAttribute('aria-label', `Stop filtering by ${facet} ${value}`);
      return button(`chip ${facet}`, chip, () => change({ [facet]: undefined }));
    }),
  );
  const shown = passing();
  const byFile = grouped(shown, ({ file }) => file);
  byId('status').textContent =
    shown.length > 0 ? `${count(shown.length, KINDS[kind].noun)} in ${count(byFile.size, 'file')}` : 'Nothing to show';
  byId('list').replaceChildren();
  rows = listRows(byFile);
  showMore();
  if (focused) (document.getElementById(focused) ?? search).focus({ preventScroll: true });
}

function kindButtons(shown: Kind): HTMLElement[] {
  return (Object.keys(KINDS) as Kind[]).flatMap((kind) => {
    const { label, hint } = KINDS[kind];
    const total = byKind.get(kind)?.length;
    if (!total) return [];
    const name = kind === 'edit' && total === 1 ? 'edit' : label;
    const node = element('button', '', element('b', '', number(total)), ` ${name}`, element('span', 'quiet', hint));
    return button(
      `kind ${kind}`,
      node,
      () => change({ kind, reason: undefined, transform: undefined }),
      kind === shown,
    );
  });
}

// The charts

function chart(facet: Facet, list: readonly Item[]): HTMLElement[] {
  const groups = [...grouped(list, (item) => item[facet])].filter(([value]) => value !== '');
  groups.sort(([nameA, a], [nameB, b]) => b.length - a.length || (nameA < nameB ? -1 : 1));
  const most = groups[0]?.[1].length;
  if (!most) return [];
  const isLong = groups.length > BARS_SHOWN + 1;
  const isCut = isLong && !expanded.has(facet);
  const section = element('section', `chart ${facet}`, element('h2', '', `By ${facet}`));
  for (const [index, [value, members]] of groups.entries()) {
    const isChosen = view.get(facet) === value;
    if (isCut && index >= BARS_SHOWN && !isChosen) continue;
    const row = element(
      'button',
      'row',
      element('span', 'label', value),
      facet === 'reason' && explanation(members),
      element('span', 'count', number(members.length)),
      bar(members, most),
    );
    section.append(button(`${facet} ${value}`, row, () => change({ [facet]: isChosen ? undefined : value }), isChosen));
  }
  const toggle = (): void => {
    if (!expanded.delete(facet)) expanded.add(facet);
    draw();
  };
  if (isLong)
    section.append(
      button(
        `all ${facet}`,
        element('button', 'all', isCut ? `Show all ${number(groups.length)}` : 'Show fewer'),
        toggle,
      ),
    );
  return [section];
}

/** The commonest sentence of one reason, with its step. */
function explanation(members: readonly Item[]): HTMLElement {
  const wordings = [...grouped(members, ({ finding }) => finding.reason?.message).values()].sort(
    (a, b) => b.length - a.length,
  );
  const { reason, step } = wordings[0]?.[0]?.finding ?? {};
  return element(
    'span',
    'quiet',
    ...prose(reason?.message ?? ''),
    wordings.length > 1 && ` (And ${number(wordings.length - 1)} more like it.)`,
    step && element('span', 'step', ` To gain it, ${step}.`),
  );
}

function bar(members: readonly Item[], most: number): HTMLElement {
  const shares = grouped(members, ({ transform }) => transform);
  const segments = transforms.flatMap((transform) => {
    const share = shares.get(transform)?.length;
    if (!share) return [];
    const segment = inHueOf(transform, element('span', ''));
    segment.style.width = `${(100 * share) / most}%`;
    segment.title = `${transform}: ${number(share)}`;
    return segment;
  });
  return element('span', 'bar', ...segments);
}

// The list

function showMore(): void {
  let isDone = false;
  for (let row = 0; row < ROWS_AT_A_TIME && !isDone; row++) isDone = rows.next().done === true;
  byId('more').hidden = isDone;
}

/** Adds one row to the list each time that it is resumed. */
function* listRows(byFile: ReadonlyMap<PageFile, readonly Item[]>): Generator<unknown> {
  for (const [file, members] of byFile) {
    const cut = file.path.lastIndexOf('/') + 1;
    const title = element('h2', '', element('span', 'quiet', file.path.slice(0, cut)), file.path.slice(cut));
    const article = byId('list').appendChild(element('article', '', title));
    const findings = members.map(({ finding }) => finding);
    let next = 0;
    // A finding comes after its line, and after the new text of that line.
    const findingsUpTo = function* (line: number, parent: HTMLElement): Generator<unknown> {
      for (let finding = findings[next]; finding && finding.line <= line; finding = findings[++next])
        yield parent.append(findingRow(finding));
    };
    for (const lines of hunksFor(file, findings)) {
      const hunk = article.appendChild(element('div', 'hunk'));
      let previous: DiffLine | undefined;
      for (const line of lines) {
        const [sign, at] = line;
        if (sign === ' ' || (sign === '-' && previous?.[0] !== '-')) yield* findingsUpTo(at - 1, hunk);
        yield hunk.append(diffRow(line));
        previous = line;
      }
      yield* findingsUpTo(lines.findLast(([sign]) => sign !== '+')?.[1] ?? 0, hunk);
    }
    yield* findingsUpTo(Infinity, article);
  }
}

/** The whole diff for all of the file's edits; for some, the parts around them. */
function hunksFor(file: PageFile, findings: readonly PageFinding[]): DiffLine[][] {
  const isEdit = ({ kind }: PageFinding): boolean => kind === 'edit';
  if (findings.filter(isEdit).length === file.findings.filter(isEdit).length) return file.hunks;
  const near = new Set<number>();
  for (const line of findings.flatMap(({ edited = [] }) => edited)) {
    for (let other = line - CONTEXT_LINES; other <= line + CONTEXT_LINES; other++) near.add(other);
  }
  const parts: DiffLine[][] = [];
  for (const lines of file.hunks) {
    let part: DiffLine[] | undefined;
    let at = 1;
    for (const line of lines) {
      at = line[1] || at;
      if (!near.has(at)) part = undefined;
      else if (part) part.push(line);
      else parts.push((part = [line]));
    }
  }
  return parts;
}

function diffRow([sign, line, pieces]: DiffLine): HTMLElement {
  const text = pieces.map((piece, index) =>
    index % 2 === 1 ? element(sign === '+' ? 'ins' : 'del', '', piece) : piece,
  );
  return element(
    'div',
    `line ${{ ' ': '', '-': 'removed', '+': 'added' }[sign]}`,
    element('span', 'number', line > 0 && String(line)),
    element('span', 'sign', sign),
    element('span', '', ...text),
  );
}

function findingRow({ kind, transform, line, message, reason, step, note, uses }: PageFinding): HTMLElement {
  const why =
    reason &&
    element('p', kind === 'edit' ? 'unsafe' : 'quiet', kind === 'edit' && 'Unsafe: ', ...prose(reason.message));
  if (reason?.cause) why?.append(` See ${reason.cause}.`);
  if (step) why?.append(element('span', 'step', ` To gain it, ${step}.`));
  const body = element(
    'div',
    '',
    element('p', '', ...prose(message), element('span', 'tag', reason ? `${transform}: ${reason.code}` : transform)),
    why,
    note && element('p', 'quiet', ...prose(note)),
    uses && element('ul', '', ...uses.map((use) => element('li', '', use))),
  );
  return element(
    'div',
    'finding',
    element('span', 'number', String(line)),
    inHueOf(transform, element('span', 'dot')),
    body,
  );
}

// Start

function drawHeader(): void {
  const edits = byKind.get('edit') ?? [];
  const listed = byKind.get('listed');
  const changed = number(new Set(edits.map(({ file }) => file)).size);
  const examined = count(run.examined, 'file');
  const what =
    edits.length > 0
      ? `${count(edits.length, 'edit')} in ${changed} of ${examined}`
      : `${listed ? count(listed.length, 'finding') : 'no edits'} in ${examined}`;
  document.title = byId('title').textContent = `${run.project}: ${what}`;
  byId('origin').textContent =
    `finalist ${run.version} · ${run.isWritten && edits.length > 0 ? 'the edits were written' : 'nothing was written'}`;
  const problems = byId('problems');
  problems.hidden = run.problems.length === 0;
  problems.querySelector('summary')?.append(count(run.problems.length, 'error'));
  for (const problem of run.problems) problems.querySelector('ul')?.append(element('li', '', problem));
}

function readAddress(): void {
  view = new URLSearchParams(location.hash.slice(1));
  search.value = view.get('search') ?? '';
  draw();
}

drawHeader();
readAddress();
addEventListener('hashchange', readAddress);
search.addEventListener('input', () => change({ search: search.value }));
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
});
byId('skip').addEventListener('click', () => byId('list').focus());
byId('more').addEventListener('click', showMore);
new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && showMore(), {
  rootMargin: '600px',
}).observe(byId('more'));
