import { shortExample } from '#core/decide/examples';
import { PropertySet } from '#core/decide/together';
import type { WrittenOperator } from '#core/formula/formula';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import { LACKS_SOLVER, Undecided } from '#core/values/smt';
import type { Signature } from '#core/values/theory';
import type { Witness } from '#core/values/witness';
import type { JobTable } from './job';
import { refuseOutOfReach, semanticsOf, witness } from './meaning';

type Sent = Packed<WrittenOperator>;

/** Of the search for a behaviour of the members that violates an `expect`, or satisfies an `allow`. */
export interface SearchResult {
  /** Only for `expect`. */
  readonly counterexample?: Witness;
  /** If there is no such behaviour, members that rule it out. For `allow` none of them can be spared. */
  readonly ruledOutBy?: readonly number[];
}

function expectation(
  input: {
    role: 'expect' | 'allow';
    formula: Sent;
    members: readonly Sent[];
    signature: Signature;
    /** The atoms on which a verdict rests. */ related: readonly string[];
  },
  table: FormulaTable,
): SearchResult {
  const negation = table.make('not', [unpack(table, input.formula)]);
  const members = input.members.map((member) => unpack(table, member));
  const all = [...members, negation];
  if (input.role === 'expect') {
    const counterexample = witness(shortExample, all.length > 1 ? table.make('and', all) : negation, input.signature);
    refuseOutOfReach(input.signature, counterexample?.unmodelled.filter((atom) => input.related.includes(atom)) ?? []);
    return counterexample ? { counterexample } : { ruledOutBy: [...members.keys()] };
  }
  const semantics = semanticsOf(input.signature, all);
  const ruledOutBy = new PropertySet(all, semantics).implying(members.length, [...members.keys()]);
  if (ruledOutBy) return { ruledOutBy };
  if (semantics.lacksSolver) throw new Undecided(LACKS_SOLVER);
  refuseOutOfReach(input.signature, input.related);
  return {};
}

export const expectationJobs = { expectation } satisfies JobTable;
