// The verdicts of a specification's statements. One in a NuSMV module must hold in each instance of that module.
import type { Written } from '#core/formula/formula';
import { atomsOf } from '#core/formula/traverse';
import type { Scope } from '../../frontends/models/smv/instances';
import type { Specification, Statement } from '../../model/specification';
import type { Trace, TraceError } from '../../text/trace';
import type { Audience } from '../checks/findings';
import { TraceChecker, type Run, type TraceResult } from './verdicts';
import { byTrigger, type Inquiry } from './violations';
import { scopesIn, vocabularyOf, type Vocabulary } from './vocabulary';

const stepOf = (result: TraceResult): number =>
  result.verdict && result.verdict !== 'open' ? (result.step ?? result.byStep ?? 0) : 0;

/** The result of a conjunction, from those of its parts. */
function together(results: readonly TraceResult[]): TraceResult {
  const sorted = results.toSorted((left, right) => stepOf(left) - stepOf(right));
  const first = (verdict: TraceResult['verdict']): TraceResult | undefined =>
    sorted.find((result) => result.verdict === verdict);
  const waiting = sorted.find((result) => result.verdict === 'open' && result.waiting.length > 0);
  const chosen = first('violated') ?? first(undefined) ?? waiting ?? first('open') ?? sorted[sorted.length - 1];
  if (results.length === 1 || !chosen.verdict) return chosen;
  const isCounted = results.every(({ triggers }) => triggers !== undefined);
  return {
    ...chosen,
    triggers: isCounted ? results.reduce((sum, { triggers = 0 }) => sum + triggers, 0) : undefined,
    violations: chosen.violations && results.flatMap(({ violations }) => violations ?? []).sort(byTrigger),
  };
}

export class PropertyChecker {
  readonly atoms: readonly string[];
  readonly vocabulary: Vocabulary;
  private readonly statements: readonly Statement[];
  private readonly groups: readonly { statements: readonly Statement[]; checker: TraceChecker }[];
  private hasRows = false;

  constructor(specification: Specification, run: Run, audience: Audience, inquiry: Inquiry) {
    this.statements = specification.properties.filter(({ term }) => term);
    const formulasOf = (statements: readonly Statement[]): Written[] =>
      statements.flatMap(({ term }) => term?.formula ?? []);
    const vocabulary = (this.vocabulary = vocabularyOf(specification));
    this.atoms = [...new Set(formulasOf(this.statements).flatMap(atomsOf))];

    const scopesOf = scopesIn(specification);
    const byScope = new Map<Scope | undefined, Statement[]>();
    for (const statement of this.statements) {
      for (const scope of scopesOf(statement) ?? [undefined]) {
        if (!byScope.get(scope)?.push(statement)) byScope.set(scope, [statement]);
      }
    }
    this.groups = [...byScope].map(([scope, statements]) => ({
      statements,
      checker: new TraceChecker(formulasOf(statements), { ...vocabulary, scope }, run, audience, inquiry),
    }));
  }

  /** Whether reading on would change nothing. */
  get isHopeless(): boolean {
    return this.hasRows && this.groups.every(({ checker }) => checker.isHopeless);
  }

  /** What was taken for granted, in sentences. It is complete once the results are there. */
  get notes(): string[] {
    return [...new Set(this.groups.flatMap(({ checker }) => checker.notes))];
  }

  /** Takes a lasso, or the next rows of a log. */
  async add(piece: Trace): Promise<void> {
    this.hasRows ||= piece.length > 0;
    for (const { checker } of this.groups) await checker.add(piece);
  }

  /** The log cannot be read beyond the steps so far. */
  cutOff(fault: TraceError): void {
    for (const { checker } of this.groups) checker.cutOff(fault);
  }

  async results(): Promise<Map<Statement, TraceResult>> {
    const parts = new Map(this.statements.map((statement): [Statement, TraceResult[]] => [statement, []]));
    for (const { statements, checker } of this.groups) {
      (await checker.results()).forEach((result, index) => parts.get(statements[index])?.push(result));
    }
    return new Map([...parts].map(([statement, results]) => [statement, together(results)]));
  }
}
