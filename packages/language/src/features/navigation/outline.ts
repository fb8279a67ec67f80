import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import type { Span, Statement } from '../../reading/specification';
import type { OpenDocument } from '../../server/document';
import { classSummary } from '../hover/describe';

const LONGEST_LABEL = 60;

const KIND_OF_ROLE = {
  property: SymbolKind.Property,
  assumption: SymbolKind.Interface,
  definition: SymbolKind.Function,
  declaration: SymbolKind.Namespace,
} as const;

/** The start of some text, on one line. */
export function excerpt(text: string, { start, end }: Span): string {
  const cut = Math.min(end, start + 8 * LONGEST_LABEL);
  const characters = [...text.slice(start, cut).replace(/\s+/g, ' ').trim()];
  const whole = cut === end && characters.length <= LONGEST_LABEL;
  return whole ? characters.join('') : `${characters.slice(0, LONGEST_LABEL - 1).join('')}…`;
}

/** `Π₂ recurrence`, after the role if it is not a property. */
export function describeStatement({ role, term }: Statement): string {
  const summary = term ? classSummary(term.formula) : 'has an error';
  return role === 'property' ? summary : `${role}, ${summary}`;
}

/** Each statement with its class. One without a name goes by its formula. */
export function outline(document: OpenDocument): DocumentSymbol[] {
  const symbol = (label: Span, whole: Span, kind: SymbolKind): DocumentSymbol => ({
    name: excerpt(document.text, label),
    kind,
    range: document.rangeOf(whole),
    selectionRange: document.rangeOf(label),
  });

  return document.specification.statements.map((statement) => {
    const { role, name, body, tokens } = statement;
    if (role === 'declaration') {
      const atoms = tokens.filter(({ kind }) => kind === 'atom');
      const children = atoms.map((atom) => symbol(atom, atom, SymbolKind.Variable));
      return { ...symbol(tokens[0], statement, KIND_OF_ROLE[role]), children };
    }
    const label = name ?? (body.start < body.end ? body : statement);
    return { ...symbol(label, statement, KIND_OF_ROLE[role]), detail: describeStatement(statement) };
  });
}

/** For a client that shows neither nesting nor details. */
export function flatOutline(document: OpenDocument): SymbolInformation[] {
  return outline(document)
    .flatMap((symbol) => symbol.children ?? symbol)
    .map(({ name, kind, range, detail }) => ({
      name,
      kind,
      location: { uri: document.uri, range },
      containerName: detail,
    }));
}
