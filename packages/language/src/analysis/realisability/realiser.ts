import type { Limits } from '#core/budget';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { pack, type Packed } from '#core/formula/pack';
import { atomsOf } from '#core/formula/traverse';
import { independentGroups } from '#core/graphs/components';
import type { GameSetting } from '#core/synthesis/numbers/ties';
import { namesIn } from '#core/values/variables';
import { scalesOf, type Scale } from '#core/formats/scales';
import type { AutomatonFormat } from '../../jobs/automaton-text';
import type { Outcome } from '../../jobs/outcome';
import type { GameInput, MachineText, Play } from '../../jobs/realise';
import type { JobInput, JobKind, JobOutput } from '../../jobs/registry';
import type { Specification, Statement } from '../../model/specification';
import { wholeFormula } from '../../model/whole-formula';
import { contains, textOf } from '../../text/span';
import { CoreSearch, type Core, type Cores } from './cores';
import { atomsBySide } from './signals';
import { busesOf } from '../scales';

export type Run = <Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  limits: Limits,
) => Promise<Outcome<JobOutput<Kind>>>;

export interface BrokenAssumptions {
  readonly areContradictory: boolean;
  readonly assumptions: readonly Statement[];
}

export type Semantics = 'moore' | 'strict';

const formulasOf = (statements: readonly Statement[]): Written[] =>
  statements.flatMap(({ term }) => term?.formula ?? []);

const atomsIn = (statements: readonly Statement[]): string[] => formulasOf(statements).flatMap(atomsOf);

/** Puts the questions about one file's realisability to a worker. Each method has the limits to itself. */
export class Realiser {
  readonly buses: readonly Scale[];
  private readonly assumptions: readonly Statement[];
  private readonly properties: readonly Statement[];

  private constructor(
    private readonly specification: Specification,
    readonly setting: GameSetting,
    private readonly run: Run,
    readonly limits: Limits,
  ) {
    this.buses = busesOf(specification);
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
    const assumptions = formulasOf(this.assumptions).map(pack);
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
    const input = { ...this.gameOf(this.properties), ...this.showing(), assumption: this.assumption(), format };
    return this.run('controller', input, this.limits);
  }

  controllerPlay(): Promise<Outcome<Play>> {
    return this.run('controllerPlay', { ...this.gameOf(this.properties), assumption: this.assumption() }, this.limits);
  }

  counterStrategy(
    core: Core,
    format: AutomatonFormat,
    limits = this.limits,
  ): Promise<Outcome<JobOutput<'counterStrategy'>>> {
    return this.run('counterStrategy', { ...this.gameOf(this.sorted(core)), ...this.showing(core), format }, limits);
  }

  /** The counter-strategy against a controller that keeps all of the core as long as it can. */
  async play(core: Core, limits = this.limits): Promise<Outcome<Play>> {
    const sorted = this.sorted(core);
    const properties = formulasOf(sorted).map(pack);
    const input = { ...this.gameOf(sorted), ...this.showing(core), assumption: this.assumption(), properties };
    const outcome = await this.run('play', input, limits);
    if (outcome.status !== 'done' || !outcome.value.deadEnd) return outcome;
    const { step, forbidden } = outcome.value.deadEnd;
    const inCore = forbidden.map((each) => ({ ...each, property: core.properties.indexOf(sorted[each.property]) }));
    inCore.sort((left, right) => left.property - right.property);
    return { ...outcome, value: { ...outcome.value, deadEnd: { step, forbidden: inCore } } };
  }

  /** The fewest of Moore and strict semantics without which a controller would meet the core. Often that is none. */
  async semanticsToBlame({ properties }: Core, limits = this.limits): Promise<readonly Semantics[]> {
    const inForce: Semantics[] = [];
    if (this.setting.moore) inForce.push('moore');
    if (this.specification.rules?.strict && this.assumptions.length > 0) inForce.push('strict');
    for (const dropped of [...inForce.map((each) => [each]), ...(inForce.length > 1 ? [inForce] : [])]) {
      const game = { ...this.gameOf(properties), moore: this.setting.moore && !dropped.includes('moore') };
      const formula = dropped.includes('strict') ? pack(this.withoutStrictness(properties)) : game.formula;
      const outcome = await this.run('realisable', { ...game, formula }, limits);
      if (outcome.status === 'done' && outcome.value) return dropped;
    }
    return [];
  }

  /** The core with the assumptions that bear on it: those that share its signals, and those that read an output. */
  statementsAround({ properties }: Core): Statement[] {
    const outputs = new Set(this.setting.outputs);
    const seeds = new Set([
      ...properties,
      ...this.assumptions.filter((each) => atomsIn([each]).some((atom) => outputs.has(atom))),
    ]);
    const all = [...properties, ...this.assumptions];
    const groups = independentGroups(all, (each) => this.namesOf(atomsIn([each])));
    const near = new Set(groups.filter((group) => group.some((each) => seeds.has(each))).flat());
    return all.filter((each) => near.has(each));
  }

  /** The atoms that matter to a core, or else all, inputs first. */
  showing(core?: Core): { shown: string[]; scales: Scale[] } {
    const atoms = [...this.setting.inputs, ...this.setting.outputs];
    const used = core && new Set(atomsIn(this.statementsAround(core)));
    const bits = new Set(this.buses.flatMap((bus) => (bus.atoms.some((bit) => used?.has(bit)) ? bus.atoms : [])));
    const shown = used ? atoms.filter((atom) => used.has(atom) || bits.has(atom)) : atoms;
    return { shown, scales: [...scalesOf(this.setting.signature, shown), ...this.buses] };
  }

  /** By their text, so that neither a strategy nor a play depends on their order in the file. */
  private sorted({ properties }: Core): Statement[] {
    const keyOf = ({ body }: Statement): string => textOf(this.specification.text, body);
    return properties.toSorted(
      (left, right) => Number(keyOf(left) > keyOf(right)) - Number(keyOf(left) < keyOf(right)),
    );
  }

  /** All but TLSF's `PRESET` then holds only if all the assumptions do. */
  private withoutStrictness(properties: readonly Statement[]): Written {
    const { frontend, table, text } = this.specification;
    const presets = (frontend.sections?.() ?? []).filter(({ keyword }) => textOf(text, keyword) === 'PRESET');
    const first = properties.filter((each) => presets.some((section) => contains(section, each)));
    const others = properties.filter((each) => !first.includes(each));
    return table.make('and', [
      frontend.formulaOf([...this.assumptions, ...first]),
      wholeFormula([...this.assumptions, ...others], table),
    ]);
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

  private assumption(): Packed<WrittenOperator> {
    const { table } = this.specification;
    return pack(table.make('and', [table.true, table.true, ...formulasOf(this.assumptions)]));
  }

  /** The file with only these of its properties. */
  private gameOf(properties: readonly Statement[]): GameInput {
    return {
      ...this.setting,
      formula: pack(this.specification.frontend.formulaOf([...this.assumptions, ...properties])),
    };
  }
}
