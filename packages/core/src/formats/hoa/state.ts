import { TRUE, type Bdd, type BddNode } from '../../diagrams/bdd';
import { MalformedHoa, type Cursor, type NumberToken } from './cursor';
import { readLabel, readSet, readStates } from './expressions';
import type { Header } from './header';

/** A `State:` line and its edges. The state's label and marks have been given to each edge. */
export interface StateDefinition {
  readonly number: NumberToken;
  readonly edges: readonly { label: BddNode; to: readonly NumberToken[]; marks: readonly number[] }[];
  readonly hasEdgeMarks: boolean;
}

function readOptionalLabel(cursor: Cursor, { labels }: Header): BddNode | undefined {
  if (!cursor.skip('[')) return undefined;
  const label = readLabel(cursor, labels);
  cursor.expect(']');
  return label;
}

function readOptionalMarks(cursor: Cursor, { sets }: Header): number[] {
  const marks: number[] = [];
  if (!cursor.skip('{')) return marks;
  while (cursor.is('number')) marks.push(readSet(cursor, sets));
  cursor.expect('}', "an acceptance set's number or '}'");
  return marks;
}

/** Edges without labels list the letters in order, with atom i as bit i. */
function implicitLabel(bdd: Bdd, atomCount: number, letter: number): BddNode {
  let label = TRUE;
  for (let atom = atomCount - 1; atom >= 0; atom--)
    label = bdd.and(bdd.variable(atom, (letter >> atom) % 2 === 1), label);
  return label;
}

/** Reads what follows `State:`. */
export function readState(cursor: Cursor, header: Header): StateDefinition {
  const stateLabel = readOptionalLabel(cursor, header);
  const number = cursor.number("a state's number");
  cursor.string();
  const stateMarks = readOptionalMarks(cursor, header);

  const edges: { label: BddNode | undefined; to: NumberToken[]; marks: number[] }[] = [];
  while (cursor.is('number') || cursor.next.text === '[') {
    const first = cursor.next;
    const label = readOptionalLabel(cursor, header);
    if (label !== undefined && stateLabel !== undefined) {
      throw new MalformedHoa(`state ${number.value} has a label, so its edges must have none`, first);
    }
    if (edges.length > 0 && (label === undefined) !== (edges[0].label === undefined)) {
      throw new MalformedHoa(`state ${number.value} has edges with labels and edges without`, first);
    }
    edges.push({ label, to: readStates(cursor), marks: readOptionalMarks(cursor, header) });
    header.labels.bdd.budget.spend();
  }
  if (cursor.next.text !== 'State:' && cursor.next.text !== '--END--')
    cursor.expected("an edge, 'State:' or '--END--'");

  const atomCount = header.atoms.length;
  if (edges.length > 0 && (stateLabel ?? edges[0].label) === undefined && edges.length !== 2 ** atomCount) {
    const counts = `one for each of the 2^${atomCount} letters, not ${edges.length}`;
    throw new MalformedHoa(`the edges of state ${number.value} have no labels, so there must be ${counts}`, number);
  }
  return {
    number,
    edges: edges.map(({ label, to, marks }, letter) => ({
      label: stateLabel ?? label ?? implicitLabel(header.labels.bdd, atomCount, letter),
      to,
      marks: [...stateMarks, ...marks],
    })),
    hasEdgeMarks: edges.some(({ marks }) => marks.length > 0),
  };
}
