// What the names of a TLSF file are, in the editor's terms.
import { CompletionItemKind, SymbolKind, type CompletionItem } from 'vscode-languageserver';
import type { Declaration } from '../../frontends/tlsf/names';
import type { Tlsf } from '../../model/specification';
import { contains } from '../../text/span';

export interface Description {
  /** Plain text, such as `input bus of 2 signals`. */
  readonly detail: string;
  readonly symbol: SymbolKind;
  readonly completion: CompletionItemKind;
}

const as = (detail: string, kind: keyof typeof SymbolKind & keyof typeof CompletionItemKind): Description => ({
  detail,
  symbol: SymbolKind[kind],
  completion: CompletionItemKind[kind],
});

export function describeName({ values, sections }: Tlsf, { name, item, isLocal, member }: Declaration): Description {
  if (isLocal)
    return as(item.kind === 'definition' && item.parameters.includes(name) ? 'argument' : 'variable', 'Variable');
  if (member) return as(`value ${member.patterns.map(({ text }) => text).join(', ')}`, 'EnumMember');
  const value = values.get(name);
  switch (item.kind) {
    case 'parameter':
      return as(value?.kind === 'number' ? `parameter, ${value.number}` : 'parameter', 'Constant');
    case 'definition':
      return as(
        item.parameters.length > 0 ? `function of ${item.parameters.map(({ text }) => text).join(', ')}` : 'definition',
        'Function',
      );
    case 'enumeration':
      return as('enumeration', 'Enum');
    case 'signal': {
      const side = sections.find((section) => contains(section, item))?.name === 'INPUTS' ? 'input' : 'output';
      const width = value?.kind === 'bus' ? value.signals.length : undefined;
      return as(width === undefined ? side : `${side} bus of ${width} signal${width === 1 ? '' : 's'}`, 'Variable');
    }
    case 'formula':
    case 'broken':
      return as('has an error', 'Variable');
  }
}

/** The names of the file, and the local ones of the item at the cursor. */
export function completionsAt(tlsf: Tlsf, offset: number): CompletionItem[] {
  const visible = [...tlsf.declarations]
    .filter(
      ([word, { name, item, isLocal }]) => word === name && (!isLocal || (item.start <= offset && offset <= item.end)),
    )
    .filter(([word]) => word.end !== offset);
  const byName = new Map(visible.map(([{ text }, declaration]) => [text, describeName(tlsf, declaration)]));
  return [...byName].map(([label, { detail, completion }]) => ({ label, detail, kind: completion }));
}
