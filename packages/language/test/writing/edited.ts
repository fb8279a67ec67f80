// Applies a rewrite to a text in which `«…»` marks the selection.
import { readSpecification } from '#language/frontends/read';
import { partCovering, partOf } from '#language/writing/part';
import { applyEdits } from '#language/text/span';

/** Without a selection, the part is the last statement's formula. */
export function select(marked, options) {
  const specification = readSpecification(marked.replace(/[«»]/g, ''), options);
  const selection = marked.includes('«') ? { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 } : undefined;
  const last = specification.statements.at(-1)?.term;
  const part = selection ? partCovering(specification, selection) : last && partOf(last);
  return { specification, selection, part };
}

/** The text after `rewrite(specification, part, selection)`, or its refusal. */
export function edited(marked, rewrite, options) {
  const { specification, part, selection } = select(marked, options);
  const outcome = rewrite(specification, part, selection);
  return 'refusal' in outcome ? `refused: ${outcome.refusal}` : applyEdits(specification.text, outcome.edits);
}

export const lines = (...texts) => texts.join('\n');
