// Measures a layout, from Graphviz's JSON output.

type Point = readonly [x: number, y: number];

/** Graphviz's drawing operations, as far as they matter here: a spline, a font and a line of text. */
type Operation =
  | { readonly op: 'b'; readonly points: readonly Point[] }
  | { readonly op: 'F'; readonly size: number }
  | { readonly op: 'T'; readonly pt: Point; readonly align: 'l' | 'c' | 'r'; readonly width: number };

export interface GraphLayout {
  readonly edges?: readonly { readonly _draw_?: readonly Operation[]; readonly _ldraw_?: readonly Operation[] }[];
}

interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** Curves are seldom longer than 300 points, and a line of text is 9 high. */
const SAMPLES_PER_CURVE = 48;

/** The height of capitals, as a part of the font's size. */
const CAPITAL_HEIGHT = 0.72;

function boxesOf(operations: readonly Operation[]): Box[] {
  const boxes: Box[] = [];
  let size = 0;
  for (const operation of operations) {
    if (operation.op === 'F') size = operation.size;
    if (operation.op !== 'T') continue;
    const { pt, align, width } = operation;
    const left = pt[0] - { l: 0, c: width / 2, r: width }[align];
    boxes.push({ left, right: left + width, bottom: pt[1], top: pt[1] + CAPITAL_HEIGHT * size });
  }
  return boxes;
}

/** Points along a chain of cubic Bézier curves. */
function samplesOf(controls: readonly Point[]): Point[] {
  const samples: Point[] = [];
  for (let first = 0; first + 3 < controls.length; first += 3) {
    for (let sample = 0; sample <= SAMPLES_PER_CURVE; sample++) {
      const t = sample / SAMPLES_PER_CURVE;
      const weights = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
      const along = (axis: 0 | 1): number =>
        weights.reduce((sum, weight, index) => sum + weight * controls[first + index][axis], 0);
      samples.push([along(0), along(1)]);
    }
  }
  return samples;
}

/** Two labels that come closer than this many points read as one. */
const LABEL_GAP = 4;

const touch = (one: Box, other: Box): boolean =>
  Math.max(one.left, other.left) - LABEL_GAP < Math.min(one.right, other.right) &&
  Math.max(one.bottom, other.bottom) - LABEL_GAP < Math.min(one.top, other.top);

/** Whether an edge, or another label, runs through the text of a label. */
export function crossesLabel({ edges = [] }: GraphLayout): boolean {
  const labels = edges.map(({ _ldraw_ = [] }) => boxesOf(_ldraw_));
  const points = edges
    .flatMap(({ _draw_ = [] }) => _draw_)
    .flatMap((operation) => (operation.op === 'b' ? samplesOf(operation.points) : []));
  const isCrossed = ({ left, right, bottom, top }: Box): boolean =>
    points.some(([x, y]) => left < x && x < right && bottom < y && y < top);
  return labels.some((lines, index) => {
    const others = labels.slice(index + 1).flat();
    return lines.some((line) => isCrossed(line) || others.some((other) => touch(line, other)));
  });
}
