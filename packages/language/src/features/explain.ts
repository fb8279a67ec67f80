import type { Written } from '#core/formula/formula';
import { pack, unpack } from '#core/formula/pack';
import { mapExplanation } from '#core/normal/explanation';
import { whyNoAnswer } from '../jobs/outcome';
import type { Specification } from '../model/specification';
import type { Server } from '../server/context';
import { refusal, subjectAt } from '../server/subject';
import { printInStyle } from '../writing/print';
import { styleOf } from '../writing/style';
import { narrate, type Line } from '../analysis/narrative';
import { ExplainRequest, type Quoted } from '../protocol/explain';

/** More than this helps nobody on a page, and printing it would hold up the server. */
const MOST_LINES = 400;
const LARGEST_FORMULA = 400;

const ALL_OF_IT = '"ltl normalise --explain" prints all of it.';

const CUT: Line<never> = { kind: 'sentence', phrase: [`… and more. ${ALL_OF_IT}`] };

function quoteFormulas(specification: Specification, lines: readonly Line[]): Line<Quoted>[] {
  const style = styleOf(specification);
  const quote = (piece: string | Written): string | Quoted => {
    if (typeof piece === 'string') return piece;
    return piece.size > LARGEST_FORMULA
      ? '(too large to show)'
      : { formula: printInStyle(specification, piece, style) };
  };
  return lines.map(({ kind, phrase }) => ({ kind, phrase: phrase.map(quote) }));
}

/** Keeps the result, which is the last section. */
function shortened(lines: readonly Line[]): readonly Line[] {
  const result = lines.findLastIndex(({ kind }) => kind === 'section');
  return result <= MOST_LINES ? lines : [...lines.slice(0, MOST_LINES), CUT, ...lines.slice(result)];
}

export function registerExplain(server: Server): void {
  server.onRequest(ExplainRequest, async (document, { position }, signal) => {
    const { formula, label } = subjectAt(document, position);
    if (formula.size > LARGEST_FORMULA) throw refusal(`Too large to explain on a page: ${label}. ${ALL_OF_IT}`);
    const input = { formula: pack(formula), method: 'best' } as const;
    const outcome = await server.runner.run('explain', input, {
      limits: server.settings.limits,
      signal,
      priority: 'long',
    });
    if (outcome.status !== 'done') throw refusal(`No explanation for ${label}: ${whyNoAnswer(outcome, 'editor')}.`);
    const explanation = mapExplanation(outcome.value.explanation, (packed) => unpack(formula.table, packed));
    const lines = narrate(formula, explanation, unpack(formula.table, outcome.value.result));
    return { label, lines: quoteFormulas(document.specification, shortened(lines)) };
  });
}
