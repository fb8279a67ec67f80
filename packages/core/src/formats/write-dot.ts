import { edgeCount, type Branch } from '../alternating/explicit';
import { labelPrinter } from '../diagrams/cover';
import { printAtom } from '../formula/print';
import { legendOf, MARK_COLOURS, markOf, usesDoubleCircles, type Mark } from './legend';
import { asExplicit, type Writable } from './writable';

/** A longer label breaks at its disjunctions. */
const LABEL_WIDTH = 32;

const STYLE = [
  'rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15; fontname="Helvetica"; fontsize=11',
  'node [shape=circle, width=0.45, margin=0.02, fontname="Helvetica", fontsize=13]',
  'edge [arrowhead=vee, arrowsize=0.7, fontname="Helvetica", fontsize=12]',
];

/** With more edges than this, a careful layout can take minutes, and would be no easier to read. */
const MAX_CAREFUL_EDGES = 150;
const QUICK_LAYOUT = 'nslimit=1; mclimit=0.1; remincross=false; splines=line';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  ']': '&#93;',
};

/** Text that Graphviz shows as it is. XML has no way to write most control characters. */
function escape(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\]]/g, (character) => ENTITIES[character])
    .replaceAll('\\', '\\\\');
}

/** Graphviz takes the backslashes out of a tooltip twice. */
const printTooltip = (text: string): string => `tooltip="${escape(text.replaceAll('\\', '\\\\'))}"`;

const printPart = (part: string | Mark): string =>
  typeof part === 'string' ? escape(part) : `<font color="${MARK_COLOURS[part.kind]}">${part.kind}${part.set}</font>`;

function wrap(label: string): string[] {
  const lines: string[] = [];
  for (const part of label.split(/ (?=\| )/)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + part.length < LABEL_WIDTH) lines[last] += ` ${part}`;
    else lines.push(part);
  }
  return lines;
}

/** Graphviz source. State n has the id `state-n` and its formula as a tooltip, and its edges the class `from-state-n`. */
export function writeDot(automaton: Writable, { legend = true } = {}): string {
  const explicit = asExplicit(automaton);
  const { bdd, atoms, starts, edges, acceptance, stateBased } = explicit;
  const printLabel = labelPrinter(bdd, {
    literal: (variable, positive) => (positive ? '' : '!') + printAtom(atoms[variable]),
    and: ' & ',
    or: ' | ',
    true: 'true',
    false: 'false',
  });
  /** The text, then `gap` and the marks if there are any. */
  const caption = (text: string, marks: readonly number[], gap = '<br/>'): string => {
    const names = marks.map((set) => printPart(markOf(acceptance, set))).join(' ');
    bdd.budget.spend(text.length);
    return wrap(text).map(escape).join('<br/>') + (names && `${gap}<font point-size="10">${names}</font>`);
  };
  const edgeCaption = ({ label, marks }: Branch, gap?: string): string =>
    caption(printLabel(label), stateBased ? [] : marks, gap);

  const lines = edgeCount(explicit) > MAX_CAREFUL_EDGES ? [...STYLE, QUICK_LAYOUT] : [...STYLE];
  const forks = new Set<string>();
  const addEdge = (from: string | number, to: readonly number[], group: string, html?: string): void => {
    const label = html === undefined ? 'label=""' : `label=<${html}>`;
    if (to.length === 1) {
      lines.push(`${from} -> ${to[0]} [class="${group}", ${label}]`);
      return;
    }
    const fork = `fork_${from}_${to.join('_')}`;
    lines.push(`${from} -> ${fork} [class="${group}", ${label}, arrowhead=none]`);
    if (forks.has(fork)) return;
    forks.add(fork);
    lines.push(`${fork} [class="fork ${group}", shape=point, width=0.09]`);
    for (const target of to) lines.push(`${fork} -> ${target} [class="${group}"]`);
  };

  if (legend) {
    const text = legendOf(explicit).map((line) => `${line.map(printPart).join('')}<br align="left"/>`);
    lines.push(`labeljust=l; label=< <br/>${text.join('')}>`);
  }
  starts.forEach((start, index) => {
    lines.push(`start${index} [shape=point, style=invis, width=0]`);
    addEdge(`start${index}`, start, 'start');
  });
  edges.forEach((branches, state) => {
    const marks = stateBased ? (branches[0]?.marks ?? []) : [];
    const look =
      marks.length > 0 && usesDoubleCircles(explicit)
        ? 'shape=doublecircle, width=0.38'
        : `label=<${caption(`${state}`, marks)}>`;
    const description = explicit.describe?.(state);
    const tooltip = description === undefined ? '' : `, ${printTooltip(description)}`;
    lines.push(`${state} [id="state-${state}", class=state, ${look}${tooltip}]`);
  });
  edges.forEach((branches, state) => {
    const group = `from-state-${state}`;
    // Graphviz draws nested loops through each other's labels, so they share one arrow, with a row each.
    const loops = new Set(branches.filter(({ to }) => to.length === 1 && to[0] === state));
    const rows = [...loops].map((loop) => edgeCaption(loop, loops.size > 1 ? '  ' : undefined));
    if (rows.length > 0) addEdge(state, [state], group, rows.join('<br/>'));
    for (const branch of branches) if (!loops.has(branch)) addEdge(state, branch.to, group, edgeCaption(branch));
  });
  return `digraph automaton {\n  ${lines.join('\n  ')}\n}\n`;
}
