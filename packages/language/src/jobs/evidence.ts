// What settled a question about a group of statements. After an edit most of it still does, and spares a search.
import { mend } from '#core/decide/mend';
import type { Semantics } from '#core/decide/semantics';
import type { Cache, Query, Recalled, QueryTopic } from '#core/decide/together';
import type { Formula, Operator, Written } from '#core/formula/formula';
import { pack, unpack, type Packed } from '#core/formula/pack';
import { overRealAtoms } from '#core/past/atoms';
import { evaluatorOf } from '#core/words/evaluate';
import type { Lasso } from '#core/words/lasso';

/** What stood when some evidence was found. Evidence from one job shares one object, which is compared only once. */
interface Setting {
  /** The statements. A number stands for one formula for ever. */
  readonly ids: readonly number[];
  /** The conditions on values, each as the text of its packed formula. */
  readonly invariants: readonly string[];
  /** What the solver answers for, as text. */
  readonly solved: string;
}

/** A word that meets the question's goal, the setting's invariants, and its statements but for those in `except`. */
interface Model {
  readonly lasso: Lasso;
  readonly except: readonly number[];
  readonly setting: Setting;
}

/** A minimal set of statements that rule out the question's goal, under the setting's invariants. */
interface Proof {
  readonly because: readonly number[];
  readonly setting: Setting;
}

/** Plain data, so it can outlast a job. */
type Evidence = Model | Proof;

/** What the solver taught the prover about a group. */
export interface Lessons {
  readonly solved: Setting['solved'];
  readonly lemmas: readonly Packed<Operator>[];
}

/** What is known about one statement. */
export interface EvidenceRecord {
  readonly id: number;
  readonly evidence: Partial<Record<QueryTopic, Evidence>>;
  /** The first statement of a group keeps them. */
  lessons?: Lessons;
}

/** New evidence, about the statement at position `subject`. */
export interface NewEvidence {
  readonly subject: number;
  readonly topic: QueryTopic;
  readonly evidence: Evidence;
}

/** What is new since an earlier setting. */
interface Changes {
  readonly known: ReadonlySet<number>;
  readonly invariants: readonly Formula[];
  readonly hasSameInvariants: boolean;
}

/** A longer word is a counter's. Sending it to each job would cost more than it saves. */
const MOST_LETTERS_KEPT = 1000;

/** Each makes every search a little dearer. */
const MOST_LEMMAS_KEPT = 300;

/** Finds out which earlier evidence about some statements still holds, and collects the new. */
export class EvidenceCache implements Cache {
  readonly entries: NewEvidence[] = [];
  private readonly setting: Setting;
  private readonly changes = new Map<Setting, Changes>();

  constructor(
    private readonly statements: readonly Written[],
    private readonly semantics: Semantics,
    private readonly records: readonly EvidenceRecord[],
  ) {
    this.setting = {
      ids: records.map(({ id }) => id),
      invariants: semantics.invariants.map((invariant) => JSON.stringify(pack(invariant))),
      solved: JSON.stringify(
        semantics.solved.map(({ constraints, unknowns, domainOf }) => [
          constraints,
          unknowns.map(({ name }) => domainOf(name)),
        ]),
      ),
    };
    const { lessons } = records[0];
    for (const lemma of lessons?.solved === this.setting.solved ? lessons.lemmas : [])
      semantics.refinement?.lemmas.all.set(unpack(semantics.table, lemma), []);
  }

  get lessons(): Lessons | undefined {
    const { refinement } = this.semantics;
    const lemmas = [...(refinement?.lemmas.all.keys() ?? [])].slice(0, MOST_LEMMAS_KEPT);
    return refinement && { solved: this.setting.solved, lemmas: lemmas.map((lemma) => pack(lemma)) };
  }

  recall(query: Query): Recalled | undefined {
    // A conflict is no one statement's, so the record of any may have it.
    const records = query.topic === 'conflict' ? this.records : [this.records[query.subject]];
    const evidence = records.map((record) => record.evidence[query.topic]).find(Boolean);
    if (!evidence) return undefined;
    return 'lasso' in evidence ? this.recallModel(query, evidence) : this.recallProof(query, evidence);
  }

  recordModel(query: Query, lasso: Lasso): void {
    if (lasso.letters.length > MOST_LETTERS_KEPT) return;
    const premises = new Set(query.premises);
    const except = this.setting.ids.filter((_, position) => !premises.has(position));
    const real = overRealAtoms(this.semantics.table, { letters: lasso.letters, loop: lasso.loop });
    this.add(query, { lasso: real, except, setting: this.setting });
  }

  recordProof(query: Query, because: readonly number[]): void {
    this.add(query, { because: because.map((position) => this.setting.ids[position]), setting: this.setting });
  }

  private add({ subject, topic, premises }: Query, evidence: Evidence): void {
    for (const owner of topic === 'conflict' ? premises : [subject])
      this.entries.push({ subject: owner, topic, evidence });
  }

  /** Evaluates what the model is not known to satisfy, and mends it if that fails. */
  private recallModel(query: Query, { lasso, except, setting }: Model): Recalled | undefined {
    const { known, invariants } = this.changesSince(setting);
    const { ids } = this.setting;
    const unknown = query.premises.filter((premise) => !known.has(ids[premise]) || except.includes(ids[premise]));
    if (unknown.length + invariants.length === 0 && setting.solved === this.setting.solved) return { model: lasso };

    const satisfies = evaluatorOf(lasso);
    const broken = [...this.statementsAt(unknown), ...invariants].filter((formula) => !satisfies(formula));
    const all = (): Written[] => [...query.goals, ...this.statementsAt(query.premises), ...this.semantics.invariants];
    const mended = broken.length > 0 ? mend(lasso, all(), broken) : lasso;
    const model = mended && this.semantics.confirmed(mended, all());
    if (model) this.recordModel(query, model);
    return model && { model };
  }

  private recallProof({ premises }: Query, { because, setting }: Proof): Recalled | undefined {
    const positions = because.flatMap((id) => premises.find((premise) => this.setting.ids[premise] === id) ?? []);
    if (positions.length < because.length) return undefined;
    positions.sort((left, right) => left - right);
    return this.changesSince(setting).hasSameInvariants ? { because: positions } : { suspected: positions };
  }

  private statementsAt(positions: readonly number[]): Written[] {
    return positions.map((position) => this.statements[position]);
  }

  private changesSince(earlier: Setting): Changes {
    let changes = this.changes.get(earlier);
    if (!changes) {
      const before = new Set(earlier.invariants);
      const invariants = this.semantics.invariants.filter((_, index) => !before.has(this.setting.invariants[index]));
      const hasSameInvariants =
        earlier.solved === this.setting.solved &&
        invariants.length === 0 &&
        before.size === new Set(this.setting.invariants).size;
      changes = { known: new Set(earlier.ids), invariants, hasSameInvariants };
      this.changes.set(earlier, changes);
    }
    return changes;
  }
}
