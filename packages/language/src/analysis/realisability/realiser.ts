import type { Limits } from '#core/budget';
import type { Written } from '#core/formula/formula';
import { pack } from '#core/formula/pack';
import { deletionTrials } from '#core/minimal-set';
import type { Witness } from '#core/values/witness';
import type { AutomatonFormat } from '../../jobs/automaton-text';
import type { NoAnswer, Outcome } from '../../jobs/outcome';
import type { GameInput, MachineText, GameSetting } from '../../jobs/realise';
import type { JobInput, JobKind, JobOutput } from '../../jobs/registry';
import type { Specification, Statement } from '../../model/specification';
import { wholeFormula } from '../../model/whole-formula';
import { atomsBySide } from './signals';

export type Run = <Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  limits: Limits,
) => Promise<Outcome<JobOutput<Kind>>>;

/** Properties that no controller meets together, under all the assumptions. */
export interface Core {
  readonly properties: readonly Statement[];
  /** Why some of them may be superfluous. Without it, none is. */
  readonly unfinished?: NoAnswer;
}

export interface BrokenAssumptions {
  readonly areContradictory: boolean;
  readonly assumptions: readonly Statement[];
}

/** The answer for a file without properties. */
const MET: Outcome<boolean> = { status: 'done', value: true, ms: 0 };

/** Puts the questions about one file's realisability to a worker. Each method has the limits to itself. */
export class Realiser {
  private readonly assumptions: readonly Statement[];
  private readonly properties: readonly Statement[];

  private constructor(
    private readonly specification: Specification,
    readonly setting: GameSetting,
    private readonly run: Run,
    private readonly limits: Limits,
  ) {
    this.assumptions = specification.properties.filter(({ role }) => role === 'assumption');
    this.properties = specification.properties.filter(({ role }) => role !== 'assumption');
  }

  /** Gives the reason instead, in the manner of `whyNoAnswer`, if the file poses no game. */
  static of(specification: Specification, run: Run, limits: Limits, moore = false): Realiser | string {
    if (!specification.formula) return 'the file has an error';
    if (specification.properties.length === 0) return 'the file has no property';
    const sides = atomsBySide(specification);
    if ('obstacle' in sides) return `cannot decide: ${sides.obstacle}`;
    return new Realiser(
      specification,
      { ...sides, moore: moore || specification.tlsf?.semantics === 'moore' },
      run,
      limits,
    );
  }

  isRealisable(): Promise<Outcome<boolean>> {
    return this.run('realisable', this.gameOf(this.properties), this.limits);
  }

  /** For a file that is not realisable. Each trial is a job, so that one which fails costs only its own answer. */
  async core(): Promise<Core> {
    const { limits, properties } = this;
    let { seconds } = limits;
    let unfinished: NoAnswer | undefined;
    const trials = deletionTrials(properties, Math.ceil(properties.length / 2));
    for (let next = trials.next(); ;) {
      if (next.done) return { properties: next.value, unfinished };
      const { subset, kept, isFinal } = next.value;
      const outcome =
        subset.length > 0 ? await this.run('realisable', this.gameOf(subset), { ...limits, seconds }) : MET;
      seconds -= outcome.ms / 1000;
      if (outcome.status !== 'done') {
        const why = outcome.status === 'gave-up' ? { ...outcome, limits } : outcome;
        const isOver = why.status === 'cancelled' || seconds <= 0 || (why.status === 'gave-up' && why.limit === 'time');
        if (isOver) return { properties: kept, unfinished: why };
        if (isFinal) unfinished ??= why;
      }
      next = trials.next(outcome.status === 'done' && !outcome.value);
    }
  }

  /** For a realisable file: the assumptions that every controller must make false, if it must. */
  async brokenAssumptions(): Promise<Outcome<BrokenAssumptions | undefined>> {
    if (this.assumptions.length === 0) return { status: 'done', value: undefined, ms: 0 };
    const assumptions = this.assumed().map(pack);
    const outcome = await this.run('assumptionsBroken', { ...this.gameOf(this.properties), assumptions }, this.limits);
    if (outcome.status !== 'done') return outcome;
    const { value } = outcome;
    const broken = value && {
      areContradictory: value.areContradictory,
      assumptions: value.suspects.map((at) => this.assumptions[at]),
    };
    return { ...outcome, value: broken };
  }

  controller(format: AutomatonFormat): Promise<Outcome<MachineText>> {
    const { table } = this.specification;
    const assumption = pack(table.make('and', [table.true, table.true, ...this.assumed()]));
    return this.run('controller', { ...this.gameOf(this.properties), assumption, format }, this.limits);
  }

  counterStrategy({ properties }: Core, format: AutomatonFormat): Promise<Outcome<JobOutput<'counterStrategy'>>> {
    return this.run('counterStrategy', { ...this.gameOf(properties), format }, this.limits);
  }

  /** The counter-strategy against a controller that meets a minimal core but for its last property, and ideally the rest. */
  play({ properties, unfinished }: Core): Promise<Outcome<Witness>> {
    const wished = this.gameOf(this.properties.filter((each) => each !== properties.at(-1))).formula;
    const settled = this.gameOf(unfinished ? [] : properties.slice(0, -1)).formula;
    return this.run('play', { ...this.gameOf(properties), wished, settled }, this.limits);
  }

  private assumed(): Written[] {
    return this.assumptions.flatMap(({ term }) => term?.formula ?? []);
  }

  /** The file with only these of its properties. */
  private gameOf(properties: readonly Statement[]): GameInput {
    const { tlsf, table } = this.specification;
    const statements = [...this.assumptions, ...properties];
    return { ...this.setting, formula: pack(tlsf ? tlsf.formulaOf(statements) : wholeFormula(statements, table)) };
  }
}
