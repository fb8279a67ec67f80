import { ResponseError } from 'vscode-languageserver';
import type { Written, WrittenOperator } from '#core/formula/formula';
import { packInto, type PackedNode } from '#core/formula/pack';
import { joinSignatures } from '#core/values/theory';
import { scopesIn, vocabularyOf } from '../../analysis/traces/vocabulary';
import { KEYWORD_ROLES, KEYWORDS } from '../../frontends/ltl/keywords';
import type { Outline, OutlineEntry, OutlinePart } from '../../protocol/timeline';
import type { Specification, Statement, Term } from '../../model/specification';
import type { OpenDocument } from '../../server/document';
import { labelOf } from '../../server/subject';
import type { Scenario } from '../../text/scenario';
import { readTypedFormula } from '../meaning/typed-formula';
import { busesOf } from '../../analysis/scales';

/** More than the widest row shows. */
const LONGEST_TEXT = 200;

/** What a term unfolds into. The body of a definition with parameters is no formula until it is called. */
function operandsOf({ kind, definition, operands }: Term): readonly Term[] | undefined {
  if (kind === 'name') return definition?.term && [definition.term];
  return kind === 'prefix' || kind === 'infix' ? operands : kind === 'call' ? undefined : [];
}

function oneLine(text: string, { start, end }: Term): string {
  const line = text.slice(start, Math.min(end, start + LONGEST_TEXT)).replace(/\s+/g, ' ');
  return end - start > LONGEST_TEXT ? `${line}…` : line;
}

/** A section may add an operator that is written nowhere, and neither are the brackets that it needs. */
function textOf(text: string, term: Term): string {
  const isUnwritten = term.kind === 'prefix' && term.tokens[0].text === '';
  return isUnwritten ? `${term.op}(${textOf(text, term.operands[0])})` : oneLine(text, term);
}

/** A key for each statement that has a formula or an error. It stays while the formula is edited. */
export function keysOf({ statements }: Specification): Map<Statement, string> {
  const taken = new Map<string, number>();
  const listed = statements.filter(({ term, error, parameters }) => (term ?? error) && !parameters);
  return new Map(
    listed.map((statement) => {
      const stem = statement.name?.text ?? `(${statement.role})`;
      taken.set(stem, (taken.get(stem) ?? 0) + 1);
      return [statement, `${stem} ${taken.get(stem)}`];
    }),
  );
}

/** The formulas and terms of a specification as lists, each once however often it is used. */
export function outlineOf(document: OpenDocument, further: Scenario['formulas'] = []): Outline {
  const { specification } = document;
  const formulas: PackedNode<WrittenOperator>[] = [];
  const packed = new Map<Written, number>();
  const parts: OutlinePart[] = [];
  const sources = [specification];

  /** Numbers the terms that `roots` lead to. Those of another text than the document's have no place to go to. */
  function addParts(source: Specification, roots: readonly Term[]): number[] {
    const terms = new Set(roots);
    for (const term of terms) for (const operand of operandsOf(term) ?? []) terms.add(operand);
    const numbers = new Map([...terms].map((term, index) => [term, parts.length + index]));
    const numberOf = (term: Term): number => numbers.get(term) as number;
    for (const term of terms) {
      parts.push({
        text: textOf(source.text, term),
        range: source === specification ? document.rangeOf(term) : undefined,
        formula: packInto(formulas, term.formula, packed),
        operands: operandsOf(term)?.map(numberOf),
      });
    }
    return roots.map(numberOf);
  }

  function readFurther(text: string): OutlineEntry['part'] {
    try {
      const typed = readTypedFormula(document, text, specification.properties[0]);
      sources.push(typed.specification);
      return addParts(typed.specification, [typed.term])[0];
    } catch (error) {
      if (error instanceof ResponseError) return { error: error.message };
      throw error;
    }
  }

  const listed = [...keysOf(specification)];
  const readable = listed.flatMap(([{ term }]) => term ?? []);
  const roots = new Map(addParts(specification, readable).map((part, index) => [readable[index], part]));
  const scopesOf = scopesIn(specification);
  const entryOf = ([statement, key]: [Statement, string]): OutlineEntry => {
    const { role, start, term, error } = statement;
    return {
      key,
      label: labelOf(document, statement),
      role,
      keyword: KEYWORD_ROLES.flatMap((each) => (each === role ? KEYWORDS[each] : [])).at(0),
      start,
      range: document.rangeOf(statement),
      part: term ? (roots.get(term) as number) : { error: error?.message ?? '' },
      scopes: scopesOf(statement),
    };
  };
  const entries = [
    ...listed.map(entryOf),
    ...further.map(({ label, text }, index): OutlineEntry => ({
      key: `(formula) ${index}`,
      label,
      role: 'formula',
      part: readFurther(text),
    })),
  ];

  const signals = [...specification.atoms.values()];
  const declaredAs = (kind: string): string[] =>
    signals.filter(({ declared }) => declared === kind).map(({ name }) => name);
  const vocabularies = sources.map(vocabularyOf);
  return {
    formulas,
    parts,
    entries,
    atoms: [...new Set(sources.flatMap(({ atoms }) => [...atoms.keys()]))],
    inputs: declaredAs('inputs'),
    outputs: declaredAs('outputs'),
    vocabulary: { ...vocabularies[0], ...joinSignatures(vocabularies) },
    buses: busesOf(specification),
    takesExpectations: !specification.frontend.refusals.expectation,
  };
}
