// A row as elements. Whatever the user wrote goes in as text.
import { describeVerdict, type EntryRow, type PartRow, type Row, type SignalRow } from '../../timeline/model/rows';
import type { Standing, Timeline } from '../../timeline/model/timeline';
import { withQuotationMarks } from '../../quoting';
import { element, svgElement, withCode } from '../elements';
import { signalTrack, truthTrack, type Window } from './tracks';

export const INDENT = 10;

/** Deeper rows are indented no further, or no room would be left for their text. */
export const MOST_INDENTS = 8;

/** Each standing has a shape of its own, so that none is told by colour alone. */
const ICONS: Readonly<Record<Standing, string>> = {
  satisfied: 'M3.5,8.5l3,3l6,-7',
  violated: 'M4,4l8,8M12,4l-8,8',
  open: 'M8,3.5a4.5,4.5 0 1 0 0.01,0M8,5.5V8l1.8,1.2',
  'not-shown': 'M4,8h8',
  error: 'M8,3.5v5.5M8,12v0.1',
  checking: 'M4,8h0.1M8,8h0.1M12,8h0.1',
};

const drawing = (className: string, d: string): SVGElement =>
  svgElement('svg', { class: className, viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svgElement('path', { d }));

export const iconOf = (standing: Standing): SVGElement => drawing(`icon ${standing}`, ICONS[standing]);

function twisty(isOpen: boolean | undefined): HTMLElement {
  if (isOpen === undefined) return element('span', 'no-twisty');
  return element('span', 'twisty', drawing('icon', isOpen ? 'M4.5,6.5L8,10l3.5,-3.5' : 'M6.5,4.5L10,8l-3.5,3.5'));
}

function titled(className: string, text: string): HTMLElement {
  return Object.assign(element('span', className, text), { title: text });
}

function message(className: string, text: string): HTMLElement {
  return Object.assign(element('span', className, ...withCode(text)), { title: withQuotationMarks(text) });
}

function signalCells(row: SignalRow, { sheet }: Timeline, window: Window): HTMLElement[] {
  const { column, direction } = row.signal;
  const label = element('div', 'label', titled('code', column.name), element('span', 'tag', direction ?? ''));
  return [label, element('div', 'track', signalTrack(row, sheet.trace, window))];
}

function entryCells({ entry, verdict, isOpen }: EntryRow, timeline: Timeline): HTMLElement[] {
  const head = element(
    'div',
    verdict.isCurrent ? 'head' : 'head outdated',
    twisty(isOpen),
    iconOf(verdict.standing),
    element('span', 'tag', entry.keyword ?? (entry.role === 'definition' ? entry.role : '')),
    titled('name', entry.label),
    titled('code quiet formula', entry.part?.text ?? ''),
    message(`verdict ${verdict.standing}`, describeVerdict(timeline, verdict)),
  );
  return [head];
}

function partCells(row: PartRow, { sheet: { table } }: Timeline, window: Window): HTMLElement[] {
  const label = element('div', 'label', twisty(row.isOpen), titled('code', row.part.text));
  label.style.paddingLeft = `${20 + INDENT * Math.min(row.depth, MOST_INDENTS)}px`;
  return [label, element('div', 'track', truthTrack(row, { length: table.size, loop: table.loop }, window))];
}

function cellsOf(row: Row, timeline: Timeline, window: Window): HTMLElement[] {
  switch (row.kind) {
    case 'signal':
      return signalCells(row, timeline, window);
    case 'entry':
      return entryCells(row, timeline);
    case 'part':
      return partCells(row, timeline, window);
    case 'remark':
      return [element('div', 'head', message('quiet', row.text))];
  }
}

export function rowElement(row: Row, timeline: Timeline, window: Window): HTMLElement {
  const cells = cellsOf(row, timeline, window);
  for (const cell of cells) cell.role = 'gridcell';
  const made = element('div', `row ${row.kind}`, ...cells);
  made.role = 'row';
  made.ariaLevel = String(row.kind === 'part' ? row.depth + 2 : row.kind === 'remark' ? 2 : 1);
  if ('isOpen' in row && row.isOpen !== undefined) made.ariaExpanded = String(row.isOpen);
  return made;
}
