import { pack } from '#core/formula/pack';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { VerdictsParams } from '#language/protocol/timeline';
import type { Column } from '#language/text/trace';
import { quickVerdicts } from './quick-verdicts';
import { sameColumns, type Sheet } from './sheet';
import type { Entry } from './statements';

/** All that a statement's verdict depends on. */
interface Grounds {
  /** The formula, what its atoms mean, and the trace's shape. */
  readonly question: string;
  readonly columns: readonly Column[];
}

function groundsOf(sheet: Sheet, { part, atoms }: Entry): Grounds {
  const { comparisons, domains, numbers } = sheet.vocabulary;
  const own = comparisons.filter(([atom]) => atoms.includes(atom));
  return {
    question: JSON.stringify([part && pack(part.formula), own, domains, numbers, sheet.trace.length, sheet.trace.loop]),
    columns: [...new Set(atoms.flatMap((atom) => sheet.columnsOf(atom)))],
  };
}

/** The server's verdicts. After an edit it is asked only about the statements that the edit concerns, and that are not quick. */
export class ServerVerdicts {
  private readonly known = new Map<string, Grounds & { result: TraceResult }>();
  private outdated = new Map<Entry, Grounds>();

  /** The last verdict, which after an edit may no longer be `current`. */
  of(entry: Entry): { result?: TraceResult; isCurrent: boolean } {
    return { result: this.known.get(entry.key)?.result, isCurrent: !this.outdated.has(entry) };
  }

  /** Notes which verdicts no longer hold, and gives the question that would renew them, if there is any. */
  follow(sheet: Sheet, entries: readonly Entry[]): VerdictsParams | undefined {
    this.outdated = new Map();
    const quickVerdictOf = quickVerdicts(sheet);
    for (const entry of entries.filter(({ part }) => part)) {
      const [before, now] = [this.known.get(entry.key), groundsOf(sheet, entry)];
      if (before?.question === now.question && sameColumns(before.columns, now.columns)) continue;
      const result = quickVerdictOf(entry);
      if (result) this.known.set(entry.key, { ...now, result });
      else this.outdated.set(entry, now);
    }
    if (this.outdated.size === 0) return undefined;

    const needed = new Set([...this.outdated.values()].flatMap(({ columns }) => columns.map(({ name }) => name)));
    // The others go without their values: a message about a missing column lists the names that there are.
    const columns = sheet.trace.columns.map((column) =>
      needed.has(column.name) ? column : { name: column.name, signal: column.signal, values: [] },
    );
    const formulas = [...this.outdated.keys()].flatMap(({ part }) => (part ? [pack(part.formula)] : []));
    return { formulas, vocabulary: sheet.vocabulary, trace: { ...sheet.trace, columns } };
  }

  /** Takes the answer to the latest question. */
  receive(results: readonly TraceResult[]): void {
    [...this.outdated].forEach(([{ key }, grounds], index) =>
      this.known.set(key, { ...grounds, result: results[index] }),
    );
    this.outdated = new Map();
  }
}
