// A formula in English: a sentence for its outermost pattern, with a nested list for each temporal formula inside.
import { statementAt, termsOf } from '../../model/locate';
import type { Specification, Term, Token } from '../../model/specification';
import { withCommas } from '../../text/wording';
import { asCode, sourceOf, type Calls } from './quote';
import { matchShape, type Match, type Placeholder } from './shape';
import { CHAINS, TEMPLATES } from './templates';
import { isPropositional } from '#core/formula/formula';
import { isTemporal } from '../../frontends/ltl/spellings';

/** Which step a formula speaks of: the first, as a whole property does, or whichever one the text around it gets to. */
export type Viewpoint = 'first step' | 'now';

/** In a list, `then` is the step that the sentence above has got to. */
type Step = Viewpoint | 'then';

/** A term where it is read. */
interface Part {
  readonly term: Term;
  readonly calls: Calls;
}

/** Nobody reads more, or deeper. What is left over is quoted. */
const MOST_LINES = 30;
const DEEPEST = 8;
const MOST_CALLS = 6;

/** The verb of a clause about `!x`, said of `x`. */
const NEGATED: Readonly<Record<string, string>> = { holds: 'is false', held: 'was false' };

const GAP = /\{(\w+)(?: (\w+))?\}/g;

function seenFrom(step: Step, template: string): string {
  const sentence = template.replace(/\[(.*?)\|(.*?)\]/g, step === 'first step' ? '$1' : '$2');
  return step === 'then' ? sentence.replace(/\bnow\b/g, 'then').replace(/\bago\b/g, 'earlier') : sentence;
}

/** A parameter stands for its argument. */
function resolved({ term, calls }: Part): Part {
  const [call, ...outer] = calls;
  const index = term.parameter ? (call?.definition?.parameters?.indexOf(term.parameter) ?? -1) : -1;
  return index < 0 ? { term, calls } : resolved({ term: call.operands[index], calls: outer });
}

/** A condition on one step reads best as it is written, and a name is the user's own word. */
function needsWords(part: Part): boolean {
  let inner = resolved(part);
  while (inner.term.op === 'not') inner = resolved({ ...inner, term: inner.term.operands[0] });
  const { term, calls } = inner;
  if (term.kind === 'name' || term.kind === 'atom') return false;
  const isTimed = (each: Term): boolean => !isPropositional(resolved({ term: each, calls }).term.formula);
  return isTimed(term) || (calls.length > 0 && termsOf(term).some(isTimed));
}

/** A Boolean operator keeps the step. */
function stepOf(inner: Term, outer: Term, step: Step): Step {
  for (let term = inner; term !== outer && term.parent; term = term.parent) {
    if (isTemporal(term.parent.op)) return 'then';
  }
  return step;
}

class Narrator {
  private lines = 0;

  constructor(private readonly specification: Specification) {}

  /** A sentence, and the lines of the list below it. */
  read(part: Part, step: Step, depth: number): string[] | undefined {
    const { term, calls } = resolved(part);
    const body = term.kind === 'call' && calls.length < MOST_CALLS ? term.definition?.term : undefined;
    if (body) return this.read({ term: body, calls: [term, ...calls] }, step, depth);

    if (term.op === 'and' || term.op === 'or') {
      const parts = term.operands.map((operand) => ({ term: operand, calls }));
      if (parts.some(needsWords) && this.reserve(parts.length, depth)) {
        const items = parts.map((each) => this.item(each, step, depth, true));
        return [seenFrom(step, CHAINS[term.op].list), ...items.flatMap((item) => listed('-', item))];
      }
    }
    for (const [shape, sentence] of TEMPLATES) {
      const match = matchShape(shape, term);
      if (match) return this.filledIn(sentence, match, { term, calls }, step, depth);
    }
    if ((term.op !== 'and' && term.op !== 'or') || term.operands.length < 2) return undefined;
    return [seenFrom(step, CHAINS[term.op].count).replace('{count}', withCommas(term.operands.length))];
  }

