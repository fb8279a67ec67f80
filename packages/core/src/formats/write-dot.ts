import type { Branch } from '../alternating/explicit';
import { addTo } from '../graphs/numbering';
import { printCaption, printMarks, printPart, printTooltip, type LabelLength } from './dot-text';
import { LabelWriter, type Wording } from './label-writer';
import { legendOf, markOf, usesDoubleCircles, type Mark } from './legend';
import { asExplicit, type Writable } from './writable';

const STYLE = [
  'rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15; fontname="Helvetica"; fontsize=11',
  'node [shape=circle, width=0.45, margin=0.02, fontname="Helvetica", fontsize=13]',
  'edge [arrowhead=vee, arrowsize=0.7, fontname="Helvetica", fontsize=12]',
];

/** With more edges than this, a careful layout can take minutes, and would be no easier to read. */
const MAX_CAREFUL_EDGES = 150;
const QUICK_LAYOUT = 'nslimit=1; mclimit=0.1; remincross=false; splines=line';

const LABEL_BOX = 'shape=box, style=rounded, color=gray, fontsize=12, width=0, height=0, margin="0.08,0.04"';

export interface DotOptions extends Wording {
  readonly legend?: boolean;
  readonly labels?: LabelLength;
  /** Each label is a node on its arrow. That takes more room, but Graphviz routes no edge through a node. */
  readonly boxedLabels?: boolean;
  /** Only the moves of this state, from left to right: a loop leads to a copy of it. */
  readonly focus?: number;
}

/**
 * Graphviz source. State n has the id `state-n` and its formula as a tooltip. Its edges have the class `from-state-n`,
 * and the i-th of them `move-n-i`.
 */
export function writeDot(automaton: Writable, options: DotOptions = {}): string {
  const explicit = asExplicit(automaton);
  const { bdd, starts, edges, acceptance, stateBased } = explicit;
  const { legend = true, labels = 'whole', boxedLabels = false, focus } = options;
  const writer = new LabelWriter(explicit, options);
  const sources = focus === undefined ? [...edges.keys()] : [focus];
  const drawn = sources.flatMap((state) => edges[state]);
  const lines = focus === undefined && drawn.length > MAX_CAREFUL_EDGES ? [...STYLE, QUICK_LAYOUT] : [...STYLE];
  const marksOf = (sets: readonly number[]): Mark[] => sets.map((set) => markOf(acceptance, set));
  const targetNode = (state: number): string => (state === focus ? `again_${state}` : `${state}`);

  function addState(node: string, state: number): void {
    const marks = marksOf(stateBased ? (edges[state][0]?.marks ?? []) : []);
    const look =
      marks.length > 0 && usesDoubleCircles(explicit)
        ? `label="${state}", shape=doublecircle, width=0.38`
        : `label=<${state}${printMarks(marks, '<br/>')}>`;
    const description = explicit.describe?.(state, (formula) => writer.formula(formula));
    const tooltip = description === undefined ? '' : `, ${printTooltip([description])}`;
    lines.push(`${node} [id="state-${node}", class=state, ${look}${tooltip}]`);
  }

  function addArrow(from: string, to: readonly string[], classes: string, caption = 'label=""'): void {
    if (to.length === 1) {
      lines.push(`${from} -> ${to[0]} [class="${classes}", ${caption}]`);
      return;
    }
    const fork = `fork_${from}_${to.join('_')}`;
    lines.push(`${from} -> ${fork} [class="${classes}", ${caption}, arrowhead=none]`);
    lines.push(`${fork} [class="fork ${classes}", shape=point, width=0.09]`);
    for (const target of to) lines.push(`${fork} -> ${target} [class="${classes}"]`);
  }

  function addBoxedArrow(from: number, to: readonly number[], classes: string, caption: string): void {
    const box = `label_${from}_${to.join('_')}`;
    lines.push(`${box} [class="edge box ${classes}", ${LABEL_BOX}, ${caption}]`);
    if (focus === undefined && to.length === 1 && to[0] < from) {
      // Written backwards, so that the box stands between the two states and not beyond them.
      lines.push(`${to[0]} -> ${box} [class="${classes}", dir=back, arrowtail=vee]`);
      lines.push(`${box} -> ${from} [class="${classes}", arrowhead=none]`);
      return;
    }
    lines.push(`${from} -> ${box} [class="${classes}", arrowhead=none${focus === undefined ? '' : ', headport=w'}]`);
    addArrow(box, to.map(targetNode), classes);
  }

  function captionOf(branches: readonly Branch[]): string {
    const rows = branches.flatMap(({ label, marks }) =>
      writer.rows(label).map((row) => ({ ...row, marks: marksOf(stateBased ? [] : marks) })),
    );
    for (const { text } of rows) bdd.budget.spend(text.length);
    return printCaption(rows, labels);
  }

  if (boxedLabels) lines.push('nodesep=0.15; ranksep=0.3');
  if (legend) {
    const text = legendOf(explicit).map((line) => `${line.map(printPart).join('')}<br align="left"/>`);
    lines.push(`labeljust=l; label=< <br/>${text.join('')}>`);
  }
  starts.forEach((start, index) => {
    if (focus !== undefined && start.join() !== `${focus}`) return;
    lines.push(`start${index} [shape=point, style=invis, width=0]`);
    addArrow(`start${index}`, start.map(String), 'start');
  });
  for (const state of sources) addState(`${state}`, state);
  if (focus !== undefined)
    for (const state of new Set(drawn.flatMap(({ to }) => to))) addState(targetNode(state), state);

  for (const state of sources) {
    // Graphviz draws nested loops and parallel edges through each other's labels, so they share one arrow.
    const arrows = new Map<string, number[]>();
    edges[state].forEach(({ to }, index) => addTo(arrows, to.join(), index));
    for (const indices of arrows.values()) {
      const branches = indices.map((index) => edges[state][index]);
      const classes = [`from-state-${state}`, ...indices.map((index) => `move-${state}-${index}`)].join(' ');
      const [{ to }] = branches;
      if (boxedLabels) addBoxedArrow(state, to, classes, captionOf(branches));
      else addArrow(`${state}`, to.map(targetNode), classes, captionOf(branches));
    }
  }
  return `digraph automaton {\n  ${lines.join('\n  ')}\n}\n`;
}
