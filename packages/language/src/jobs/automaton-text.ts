import type { Viz } from '@viz-js/viz';
import type { Writable } from '#core/formats/writable';
import { writeDot } from '#core/formats/write-dot';
import { writeHoa, type HoaOptions } from '#core/formats/write-hoa';

export type AutomatonFormat = 'hoa' | 'dot' | 'svg';

let graphviz: Promise<Viz> | undefined;

/** Lays DOT out. Nothing meters Graphviz, so this belongs in a worker, which can be terminated. */
export async function drawSvg(dot: string): Promise<string> {
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance());
  let svg: string;
  try {
    svg = (await graphviz).renderString(dot, { format: 'svg' });
  } catch (error) {
    // After a fault its memory cannot be trusted.
    graphviz = undefined;
    throw new Error(`the automaton could not be drawn (Graphviz: ${(error as Error).message.trim()})`, {
      cause: error,
    });
  }
  // Graphviz names every shape in a comment and a tooltip, such as `0->fork_0_1_2`, and its preamble links to a DTD.
  return svg.slice(svg.indexOf('<svg')).replace(/<!--.*-->\n|<title>.*<\/title>\n/g, '');
}

export function automatonText(
  automaton: Writable,
  format: AutomatonFormat,
  options: HoaOptions,
): string | Promise<string> {
  if (format === 'hoa') return writeHoa(automaton, options);
  return format === 'dot' ? writeDot(automaton) : drawSvg(writeDot(automaton));
}
