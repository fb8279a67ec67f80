import type { Written } from '#core/formula/formula';
import type { LanguageClass } from '#core/formula/hierarchy';
import { pack } from '#core/formula/pack';
import { signatureOf } from '../../analysis/signature';
import type { Specification } from '../../model/specification';
import type { Server } from '../../server/context';

/** Nobody rests the mouse for longer, and nobody asked for this work. */
const MOST_SECONDS = 2;

/** Beyond this, even sending the formula to the worker would hold up the next hover. */
const LARGEST_FORMULA = 5000;

/** Finds the exact classes of what the user hovers over, one formula at a time. */
export class ExactClasses {
  /** Undefined where the job gave up. An entry dies with its version of the document. */
  private readonly found = new WeakMap<Written, readonly LanguageClass[] | undefined>();
  private running: { formula: Written; controller: AbortController; done: Promise<void> } | undefined;

  constructor(private readonly server: Server) {}

  known(formula: Written): readonly LanguageClass[] | undefined {
    return this.found.get(formula);
  }

  /** Settles once the classes are known or will not be. The search for another formula is dropped. */
  async search(specification: Specification, formula: Written): Promise<void> {
    if (formula.delta === 0 || formula.size > LARGEST_FORMULA || this.found.has(formula)) return;
    if (this.running?.formula !== formula) {
      this.running?.controller.abort();
      const controller = new AbortController();
      this.running = { formula, controller, done: this.run(specification, formula, controller.signal) };
    }
    await this.running.done;
  }

  private async run(specification: Specification, formula: Written, signal: AbortSignal): Promise<void> {
    const { runner, settings } = this.server;
    const limits = { ...settings.limits, seconds: Math.min(settings.limits.seconds, MOST_SECONDS) };
    const input = { formula: pack(formula), signature: signatureOf(specification, formula) };
    // In the background it would wait for all the checks of a long file.
    const outcome = await runner.run('exact', input, { limits, signal, priority: 'long' });
    if (signal.aborted) return;
    this.found.set(formula, outcome.status === 'done' ? outcome.value.classes : undefined);
    this.running = undefined;
  }
}
