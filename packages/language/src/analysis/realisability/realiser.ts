import type { Limits } from '#core/budget';
import type { Written } from '#core/formula/formula';
import { pack } from '#core/formula/pack';
import { atomsOf } from '#core/formula/traverse';
import { independentGroups } from '#core/graphs/components';
import { namesIn } from '#core/values/variables';
import type { Witness } from '#core/values/witness';
import type { AutomatonFormat } from '../../jobs/automaton-text';
import type { Outcome } from '../../jobs/outcome';
import type { GameInput, MachineText, GameSetting } from '../../jobs/realise';
import type { JobInput, JobKind, JobOutput } from '../../jobs/registry';
import type { Specification, Statement } from '../../model/specification';
import { CoreSearch, type Core, type Cores } from './cores';
import { atomsBySide } from './signals';

export type Run = <Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  limits: Limits,
) => Promise<Outcome<JobOutput<Kind>>>;

export interface BrokenAssumptions {
  readonly areContradictory: boolean;
  readonly assumptions: readonly Statement[];
}

const atomsIn = (statements: readonly Statement[]): string[] =>
  statements.flatMap(({ term }) => (term ? atomsOf(term.formula) : []));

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
      { ...sides, moore: moore || specification.rules?.semantics === 'moore' },
      run,
      limits,
    );
  }

  isRealisable(): Promise<Outcome<boolean>> {
    return this.run('realisable', this.gameOf(this.properties), this.limits);
  }

  /** For a file that is not realisable. */
  core(): Promise<Core> {
    return this.search().shrink(this.properties);
  }

  /** All the minimal sets, given one. */
  cores(first: Core): Promise<Cores> {
    // Properties that share no output, not even through an assumption, are met together if they are met apart.
    const outputs = new Set(this.setting.outputs);
    const outputsOf = (statements: readonly Statement[]): string[] =>
      this.namesOf(atomsIn(statements).filter((atom) => outputs.has(atom)));
    const groups =
      outputsOf(this.assumptions).length > 0
        ? [this.properties]
        : independentGroups(this.properties, (each) => outputsOf([each]));
    return this.search().all(this.properties, groups, first);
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

  private search(): CoreSearch {
    return new CoreSearch((subset, limits) => this.run('realisable', this.gameOf(subset), limits), this.limits);
  }

  /** Atoms are related only if they share one of these. */
  private namesOf(atoms: readonly string[]): string[] {
    return atoms.flatMap((atom) => {
      const comparison = this.specification.atoms.get(atom)?.comparison;
      return comparison ? [atom, ...namesIn(comparison)] : atom;
    });
  }

  private assumed(): Written[] {
    return this.assumptions.flatMap(({ term }) => term?.formula ?? []);
  }

  /** The file with only these of its properties. */
  private gameOf(properties: readonly Statement[]): GameInput {
    return {
      ...this.setting,
      formula: pack(this.specification.frontend.formulaOf([...this.assumptions, ...properties])),
    };
  }
}
