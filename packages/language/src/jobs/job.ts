import type { FormulaTable } from '#core/formula/table';

/**
 * Work that can be exponential, and so runs in a worker. Input and output are plain data, with formulas packed. The
 * table is fresh and holds the job's budget.
 */
export type Job<Input, Output> = (input: Input, table: FormulaTable) => Output | Promise<Output>;

/** Jobs by kind. Declare one with `satisfies`, which keeps each job's own types. */
export type JobTable = Readonly<Record<string, Job<never, unknown>>>;
