// What only the whole of a log can tell: a column's type and its decimal mark come from all its cells, and the last row
// may be the one that shows them. The pieces are read as they come, and the survey says at the end whether that was right.
import type { Domain } from '#core/values/expression';
import type { Layout } from '../../text/trace';
import { shown } from '../../text/wording';
import type { Notation } from './cells';

/** For each notation in a column, the start of a sentence about a cell that has it. */
export type Sightings = Map<Notation, string>;

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

export class Survey {
  /** As of the latest piece. */
  layout: Layout | undefined;
  private readonly sightings = new Map<string, Sightings>();
  private readonly columns = new Map<string, Map<string, Domain | undefined>>();
  /** By atom and message, whether some piece has cleared it. */
  private readonly doubts = new Map<string, Map<string, boolean>>();
  private readonly guesses = new Set<string>();

  sightingsOf(column: string): Sightings {
    return entryOf(this.sightings, column, () => new Map());
  }

  /** The columns that an atom has read, with their declarations. */
  columnsOf(atom: string): Map<string, Domain | undefined> {
    return entryOf(this.columns, atom, () => new Map());
  }

  reads(atom: string, column: string, domain: Domain | undefined): void {
    this.columnsOf(atom).set(column, domain);
  }

  /** The atom has this fault, unless one piece of the log clears it. */
  doubt(atom: string, fault: string, isCleared: boolean): void {
    const doubts = entryOf(this.doubts, atom, () => new Map<string, boolean>());
    doubts.set(fault, isCleared || (doubts.get(fault) ?? false));
  }

  note(sentence: string): void {
    this.guesses.add(sentence);
  }

  /** What was taken for granted, in sentences. */
  notes(): string[] {
    const all = [...this.sightings.values()];
    const { delimiter, commaNumber } = this.layout ?? {};
    // Semicolons are the delimiter where the point marks thousands.
    const mayGroup = delimiter === ';' && !commaNumber && !all.some((seen) => seen.has('point'));
    const cells = mayGroup ? all.flatMap((seen) => seen.get('point or thousands') ?? []) : [];
    return [...this.guesses, ...cells.map((cell) => `${cell}, whose point is taken to mark decimals, not thousands.`)];
  }

  /** Why the atom's truth values cannot be trusted, now that all rows are read, or those before a bad cell. */
  faultOf(atom: string, isCutShort = false): string | undefined {
    const standing = [...(this.doubts.get(atom) ?? [])].find(([, isCleared]) => !isCleared)?.[0];
    const faults = [...this.columnsOf(atom)].map(([name, domain]) =>
      this.faultIn(this.sightingsOf(name), !domain && !isCutShort),
    );
    return standing ?? faults.find(Boolean);
  }

  private faultIn(seen: Sightings, mindsWords: boolean): string | undefined {
    const [word, comma, point] = (['word', 'comma or thousands', 'point or thousands'] as const).map((notation) =>
      seen.get(notation),
    );
    if (word && seen.size > 1 && mindsWords) return `${word}, which is not a number, as its other cells are.`;
    if (comma && (!seen.has('comma') || seen.has('point'))) {
      return `${comma}, whose comma may mark decimals or thousands: write it with a point, or without the comma.`;
    }
    const other = this.layout?.commaNumber;
    if (point && other && (!seen.has('point') || seen.has('comma'))) {
      const remedy = 'save the log without thousands separators, and with one decimal mark';
      return `${point}, whose point may mark thousands, since the log also has ${shown(other.trim())}: ${remedy}.`;
    }
    return undefined;
  }
}
