import type { Written } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import type { Shape } from './truth-table';

/** What is said of one atom or variable at each step. Two of these formulas are the same, or exclude each other. */
export type Course = readonly Written[];

/**
 * Conjuncts that exactly this lasso satisfies, or exactly the words that start with this log: one for each step, then
 * what repeats, then what never changes. Each is to hold at its `step`.
 */
export function characteristicParts(
  table: FormulaTable,
  { length, loop }: Shape,
  courses: readonly Course[],
): { step: number; formula: Written }[] {
  function and(parts: readonly Written[]): Written {
    const operands = parts.flatMap((part) => (part.op === 'and' ? part.args : part));
    return operands.length > 1 ? table.make('and', operands) : operands[0];
  }
  const isConstantFrom = (first: number, course: Course): boolean =>
    loop !== undefined && course.slice(first).every((formula) => formula === course[first]);
  const changing = courses.filter((course) => !isConstantFrom(0, course));
  const cycling = changing.filter((course) => !isConstantFrom(loop ?? 0, course));
  const parts = Array.from({ length }, (_, step) => ({
    step,
    said: (step < (loop ?? length) ? changing : cycling).map((course) => course[step]),
  })).flatMap(({ step, said }) => (said.length > 0 ? { step, formula: and(said) } : []));
  if (loop === undefined) return parts;

  function repeating(course: Course): Written[] {
    const turn = course.slice(loop);
    const later = (formula: Written): Written => turn.reduce((inner) => table.make('X', [inner]), formula);
    const values = [...new Set(turn)];
    if (values.length === 1) return values;
    const atom = values.find(({ op, name }) => op === 'atom' && values.includes(table.literal(name, false)));
    return atom
      ? [table.make('iff', [atom, later(atom)])]
      : values.map((value) => table.make('implies', [value, later(value)]));
  }
  const always = (step: number, said: readonly Written[]): typeof parts =>
    said.length > 0 ? [{ step, formula: table.make('G', [and(said)]) }] : [];
  const constant = courses.filter((course) => !changing.includes(course)).map(([first]) => first);
  return [...parts, ...always(loop, changing.flatMap(repeating)), ...always(0, constant)];
}
