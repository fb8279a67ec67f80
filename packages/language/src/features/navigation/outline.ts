import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { printDomain } from '#core/values/print';
import { contains, type Span } from '../../text/span';
import type { Statement } from '../../model/specification';
import type { OpenDocument } from '../../server/document';
import { classSummary } from '../hover/describe';
import type { OutlineSection } from '../../model/frontend';
import { statementAt } from '../../model/locate';

const LONGEST_LABEL = 60;

const KIND_OF_ROLE = {
  property: SymbolKind.Property,
  assumption: SymbolKind.Interface,
  definition: SymbolKind.Function,
  expect: SymbolKind.Event,
  allow: SymbolKind.Event,
  constant: SymbolKind.Constant,
  declaration: SymbolKind.Variable,
} as const;

/** The start of some text, on one line. */
function excerpt(text: string, { start, end }: Span): string {
  const cut = Math.min(end, start + 8 * LONGEST_LABEL);
  const characters = [...text.slice(start, cut).replace(/\s+/g, ' ').trim()];
  const whole = cut === end && characters.length <= LONGEST_LABEL;
  return whole ? characters.join('') : `${characters.slice(0, LONGEST_LABEL - 1).join('')}…`;
}

/** `Π₂ recurrence`, after the role if it is not a property. */
export function describeStatement({ role, term, parameters, isQuantity, error }: Statement): string {
  if (isQuantity && !error) return 'quantity';
  // Its class depends on the arguments.
  if (parameters && term) return role;
  const summary = term ? classSummary(term.formula) : 'has an error';
  return role === 'property' ? summary : `${role}, ${summary}`;
}

function variablesIn(document: OpenDocument, statement: Statement): DocumentSymbol[] {
  return [...document.specification.variables.values()]
    .filter(({ declaration }) => contains(statement, declaration))
    .map(({ name, domain, declaration }) => ({
      name,
      detail: printDomain(domain),
      kind: domain.kind === 'enumeration' ? SymbolKind.Enum : SymbolKind.Variable,
      range: document.rangeOf(declaration),
      selectionRange: document.rangeOf(declaration),
    }));
}

function sectionIn(document: OpenDocument, section: OutlineSection): DocumentSymbol {
  const { text, specification } = document;
  const placed = (whole: Span, label: Span): Pick<DocumentSymbol, 'name' | 'range' | 'selectionRange'> => ({
    name: excerpt(text, label) || '…',
    range: document.rangeOf(whole),
    selectionRange: document.rangeOf(label),
  });
  const children = section.entries.map((entry) => {
    const { label, declares } = entry;
    if (declares) return { ...placed(entry, label), detail: declares.detail, kind: SymbolKind[declares.kind] };
    const term = statementAt(specification, label.start)?.term;
    return {
      ...placed(entry, label),
      detail: term ? classSummary(term.formula) : 'has an error',
      kind: SymbolKind.Property,
    };
  });
  return { ...placed(section, section.keyword), kind: SymbolKind.Namespace, children };
}

/** Each statement with its class. One without a name goes by its formula, and a declaration shows its atoms. */
export function outline(document: OpenDocument): DocumentSymbol[] {
  const { text, specification } = document;
  const sections = specification.frontend.sections?.();
  if (sections) return sections.map((section) => sectionIn(document, section));
  return specification.statements.map((statement) => {
    const { role, name, parameters, body, tokens } = statement;
    const label = role === 'declaration' ? tokens[0] : (name ?? (body.start < body.end ? body : statement));
    return {
      name: excerpt(text, label) + (parameters ? `(${parameters.map((each) => each.text).join(', ')})` : ''),
      detail: role === 'declaration' || role === 'constant' ? excerpt(text, body) : describeStatement(statement),
      kind: KIND_OF_ROLE[role],
      range: document.rangeOf(statement),
      selectionRange: document.rangeOf(label),
      ...(role === 'declaration' && { children: variablesIn(document, statement) }),
    };
  });
}

/** For a client that knows only the older form of an outline, which has no details. */
export function flatOutline(document: OpenDocument, symbols: readonly DocumentSymbol[]): SymbolInformation[] {
  const flat = ({ name, kind, range }: DocumentSymbol, containerName: string | undefined): SymbolInformation => ({
    name,
    kind,
    location: { uri: document.uri, range },
    containerName,
  });
  return symbols.flatMap((symbol) =>
    symbol.kind === SymbolKind.Namespace
      ? (symbol.children ?? []).map((child) => flat(child, symbol.name))
      : flat(symbol, symbol.detail),
  );
}
