/** Results of checks by what they depend on, so that after an edit only what changed is analysed. */
export class Memory {
  private readonly results = new Map<string, unknown>();
  private readonly used = new Set<string>();

  /** `input` is plain data. A result for which `isLasting` is false is computed again next time. */
  async recall<Result>(
    input: unknown,
    compute: () => Promise<Result>,
    isLasting: (result: Result) => boolean,
  ): Promise<Result> {
    const key = JSON.stringify(input);
    this.used.add(key);
    if (this.results.has(key)) return this.results.get(key) as Result;
    const result = await compute();
    if (isLasting(result)) this.results.set(key, result);
    return result;
  }

  /** Forgets what was not asked for since the last call. */
  prune(): void {
    for (const key of this.results.keys()) if (!this.used.has(key)) this.results.delete(key);
    this.used.clear();
  }
}
