// Z3 as the solver of a worker's jobs. It runs on the worker's own thread, so whatever ends a worker ends it too.
import { GaveUp, type Budget } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import { supplySolver, type SmtSession } from '#core/values/smt';

/** What we use of the WebAssembly module in the package `z3-solver`. Numbers are pointers. */
export interface Z3Module {
  ccall(name: string, result: 'string' | null, types: readonly string[], args: readonly (string | number)[]): string;
  _Z3_mk_config(): number;
  _Z3_del_config(config: number): void;
  _Z3_mk_context_rc(config: number): number;
  _Z3_del_context(context: number): void;
  _set_noop_error_handler(context: number): void;
  _Z3_get_estimated_alloc_size(): bigint;
}

/** Instantiates the module, with these options for Emscripten beside the platform's own. */
export type LoadZ3 = (options: object) => Promise<Z3Module>;

/** Standard output may be the language server's channel. */
const SILENT = { print(): void {}, printErr(): void {} };

/** The module's memory is 2 GB, and cannot grow. */
const MOST_MEGABYTES = 1500;

/** WebAssembly never gives memory back. An ordinary session takes 10 to 20 MB. */
const BLOATED_BYTES = 64 * 2 ** 20;

/** Unwinds a job that has asked for the solver before it was loaded. */
const NOT_LOADED = Symbol('not loaded');

export class Z3 {
  isBloated = false;
  private module: Z3Module | undefined;

  constructor(private readonly load: LoadZ3) {}

  /** Does some work on a fresh table. The first that needs the solver is begun again once that is loaded. */
  async run<Result>(budget: Budget, work: (table: FormulaTable) => Result | Promise<Result>): Promise<Result> {
    const table = new FormulaTable(budget);
    let close: (() => void) | undefined;
    supplySolver(table, () => {
      if (!this.module) throw NOT_LOADED;
      const session = this.open(this.module, budget.limits.megabytes);
      close = session.close;
      return session;
    });
    try {
      return await work(table);
    } catch (thrown) {
      if (thrown !== NOT_LOADED) throw thrown;
    } finally {
      close?.();
    }
    this.module = await this.load({ ...SILENT }).catch((error: unknown) => {
      throw new Error(`the solver Z3 did not load: ${error instanceof Error ? error.message : String(error)}`);
    });
    return this.run(budget, work);
  }

  /** Each job has a context of its own, so that no answer depends on an earlier one. */
  private open(module: Z3Module, megabytes: number): SmtSession & { close: () => void } {
    const limit = (size: number): unknown =>
      module.ccall('Z3_global_param_set', null, ['string', 'string'], ['memory_max_size', String(Math.ceil(size))]);
    limit(MOST_MEGABYTES);
    const config = module._Z3_mk_config();
    const context = module._Z3_mk_context_rc(config);
    module._Z3_del_config(config);
    module._set_noop_error_handler(context);
    const bytesInUse = (): number => Number(module._Z3_get_estimated_alloc_size());
    limit(Math.min(MOST_MEGABYTES, megabytes + bytesInUse() / 2 ** 20));
    const isSound = (): boolean => this.module === module;
    return {
      bytesInUse,
      run: (commands) => {
        if (!isSound()) return '';
        try {
          const printed = module.ccall('Z3_eval_smtlib2_string', 'string', ['number', 'string'], [context, commands]);
          this.isBloated ||= bytesInUse() > BLOATED_BYTES;
          if (/out of memory|memout|max\. memory/.test(printed)) throw new GaveUp('memory');
          return printed;
        } catch (thrown) {
          // It was stopped halfway, so its state cannot be trusted.
          [this.module, this.isBloated] = [undefined, true];
          // Where Z3 does not report a lack of memory, it exits or aborts.
          throw /exit\(101\)|OOM/.test((thrown as Error).message) ? new GaveUp('memory') : thrown;
        }
      },
      close: () => void (isSound() && module._Z3_del_context(context)),
    };
  }
}
