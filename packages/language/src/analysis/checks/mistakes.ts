// The classic mistakes of LTL, told by their shape. Each shape has honest uses, so each rule leaves those out.
import type { Written } from '#core/formula/formula';
import { toPastNnf } from '#core/formula/nnf';
import { fold } from '#core/formula/traverse';
import { isSignal } from '#core/monitoring/signals';
import { expandBound } from '../../model/bounds';
import type { Specification, Statement, Term } from '../../model/specification';
import { quoted } from '../../text/wording';
import { operation, phraseOfTerm, type Phrase } from '../../writing/phrase';

export const ADVICE_CODES = ['narrow-always', 'first-step-only', 'eventual-implication'] as const;

/** A formula with the words to write it in. */
interface Worded {
  readonly phrase: Phrase;
  readonly formula: Written;
}

/** What the author may have meant. */
export interface Proposal extends Worded {
  /** What it is for, as the start of a sentence. */
  readonly purpose: string;
}

export interface Mistake {
  readonly code: (typeof ADVICE_CODES)[number];
  /** The property, assumption or expectation. It may reach `term` through a name. */
  readonly statement: Statement;
  readonly term: Term;
  /** What the term says, as a sentence. */
  readonly explanation: string;
  /** The likeliest first. */
  readonly proposals: readonly Proposal[];
}

type Found = Omit<Mistake, 'statement' | 'term'> | undefined;

const worded = (term: Term): Worded => ({ phrase: phraseOfTerm(term), formula: term.formula });

function over(op: 'and' | 'or' | 'implies' | 'F' | 'G', ...operands: Worded[]): Worded {
  const formulas = operands.map(({ formula }) => formula);
  return {
    phrase: operation(op, ...operands.map(({ phrase }) => phrase)),
    formula: formulas[0].table.make(op, formulas),
  };
}

/** Whether the steps up to the current one decide it. */
const isCondition = ({ formula }: Term): boolean => isSignal(toPastNnf(formula));

const isConnective = ({ op }: Written): boolean => ['and', 'or', 'implies', 'iff', 'xor', 'not', 'X'].includes(op);

/** Whether it is about all steps from some fixed one on, as the guarantee in `G calm -> G F served` is. */
const isLasting = ({ formula }: Term): boolean =>
  fold<Written['op'], boolean>(formula, (part, args) => part.op === 'G' || (isConnective(part) && args.includes(true)));

const isPlain = (term: Term, op: Term['op']): boolean => term.op === op && !term.tokens[0].bound;

const isBracketed = ({ start, outer }: Term): boolean => outer.start < start;

/** Names that say themselves that they are about the first step. */
const INITIAL = /^(is_?)?(init|initial|initially|first_?(step|tick|cycle))([\d_]|$)/i;

/** `G req -> F grant`. With `(G req)` the author has said so, and a rule under the `G` is an assumption. */
function narrowAlways(text: string, term: Term): Found {
  if (term.op !== 'implies') return undefined;
  const [left, right] = term.operands;
  const isChain = left.op === 'and' || left.op === 'or';
  const [always, ...others] = isChain ? left.operands : [left];
  if (!isPlain(always, 'G') || isBracketed(left) || isBracketed(always) || isLasting(right)) return undefined;
  const [covered] = always.operands;
  if (covered.formula.op === 'implies' || ![covered, ...others].every(isCondition)) return undefined;
  const conditions = [covered, ...others].map(worded);
  const trigger = isChain ? over(left.op, ...conditions) : conditions[0];
  const [operator, operand] = [quoted(text, always.tokens[0]), quoted(text, covered)];
  const escape = left.op === 'or' ? '' : `, so one step without it satisfies the whole formula`;
  return {
    code: 'narrow-always',
    explanation: `${operator} covers only ${operand}${escape}.`,
    proposals: [{ ...over('G', over('implies', trigger, worded(right))), purpose: 'To cover every step' }],
  };
}