  private reserve(lines: number, depth: number): boolean {
    const fits = depth < DEEPEST && this.lines + lines <= MOST_LINES;
    if (fits) this.lines += lines;
    return fits;
  }

  private quote({ term, calls }: Part): string {
    return asCode(sourceOf(this.specification, term, calls));
  }

  private item(part: Part, step: Step, depth: number, saysStep = false): string[] {
    const lines = needsWords(part) ? this.read(part, step, depth + 1) : undefined;
    return (
      lines ?? [`${this.quote(part)} holds${saysStep ? seenFrom(step, '[ at the first step| at that step]') : ''}`]
    );
  }

  private filledIn(
    sentence: string,
    { terms, bounded }: Match,
    { term, calls }: Part,
    step: Step,
    depth: number,
  ): string[] {
    const template = seenFrom(step, sentence);
    const gaps = [...template.matchAll(GAP)].flatMap(([, name, verb]) => {
      const filler = terms[name as Placeholder];
      const negated = filler && verb ? matchShape({ op: 'not', operands: ['a'] }, filler)?.terms.a : undefined;
      return filler ? { name, subject: negated ?? filler, verb: negated ? NEGATED[verb] : verb } : [];
    });
    const wanted = [...new Set(gaps.map(({ subject }) => subject))].filter((each) => needsWords({ term: each, calls }));
    const nested = this.reserve(wanted.length, depth) ? wanted : [];

    const text = template.replace(GAP, (_, name: string) => {
      if (name === 'steps' && bounded) return this.steps(bounded, calls);
      const { subject, verb } = gaps.shift() as (typeof gaps)[number];
      const reference = nested.length === 1 ? 'the following' : `(${nested.indexOf(subject) + 1})`;
      return [nested.includes(subject) ? reference : this.quote({ term: subject, calls }), verb]
        .filter(Boolean)
        .join(' ');
    });
    const items = nested.map((inner) => this.item({ term: inner, calls }, stepOf(inner, term, step), depth));
    return [text, ...items.flatMap((item, index) => listed(nested.length === 1 ? '-' : `${index + 1}.`, item))];
  }

  /** Where a bound may be a parameter, its numbers are not the real ones, and its text is quoted. */
  private steps(operator: Token, calls: Calls): string {
    const written = (): string[] =>
      sourceOf(this.specification, operator, calls)
        .replace(/^[^[]*\[|!?\]$/g, '')
        .split(/\.\.|[:,]/);
    if (operator.bound?.to === Infinity) return `${withCommas(operator.bound.from)} or more steps`;
    const isSchematic = statementAt(this.specification, operator.start)?.isSchematic;
    const valueOf = (limit: string): string => this.specification.constants.get(limit.trim())?.value ?? limit;
    const limits = isSchematic ? written().map(valueOf) : [operator.bound?.from, operator.bound?.to].map(String);
    const [from, to = from] = limits.map((limit) =>
      /^\s*\d+\s*$/.test(limit) ? withCommas(Number(limit)) : asCode(limit.trim()),
    );
    return from === to ? `exactly ${to} step${to === '1' ? '' : 's'}` : `${from} to ${to} steps`;
  }
}

/** A sentence that has a list ends in a colon. */
const withColon = ([first, ...rest]: readonly string[]): string[] => [rest.length > 0 ? `${first}:` : first, ...rest];

const listed = (mark: string, item: readonly string[]): string[] =>
  withColon(item).map((line, index) => `${index === 0 ? mark : ' '.repeat(mark.length)} ${line}`);

/**
 * What a term says, as Markdown in lower case and without a full stop. Undefined for an atom, a name or a constant. If
 * the term is read as part of a `call`, that call's arguments stand for its parameters.
 */
export function inEnglish(
  specification: Specification,
  term: Term,
  viewpoint: Viewpoint,
  call?: Term,
): string | undefined {
  const lines = new Narrator(specification).read({ term, calls: call ? [call] : [] }, viewpoint, 0);
  return lines && withColon(lines).join('\n');
}
