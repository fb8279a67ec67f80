// `expect` and `allow`, a specification's unit tests.
import type { Clash } from '#core/decide/clash';
import { independentGroups } from '#core/graphs/components';
import { joinSignatures } from '#core/values/theory';
import type { Witness } from '#core/values/witness';
import type { SearchResult } from '../../jobs/expectations';
import { whyNoAnswer, type NoAnswer, type Outcome } from '../../jobs/outcome';
import type { Specification, Statement, Term } from '../../model/specification';
import { diagnostic } from '../../text/diagnostic';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { listOf, quoted } from '../../text/wording';
import { signalsOf, unrelatedAtoms } from '../behaviours';
import type { Checker } from './checker';
import { describeClash } from './clash';
import type { Audience } from './findings';
import { atomsAndVariablesOf, requirementOf, requirementsOf, type Requirement } from './groups';
import { illustration, type Illustrated } from './illustrated';

export type ExpectationResult = { readonly statement: Statement } & (
  | { readonly status: 'met' }
  | { readonly status: 'unmet' | 'not-checked'; readonly finding: Illustrated }
  /** It, or a part of the specification, cannot be read. The reader has said so. */
  | { readonly status: 'broken'; readonly why: string }
);

class Expectations {
  private readonly requirements: readonly Requirement[];
  private readonly lines: Lines;
  /** An error anywhere but in an expectation may have cost a property. */
  private readonly isWhole: boolean;

  constructor(
    private readonly specification: Specification,
    private readonly checker: Checker,
    private readonly audience: Audience,
  ) {
    this.requirements = requirementsOf(specification);
    this.lines = new Lines(specification.text);
    const { problems, expectations } = specification;
    const isInExpectation = ({ start }: Span): boolean =>
      expectations.some((each) => each.start <= start && start <= each.end);
    this.isWhole =
      this.requirements.length === specification.properties.length &&
      problems.every((problem) => problem.severity !== 'error' || isInExpectation(problem));
  }

  async check(statement: Statement): Promise<ExpectationResult> {
    const { term, error } = statement;
    if (!term || !this.isWhole) {
      return { statement, status: 'broken', why: error?.message ?? 'The specification has an error.' };
    }
    // What shares no variable with it is left out at first, so that most answers outlast an edit elsewhere.
    const all = this.requirements.filter((each) => each.statement.unit === statement.unit);
    const subject = requirementOf(this.specification, statement, term);
    const [group] = independentGroups([subject, ...all], atomsAndVariablesOf).filter((each) => each.includes(subject));
    let members = group.slice(1);
    let outcome = await this.ask(subject, members, group);
    if (outcome.status === 'done' && !outcome.value.ruledOutBy && members.length < all.length) {
      members = all;
      outcome = await this.ask(subject, members, group);
    }
    if (outcome.status !== 'done')
      return { statement, status: 'not-checked', finding: this.notChecked(statement, outcome) };

    const { counterexample, ruledOutBy } = outcome.value;
    if (counterexample)
      return { statement, status: 'unmet', finding: this.tooWeak(statement, term, members, counterexample) };
    if (statement.role === 'expect' || !ruledOutBy) return { statement, status: 'met' };
    const culprits = ruledOutBy.map((index) => members[index]);
    const clash = await this.checker.findClash([...culprits, subject]);
    return { statement, status: 'unmet', finding: this.tooStrong(term, culprits, clash) };
  }

  private ask(
    subject: Requirement,
    members: readonly Requirement[],
    group: readonly Requirement[],
  ): Promise<Outcome<SearchResult>> {
    return this.checker.recall('expectation', {
      role: subject.statement.role === 'expect' ? 'expect' : 'allow',
      formula: subject.formula,
      members: members.map(({ formula }) => formula),
      related: group.flatMap(({ signature }) => signature.comparisons.map(([atom]) => atom)),
      signature: joinSignatures([subject, ...members].map(({ signature }) => signature)),
    });
  }

  private tooWeak(statement: Statement, term: Term, members: readonly Requirement[], word: Witness): Illustrated {
    const { specification } = this;
    const doubt =
      word.unmodelled.length > 0 ? ` ${unrelatedAtoms(word.unmodelled)}, so that behaviour may be impossible.` : '';
    const message = `The specification allows a behaviour that violates this.${doubt}`;
    const signals = signalsOf(
      ...[term, ...members.map((member) => member.term)].map(({ formula }) => [specification, formula] as const),
    );
    const title = `Counterexample to ${this.label(statement)}`;
    return {
      ...diagnostic('warning', 'unmet', term, message),
      ...illustration(word, signals, { title, about: [statement.start] }),
    };
  }

  private tooStrong(term: Term, culprits: readonly Requirement[], clash?: Clash): Illustrated {
    const labels = listOf(culprits.map(({ statement }) => this.label(statement)));
    const cause = culprits.length > 0 ? `it is ruled out by ${labels}` : 'it contradicts itself';
    const numbers = clash ? ` ${describeClash(clash)}` : '';
    const related = culprits.map(({ statement, term: { start, end } }) => ({
      start,
      end,
      message: `${quoted(this.specification.text, statement.name ?? { start, end })} ${culprits.length > 1 ? 'helps to rule it out' : 'rules it out'}`,
    }));
    return {
      ...diagnostic('warning', 'unmet', term, `No behaviour of the specification does this: ${cause}.${numbers}`),
      related,
    };
  }

  private notChecked(statement: Statement, why: NoAnswer): Illustrated {
    const message = `Not checked: ${this.label(statement)} (${whyNoAnswer(why, this.audience)}).`;
    return diagnostic('information', 'not-checked', statement.tokens[0], message);
  }

  private label({ name, start }: Statement): string {
    return name ? quoted(this.specification.text, name) : `line ${this.lines.positionAt(start).line + 1}`;
  }
}

/** A result for each expectation, in order. */
export async function checkExpectations(
  specification: Specification,
  checker: Checker,
  audience: Audience,
): Promise<ExpectationResult[]> {
  if (specification.expectations.length === 0) return [];
  const expectations = new Expectations(specification, checker, audience);
  return Promise.all(specification.expectations.map((statement) => expectations.check(statement)));
}

export const findingsAbout = (results: readonly ExpectationResult[]): Illustrated[] =>
  results.flatMap((result) => ('finding' in result ? result.finding : []));
