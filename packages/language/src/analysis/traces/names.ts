// Which column of a trace a name in a formula stands for.
import { TraceError, type Cell, type Column, type Trace } from '../../text/trace';
import { listOf, shown } from '../../text/wording';
import { columnKey, looseKey, valueOf } from './cells';
import type { Vocabulary } from './vocabulary';

export class MissingColumn extends TraceError {}

function groupedBy(columns: readonly Column[], keyOf: (name: string) => string): Map<string, Column[]> {
  const groups = new Map<string, Column[]>();
  for (const column of columns) {
    const key = keyOf(column.name);
    if (!groups.get(key)?.push(column)) groups.set(key, [column]);
  }
  return groups;
}

const isWord = (cell: Cell): boolean => cell !== '' && typeof valueOf(cell) === 'string';

export class ColumnFinder {
  private readonly byKey: ReadonlyMap<string, Column[]>;
  private byLastName: ReadonlyMap<string, Column[]> | undefined;
  private byLooseKey: ReadonlyMap<string, Column[]> | undefined;

  constructor(
    readonly trace: Trace,
    private readonly vocabulary: Vocabulary,
  ) {
    this.byKey = groupedBy(trace.columns, columnKey);
  }

  /** Throws a `TraceError` if it cannot be told. */
  find(name: string): Column | undefined {
    const { scope } = this.vocabulary;
    if (!scope) return this.named(name) ?? (this.trace.isWaveform ? this.inScopes(name) : undefined);
    const [head] = name.split(/[.[]/, 1);
    const parameter = scope.parameters.find(([each]) => each === head);
    if (parameter) return this.named(scope.prefix + name) ?? this.argumentOf(name, head, parameter[1]);
    // A log of the one module has no prefixes.
    const isOwnLog = !this.trace.columns.some((column) => scope.prefix && column.name.startsWith(scope.prefix));
    if (isOwnLog) return scope.hidden.includes(head) ? undefined : this.named(name);
    return this.named(scope.prefix + name);
  }

  /** The one signal whose path ends so. */
  private inScopes(name: string): Column | undefined {
    const lastName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
    const key = columnKey(name);
    const all = (this.byLastName ??= groupedBy(this.trace.columns, lastName)).get(lastName(key)) ?? [];
    const found = all.filter((column) => column.name.endsWith(`.${key}`));
    if (found.every(({ signal }) => signal === found[0].signal)) return found.at(0);
    const paths = listOf(found.map((column) => shown(column.name)));
    throw new TraceError(`${shown(name)} is the name of several signals: ${paths}. Write it with its scope.`);
  }

  private argumentOf(name: string, parameter: string, argument: string | undefined): Column {
    if (argument && !isWord(argument)) return { name, values: new Array<Cell>(this.trace.length).fill(argument) };
    const column = argument && this.named(argument + name.slice(parameter.length));
    if (column) return column;
    const remedy = 'Give its argument a name with DEFINE.';
    throw new TraceError(
      `${shown(parameter)} is a parameter of its module, and the trace has no column for it. ${remedy}`,
    );
  }

  private named(name: string): Column | undefined {
    const alike = this.byKey.get(columnKey(name)) ?? [];
    const exact = alike.filter((column) => column.name === name);
    const [column, twin] = exact.length > 0 ? exact : alike;
    if (twin) throw new TraceError(`Two columns have the name ${shown(name)}.`);
    return column;
  }

  /** A column whose name differs only in case, a unit or a prefix such as `rig.`. */
  near(name: string): Column | undefined {
    const lastPart = (text: string): string => looseKey(text).replace(/^.*[./:]/, '');
    if (this.vocabulary.scope || !/^[\p{L}\p{N}_ ]+$/u.test(name)) {
      return this.trace.columns.find((column) => column.name.toLowerCase() === this.qualified(name).toLowerCase());
    }
    return (this.byLooseKey ??= groupedBy(this.trace.columns, lastPart)).get(lastPart(name))?.[0];
  }

  /** Whether a column of words, other than these, has nearly this name. NuSMV's names are never mistyped. */
  nearWords(name: string, but: readonly { readonly column: Column }[]): boolean {
    const near = this.vocabulary.moves && !this.trace.layout ? undefined : this.near(name);
    return near !== undefined && but.every(({ column }) => column.name !== near.name) && near.values.some(isWord);
  }

  missing(name: string): MissingColumn {
    const wanted = this.qualified(name);
    const near = this.near(name)?.name;
    const how = near?.toLowerCase() === wanted.toLowerCase() ? 'differs in case' : 'is not quite the same';
    const names = (): string => listOf(this.trace.columns.map((column) => shown(column.name))) || 'none';
    const hint = near && near !== wanted ? `${shown(near)} ${how}` : `it has ${names()}`;
    return new MissingColumn(`The trace has no column ${shown(wanted)}: ${hint}.`);
  }

  private qualified(name: string): string {
    return (this.vocabulary.scope?.prefix ?? '') + name;
  }
}
