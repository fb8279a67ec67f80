import { labelPrinter } from '../diagrams/cover';
import { printAtom } from '../formula/print';
import { legendOf, markOf, usesDoubleCircles, type Mark } from './legend';
import { asExplicit, type Writable } from './writable';

/** Both can be read on white and on black. */
export const MARK_COLOURS: Readonly<Record<Mark['kind'], string>> = { Fin: '#d1495b', Inf: '#1b8a5a' };

/** A longer label breaks at its disjunctions. */
const LABEL_WIDTH = 32;

const STYLE = [
  'rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15; fontname="Helvetica"; fontsize=11',
  'node [shape=circle, width=0.45, margin=0.02, fontname="Helvetica", fontsize=13]',
  'edge [arrowhead=vee, arrowsize=0.7, fontname="Helvetica", fontsize=12]',
];

/** Text that Graphviz shows as it is. XML has no way to write most control characters. */
function escape(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\]]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll('\\', '\\\\');
}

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

/** Graphviz source. State n has the id `state-n`, and its formula as its tooltip. */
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
  const caption = (text: string, marks: readonly number[]): string => {
    const markLine = marks.map((set) => printPart(markOf(acceptance, set))).join(' ');
    return `label=<${[...wrap(text).map(escape), ...(markLine ? [markLine] : [])].join('<br/>')}>`;
  };

  const lines = [...STYLE];
  const forks = new Set<string>();
  const addEdge = (from: string | number, to: readonly number[], attributes: readonly string[]): void => {
    if (to.length === 1) {
      lines.push(`${from} -> ${to[0]} [${attributes.join(', ')}]`);
      return;
    }
    const fork = `fork_${from}_${to.join('_')}`;
    lines.push(`${from} -> ${fork} [${[...attributes, 'arrowhead=none'].join(', ')}]`);
    if (forks.has(fork)) return;
    forks.add(fork);
    lines.push(`${fork} [class=fork, shape=point, width=0.09]`, ...to.map((target) => `${fork} -> ${target}`));
  };

  if (legend) {
    const text = legendOf(explicit).map((line) => `${line.map(printPart).join('')}<br align="left"/>`);
    lines.push(`labeljust=l; label=< <br/>${text.join('')}>`);
  }
  starts.forEach((start, index) => {
    lines.push(`start${index} [shape=point, style=invis, width=0]`);
    addEdge(`start${index}`, start, ['class=start']);
  });
  edges.forEach((branches, state) => {
    const marks = stateBased ? (branches[0]?.marks ?? []) : [];
    const look =
      marks.length > 0 && usesDoubleCircles(explicit) ? 'shape=doublecircle, width=0.38' : caption(`${state}`, marks);
    const description = explicit.describe?.(state);
    const tooltip = description === undefined ? '' : `, tooltip="${escape(description)}"`;
    lines.push(`${state} [id="state-${state}", class=state, ${look}${tooltip}]`);
  });
  edges.forEach((branches, state) => {
    for (const { label, to, marks } of branches) {
      const text = printLabel(label);
      bdd.budget.spend(text.length);
      addEdge(state, to, [caption(text, stateBased ? [] : marks)]);
    }
  });
  return `digraph automaton {\n  ${lines.join('\n  ')}\n}\n`;
}
