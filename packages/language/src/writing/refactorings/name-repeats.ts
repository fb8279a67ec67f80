// Gives a name to what a rewrite would write more than once.
import type { Written } from '#core/formula/formula';
import type { Specification, Term } from '../../model/specification';
import { inTextOrder, spanAfter, type Span } from '../../text/span';
import { EditSeries, type Rewrite } from '../guard';
import { partCovering, type Part } from '../part';
import { junction, operands, phraseOfTerm, sizeOfPhrase, type Phrase } from '../phrase';
import { rewriteParts } from '../replace';
import { foldTree } from '../tree';
import { inWordsOf } from '../wording';
import { canExtract, extractDefinition } from './extract';

/** A name must save this many operators and atoms. Written twice, a subformula then has six; three times, four. */
const LEAST_SAVING = 2;

/** Each costs four readings of the file, and nobody keeps track of more. */
const MOST_NAMES = 4;

/** In a longer chain only single operands are compared, not runs of them. */
const LONGEST_CHAIN_WITH_RUNS = 8;

/** In operators and atoms. No name would make a larger result readable. */
const LARGEST_PHRASE = 2_000;

interface Repeat {
  /** Where it first occurs: one phrase, or neighbours in a chain. */
  readonly run: readonly Phrase[];
  readonly size: number;
  count: number;
}

/** Its definition has the name and a sign too, and each use is one word. */
const savingOf = ({ size, count }: Repeat): number => count * size - (size + 2 + count);

function labelOf(phrase: Phrase): string | undefined {
  if (phrase.op === 'atom') return `atom ${phrase.name}`;
  return phrase.op === 'name' ? `name ${phrase.definition.name?.text}` : `${phrase.op} ${phrase.bounded?.text ?? ''}`;
}

/** The subphrases that are worth a name, best first. */
function repeatsIn(root: Phrase): Repeat[] {
  if (sizeOfPhrase(root) > LARGEST_PHRASE) return [];
  const numbers = new Map<string, number>();
  const numberOf = (phrase: Phrase, parts: readonly number[]): number => {
    const key = `${parts} ${labelOf(phrase)}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const contents = new Map<Phrase, number>();
  foldTree(root, operands<Phrase>, numberOf, contents);

  const repeats = new Map<number, Repeat>();
  function count(content: number, run: readonly Phrase[], whole: Phrase): void {
    const repeat = repeats.get(content) ?? { run, size: sizeOfPhrase(whole), count: 0 };
    repeats.set(content, repeat);
    repeat.count++;
  }
  const occurrences = [root];
  for (const phrase of occurrences) {
    const { op, operands: parts } = phrase;
    count(contents.get(phrase) as number, [phrase], phrase);
    occurrences.push(...parts);
    if ((op !== 'and' && op !== 'or') || parts.length > LONGEST_CHAIN_WITH_RUNS) continue;
    for (let length = 2; length < parts.length; length++) {
      for (let first = 0; first + length <= parts.length; first++) {
        const run = parts.slice(first, first + length);
        count(
          numberOf(
            phrase,
            run.map((part) => contents.get(part) as number),
          ),
          run,
          junction(op, run),
        );
      }
    }
  }
  return [...repeats.values()]
    .filter((each) => savingOf(each) >= LEAST_SAVING)
    .sort((a, b) => savingOf(b) - savingOf(a));
}

/** Whether writing `formula` in the part's place would repeat something long. */
export const wouldRepeat = (specification: Specification, part: Part, formula: Written): boolean =>
  repeatsIn(inWordsOf(specification, part, formula)).length > 0;

/** The first occurrence of what is most worth a name, and can have one. */
function partToName(specification: Specification, { terms, formula }: Part): Part | undefined {
  const phrases = new Map<Term, Phrase>();
  const whole = junction(
    formula.op === 'or' ? 'or' : 'and',
    terms.map((term) => phraseOfTerm(term, phrases)),
  );
  const places = new Map([...phrases].map(([term, phrase]) => [phrase, term]));
  for (const { run } of repeatsIn(whole)) {
    const [first, last] = [places.get(run[0]), places.get(run[run.length - 1])];
    const part = first && last && partCovering(specification, { start: first.outer.start, end: last.outer.end });
    if (part && canExtract(specification, part)) return part;
  }
  return undefined;
}

/** Like `rewriteParts`, with a definition for each long subformula that a result has more than once. */
export function rewriteWithNames(
  specification: Specification,
  results: readonly { readonly part: Part; readonly formula: Written }[],
  width: number,
): Rewrite {
  const plain = rewriteParts(specification, results, width);
  if ('refusal' in plain) return plain;
  const series = new EditSeries(specification);
  let spans: Span[] = inTextOrder(results.map(({ part }) => part));
  function apply(rewrite: Rewrite): boolean {
    if ('refusal' in rewrite) return false;
    series.apply(rewrite.edits);
    spans = spans.map((span) => spanAfter(span, rewrite.edits));
    return true;
  }
  apply(plain);

  for (let index = 0, names = 0; index < spans.length && names < MOST_NAMES;) {
    const result = partCovering(series.current, spans[index]);
    const repeated = result && partToName(series.current, result);
    if (!repeated || !apply(extractDefinition(series.current, repeated, width))) {
      index++;
      continue;
    }
    names++;
    // Written again in its own words, the result has the name wherever it has the content.
    const part = partCovering(series.current, spans[index]);
    if (part) apply(rewriteParts(series.current, [{ part, formula: part.formula }], width));
  }
  return { ...plain, edits: series.edits };
}
