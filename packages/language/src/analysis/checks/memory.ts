import type { EvidenceRecord } from '../../jobs/evidence';

/** An interrupted check has not asked for all that it needs, so a result outlasts this many that pass it by. */
const PATIENCE = 16;

/** Results of checks by what they depend on, so that after an edit only what changed is analysed. */
export class Memory {
  private readonly entries = new Map<string, { readonly result: unknown; lastUse: number }>();
  private round = 0;
  private records = 0;

  /** `input` is plain data. A result for which `isLasting` is false is computed again next time. */
  async recall<Result>(
    input: unknown,
    compute: () => Promise<Result>,
    isLasting: (result: Result) => boolean,
  ): Promise<Result> {
    const key = JSON.stringify(input);
    const known = this.entries.get(key);
    if (known) {
      known.lastUse = this.round;
      return known.result as Result;
    }
    const result = await compute();
    if (isLasting(result)) this.entries.set(key, { result, lastUse: this.round });
    return result;
  }

  /** The evidence about a packed formula. One that was forgotten gets a new number, so no old evidence speaks of it. */
  recordOf(formula: unknown): EvidenceRecord {
    const key = JSON.stringify(['record', formula]);
    const entry = this.entries.get(key) ?? { result: { id: this.records++, evidence: {} }, lastUse: this.round };
    entry.lastUse = this.round;
    this.entries.set(key, entry);
    return entry.result as EvidenceRecord;
  }

  /** Call after each check. It forgets what the text no longer needs. */
  prune(check: 'complete' | 'interrupted'): void {
    const oldest = check === 'complete' ? this.round : this.round - PATIENCE;
    for (const [key, { lastUse }] of this.entries) if (lastUse < oldest) this.entries.delete(key);
    this.round++;
  }
}
