import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { statementAt } from '../../model/locate';
import type { Item } from '../../frontends/tlsf/syntax';
import type { Tlsf } from '../../model/specification';
import type { OpenDocument } from '../../server/document';
import { classSummary } from '../hover/describe';
import { excerpt } from '../navigation/outline';
import { describeName } from './names';

function symbolOf(document: OpenDocument, tlsf: Tlsf, item: Item): DocumentSymbol {
  const range = document.rangeOf(item);
  const declaration = 'name' in item ? tlsf.declarations.get(item.name) : undefined;
  if (declaration) {
    const { detail, symbol } = describeName(tlsf, declaration);
    return {
      name: declaration.name.text,
      detail,
      kind: symbol,
      range,
      selectionRange: document.rangeOf(declaration.name),
    };
  }
  const term = item.kind === 'formula' ? statementAt(document.specification, item.start)?.term : undefined;
  return {
    name: excerpt(document.text, item.body) || '…',
    detail: term ? classSummary(term.formula) : 'has an error',
    kind: SymbolKind.Property,
    range,
    selectionRange: document.rangeOf(item.body),
  };
}

/** The sections, each with its declarations, or with its statements and their classes. */
export function outline(document: OpenDocument, tlsf: Tlsf): DocumentSymbol[] {
  return tlsf.sections.map((section) => ({
    name: section.keyword.text,
    kind: SymbolKind.Namespace,
    range: document.rangeOf(section),
    selectionRange: document.rangeOf(section.keyword),
    children: section.items.map((item) => symbolOf(document, tlsf, item)),
  }));
}