/** `req -> X busy`. Without a temporal operator it is an initial condition, and `mode -> G safe` selects a case. */
function firstStepOnly(text: string, term: Term): Found {
  if (term.op !== 'implies') return undefined;
  const [trigger, response] = term.operands;
  const isTemporal = term.formula.hasPast || !isCondition(response);
  if (!isCondition(trigger) || !isTemporal || isLasting(response) || INITIAL.test(trigger.formula.name))
    return undefined;
  return {
    code: 'first-step-only',
    explanation: `This speaks only of the first step, and says nothing of a later ${quoted(text, trigger)}.`,
    proposals: [{ ...over('G', worded(term)), purpose: 'To cover every step' }],
  };
}

/** `H safe`, which is how tools that judge the end of a run write `G safe`. The first step has no past. */
function pastOnly(term: Term): Found {
  // A conjunction and a name are looked into instead.
  const isAboutPast = term.formula.hasPast && isCondition(term) && term.op !== 'and' && term.kind !== 'name';
  if (!isAboutPast && !isPlain(term, 'H')) return undefined;
  return {
    code: 'first-step-only',
    explanation: 'This speaks only of the first step, which has no past.',
    proposals: [{ ...over('G', worded(isPlain(term, 'H') ? term.operands[0] : term)), purpose: 'To cover every step' }],
  };
}

/** `F(req -> grant)`. Under a `G` it is left alone: `G F(enabled -> taken)` is how weak fairness is written. */
function eventualImplication(text: string, term: Term, isDemanded: boolean): Found {
  if (term.op !== 'F' || term.operands[0].op !== 'implies' || !isCondition(term.operands[0].operands[0]))
    return undefined;
  const [trigger, response] = term.operands[0].operands;
  const [bounded] = term.tokens;
  const { bound } = bounded;
  const eventually = (operand: Worded): Worded =>
    bound
      ? { phrase: { op: 'F', operands: [operand.phrase], bounded }, formula: expandBound('F', bound, operand.formula) }
      : over('F', operand);
  const [cause, effect] = [worded(trigger), worded(response)];
  const answer = isPlain(response, 'F') && !bound ? effect : eventually(effect);
  const eachTime = { ...over('G', over('implies', cause, answer)), purpose: 'To ask for an answer each time' };
  const both = { ...eventually(over('and', cause, effect)), purpose: 'To ask for a step with both' };
  return {
    code: 'eventual-implication',
    explanation: `One step without ${quoted(text, trigger)} satisfies this, whatever else happens.`,
    proposals: isDemanded ? [eachTime, both] : [both],
  };
}

/** Looks at the conjuncts of a statement, also behind a name that nothing else uses, and under a negation. */
function mistakesIn(text: string, statement: Statement, root: Term): Mistake[] {
  const mistakes: Mistake[] = [];
  const pending = [{ term: root, isDemanded: statement.role !== 'allow' }];
  for (const { term, isDemanded } of pending) {
    const { op, operands, definition, kind } = term;
    if (op === 'and') for (const operand of operands) pending.push({ term: operand, isDemanded });
    if (op === 'not') pending.push({ term: operands[0], isDemanded: false });
    if (kind === 'name' && definition?.term && definition.role === 'definition' && definition.name?.uses.length === 1) {
      pending.push({ term: definition.term, isDemanded: isDemanded && term.formula === definition.term.formula });
    }
    const found =
      narrowAlways(text, term) ??
      eventualImplication(text, term, isDemanded) ??
      (isDemanded && (firstStepOnly(text, term) ?? pastOnly(term)));
    if (found) mistakes.push({ ...found, statement, term });
  }
  return mistakes;
}

/** A file with sections has none: those say which formulas are about the first step, and tools write most of it. */
export function mistakesOf({ text, statements, frontend }: Specification): Mistake[] {
  if (frontend.sections) return [];
  return statements.flatMap((statement) =>
    statement.term && statement.role !== 'definition' ? mistakesIn(text, statement, statement.term) : [],
  );
}
