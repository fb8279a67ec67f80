import type { Written } from '#core/formula/formula';
import { TLSF, isOneWord } from './dialect';
import { lex } from './lexer';
import { diagnostic, type Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import { listOf, shown } from '../../text/wording';
import type { ReadOptions } from '../../model/options';
import type { Specification, Statement, Token } from '../../model/specification';
import { hoverAt } from './hover';
import { outlineOf, symbolAt, enumeratedBuses, type TlsfFile } from './symbols';
import { moveStatements, objectionToEdit, objectionToName, REFUSALS } from './edits';
import { Expansion } from './expansion';
import { readInfo } from './info';
import { resolveNames } from './names';
import { readOutline } from './sections';
import { wholeFormula, isDispensable } from './semantics';
import type { FormulaSection, Section } from './syntax';
import type { Reader, ReadAny, Frontend } from '../../model/frontend';
import { beyondHeap } from '../footprint';
import { offersAt } from './completion';

/** Whether the text starts with `INFO {`, after any comments. No `.ltl` text does. */
function startsWithInfo(text: string): boolean {
  const gap = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  const afterGaps = (offset: number): number => {
    let end = (gap.lastIndex = offset);
    while (gap.test(text)) end = gap.lastIndex;
    return end;
  };
  const start = afterGaps(0);
  return text.startsWith('INFO', start) && text[afterGaps(start + 'INFO'.length)] === '{';
}

const isTlsf = (text: string, fileName = ''): boolean => /\.tlsf$/i.test(fileName) || startsWithInfo(text);

function unknownParameters(overridden: Iterable<string>, sections: readonly Section[], fallback: Span): Diagnostic[] {
  const lists = sections.filter(({ name }) => name === 'PARAMETERS');
  const known = lists
    .flatMap(({ items }) => items)
    .flatMap((item) => (item.kind === 'broken' ? item.names : item.kind === 'parameter' ? [item.name] : []))
    .map(({ text }) => text);
  const choices = known.length > 0 ? `only ${listOf(known.map((name) => shown(name)))}` : 'nor any other';
  return [...overridden]
    .filter((name) => !known.includes(name))
    .map((name) =>
      diagnostic(
        'error',
        'undeclared',
        lists.at(0)?.keyword ?? fallback,
        `This file has no parameter ${shown(name)}, ${choices}.`,
      ),
    );
}

export const readTlsf: Reader = (text, options, readAny) =>
  isTlsf(text, options.fileName)
    ? (beyondHeap(text, text, options.heapBytes) ?? read(text, options, readAny))
    : undefined;

/** It never throws: what cannot be read becomes a problem, and costs one statement. */
function read(text: string, options: ReadOptions, readAny: ReadAny): Specification {
  const { lexemes, comments } = lex(text);
  const outline = readOutline(lexemes);
  const first = lexemes.at(0) ?? { start: 0, end: 0 };
  const { finite, problems: infoProblems, ...info } = readInfo(outline.fields, first);
  const sections = finite ? [] : outline.sections;
  const overrides = new Map(Object.entries(options.parameters ?? {}));
  const names = resolveNames(sections);
  const expansion = new Expansion(text, lexemes, names, overrides);
  expansion.expand(sections);

  const { table, sectionOf } = expansion;
  const properties = [...sectionOf.keys()];
  const problems = [
    ...(outline.error && !finite ? [outline.error] : infoProblems),
    ...unknownParameters(overrides.keys(), outline.sections, first),
    ...new Set(expansion.errors.values()),
    ...expansion.evaluator.overlaps.values(),
  ];

  function formulaOf(statements: readonly Statement[]): Written {
    const formulasOf = (section: FormulaSection): Written[] =>
      statements.flatMap((statement) => (sectionOf.get(statement) === section && statement.term?.formula) || []);
    return wholeFormula(formulasOf, info.strict, table);
  }

  const file: TlsfFile = {
    ...info,
    get specification() {
      return specification;
    },
    sections,
    sectionOf,
    declarations: names.declarations,
    values: expansion.values,
    instances: expansion.evaluator.instances,
    parametric: expansion.terms.parametric,
  };
  const frontend: Frontend = {
    read: (edited) => readAny(edited, { ...options, heapBytes: undefined, fileName: '.tlsf' }),
    formulaOf,
    isDispensable: (statement) => isDispensable(file, statement),
    symbolAt: (offset) => symbolAt(file, offset),
    offersAt: (offset) => offersAt(file, lexemes, offset),
    sections: () => outlineOf(file),
    hoverAt: (offset, wording) => hoverAt(file, offset, wording),
    buses: () => enumeratedBuses(file),
    boundSeparator: ':',
    isOneWord,
    refusals: REFUSALS,
    objectionToRename: (_, newName) => objectionToName(file, newName),
    objectionToEdit: (terms, edit) => objectionToEdit(file, terms, edit),
    move: (moves) => moveStatements(file, moves),
  };

  let tokens: Token[] | undefined;
  const specification: Specification = {
    text,
    frontend,
    dialect: TLSF,
    dialectFrom: 'detection',
    table,
    statements: properties,
    properties,
    expectations: [],
    isModel: false,
    separate: false,
    variables: new Map(),
    constants: new Map(),
    identifiers: new Map(),
    definitions: new Map(),
    atoms: expansion.atoms,
    get tokens() {
      return (tokens ??= properties.flatMap((statement) => statement.tokens));
    },
    comments,
    problems: problems.sort((left, right) => left.start - right.start),
    formula: problems.some(({ severity }) => severity === 'error') ? undefined : formulaOf(properties),
    rules: info,
  };
  return specification;
}
