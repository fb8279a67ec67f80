import type { Viz } from '@viz-js/viz';
import { GaveUp } from '#core/budget';
import type { Wording } from '#core/formats/label-writer';
import type { Writable } from '#core/formats/writable';
import { writeDot } from '#core/formats/write-dot';
import { writeHoa, type HoaOptions } from '#core/formats/write-hoa';
import { crossesLabel } from './label-crossings';

export type AutomatonFormat = 'hoa' | 'dot' | 'svg';

let graphviz: Promise<Viz> | undefined;

/** A statement is a line of DOT. Up to this many, a layout takes some tens of milliseconds, so a second is affordable. */
const MAX_CHECKED_STATEMENTS = 120;

function layOut(viz: Viz, dot: string, boxed: (() => string) | undefined): string {
  if (!boxed || dot.split('\n').length > MAX_CHECKED_STATEMENTS) return viz.renderString(dot, { format: 'svg' });
  const { output } = viz.renderFormats(dot, ['svg', 'json']);
  return output && !crossesLabel(JSON.parse(output.json)) ? output.svg : viz.renderString(boxed(), { format: 'svg' });
}

/**
 * Lays DOT out. `boxed` gives the same with `boxedLabels`, in case an edge runs through a label. Nothing meters
 * Graphviz, so this belongs in a worker, which can be terminated.
 */
export async function drawSvg(dot: string, boxed?: () => string): Promise<string> {
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance());
  let svg: string;
  try {
    svg = layOut(await graphviz, dot, boxed);
  } catch (error) {
    if (error instanceof GaveUp) throw error;
    // After a fault its memory cannot be trusted.
    graphviz = undefined;
    throw new Error(`the automaton could not be drawn (Graphviz: ${(error as Error).message.trim()})`, {
      cause: error,
    });
  }
  // Graphviz names every shape in a comment and a tooltip, such as `0->fork_0_1_2`, and its preamble links to a DTD.
  return svg.slice(svg.indexOf('<svg')).replace(/<!--.*-->\n|<title>.*<\/title>\n/g, '');
}

/** The whole automaton, with its legend and nothing shortened. */
export function pictureText(automaton: Writable, format: 'dot' | 'svg', wording: Wording): string | Promise<string> {
  const dot = writeDot(automaton, wording);
  return format === 'dot' ? dot : drawSvg(dot, () => writeDot(automaton, { ...wording, boxedLabels: true }));
}

export function automatonText(
  automaton: Writable,
  format: AutomatonFormat,
  options: HoaOptions & Wording,
): string | Promise<string> {
  if (format === 'hoa') return writeHoa(automaton, options);
  return pictureText(automaton, format, options);
}
