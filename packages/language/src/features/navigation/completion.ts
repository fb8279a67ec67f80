import {
  CompletionItemKind,
  InsertTextFormat,
  type CompletionClientCapabilities,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import type { Specification } from '../../model/specification';
import type { OpenDocument } from '../../server/document';
import { textOf } from '../../text/span';
import { slotAt, type Slot, type Suggestion } from './slot';
import { atoms, keywords, names, operators, patterns } from './suggestions';
import { calculations, parameters, valueSuggestions } from './value-suggestions';
import { markup } from '../../server/client';

type ItemSupport = NonNullable<CompletionClientCapabilities['completionItem']>;

const MOST_ITEMS = 1000;

const OFFERED_UNASKED: readonly CompletionItemKind[] = [
  CompletionItemKind.EnumMember,
  CompletionItemKind.TypeParameter,
];

/** Atoms are often a letter or two, and a list of operators and patterns should not open for each of them. */
const SHORT_WORD = /^[\p{L}\p{N}_]{1,2}$/u;

/**
 * Whether the user is typing a pattern's name from its start, or an operator's from one of its words. Editors match
 * more loosely, and would find the new atom `ready` in `response_two_replies_after_until`.
 */
const beginsAWordOf = (search: string, typed: string): boolean =>
  ` ${search}`.toLowerCase().includes(` ${typed.toLowerCase()}`);

/** What fits the place, most likely first. Unasked, as after a space, that is only a variable's values or a type. */
export function completionsAt(
  document: OpenDocument,
  offset: number,
  supports: ItemSupport,
  isUnasked = false,
): CompletionList {
  const { specification, text } = document;
  const slot = slotAt(specification, offset);
  if (isUnasked && slot.value?.kind !== 'equal' && slot.value?.kind !== 'type')
    return { isIncomplete: false, items: [] };
  const typed = textOf(text, slot.typed);
  const tooShort = SHORT_WORD.test(typed) && slot.expected.some((expected) => expected !== 'infix');

  let suggestions = suggestionsFor(specification, slot);
  const isMeant = ({ label, search }: Suggestion): boolean =>
    !search || label === typed || (!tooShort && beginsAWordOf(search, typed));
  suggestions = suggestions.filter(isMeant);
  if (isUnasked) suggestions = suggestions.filter(({ kind }) => OFFERED_UNASKED.includes(kind));
  const tooMany = suggestions.length > MOST_ITEMS;
  if (tooMany) suggestions = mostLikely(suggestions, typed);

  const range = document.rangeOf(slot.typed);
  // The `r` of `GFr` is an atom of its own, but the `req` of `Freq` need not be.
  const gap = !slot.value && /\w/.test(text[slot.typed.start - 1] ?? '') ? ' ' : '';
  const items = suggestions.map((suggestion, index): CompletionItem => {
    const { label, kind, description, search, markdown } = suggestion;
    const snippet = supports.snippetSupport ? suggestion.snippet : undefined;
    return {
      label,
      kind,
      detail: description,
      labelDetails: supports.labelDetailsSupport ? { description } : undefined,
      documentation: markdown && markup(markdown, supports.documentationFormat),
      // With a space in it, `F eventually` would match `F a` and replace both words.
      filterText: search?.replaceAll(' ', '_'),
      sortText: String(index).padStart(4, '0'),
      insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range, newText: gap + (snippet ?? suggestion.text ?? label) },
    };
  });
  return { isIncomplete: tooShort || tooMany || typed === '', items };
}

function suggestionsFor(specification: Specification, slot: Slot): Suggestion[] {
  const { expected, value } = slot;
  if (value) return valueSuggestions(specification, value);
  if (expected.includes('declared-atom')) return atoms(specification, slot, 'undeclared');
  const starts = expected.includes('operand') || expected.includes('formula');
  return [
    starts
      ? [
          ...parameters(specification, slot.typed.start),
          ...atoms(specification, slot, 'all'),
          ...names(specification, slot),
          // A comparison may start with one, but seldom does, so a function waits for its first letters.
          ...calculations(specification).filter(({ search }) => !search || slot.typed.start < slot.typed.end),
        ]
      : [],
    starts ? [...operators(specification, 'prefix'), ...operators(specification, 'constant')] : [],
    expected.includes('statement') ? keywords(specification) : [],
    starts ? patterns(specification, expected.includes('formula') ? 'formula' : 'operand') : [],
    expected.includes('infix') ? operators(specification, 'infix') : [],
  ].flat();
}

/** Of the many atoms of a generated file, those that have what is typed. The rest of the list stays. */
function mostLikely(suggestions: readonly Suggestion[], typed: string): Suggestion[] {
  const wanted = typed.toLowerCase();
  const words = suggestions.filter(({ label, search }) => !search && label.toLowerCase().includes(wanted));
  return [...words.slice(0, MOST_ITEMS), ...suggestions.filter(({ search }) => search)];
}
