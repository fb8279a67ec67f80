// The way of a text: tokens (`lexer`), Langium's tree, terms (`lowering`), formulas (`resolving`), and what is in doubt.
import { FormulaTable } from '#core/formula/table';
import { DIALECTS } from './dialects';
import type { Diagnostic } from '../../text/diagnostic';
import { contains, textOf, type Span } from '../../text/span';
import { shown } from '../../text/wording';
import { termsOf } from '../../model/locate';
import { warningsOn } from './warnings/warnings';
import type { ReadFile } from './warnings/reading';
import { adviceOnReading } from './advice/advice';
import { chooseDialect, type Choice } from './choose-dialect';
import { beyondHeap } from '../footprint';
import { NOTATIONS } from './lexer/faults';
import { prepare } from './lexer/prepare';
import { scan } from './lexer/scan';
import { recallOrParse } from './lowering/memory';
import { parseStatement } from './lowering/parse';
import { entryOf, type Entry } from './lowering/statements';
import type { ReadOptions } from '../../model/options';
import { otherMeaning } from '../other-languages';
import { collectNames, identifiersIn } from './resolving/names';
import { withQuantities } from './resolving/quantities';
import { Clock } from './resolving/time';
import type { Facts } from './lexer/source';
import { resolve } from './resolving/resolve';
import { Vocabulary } from './resolving/vocabulary';
import type { Specification, Statement, Term, Token } from '../../model/specification';
import { wholeFormula } from '../../model/whole-formula';
import { NO_EXPECTATIONS, type Frontend, type Objection, type ReadAny } from '../../model/frontend';
import type { Dialect } from '../../model/dialect';
import { symbolAt } from './symbols';
import { objectionToRename } from './rename';
import { MODEL_REFUSALS, type Model } from '../models/model';

/** The words of a model are whole names in its properties too, unless its tool has them as operators. */
function factsOf(text: string, { skipped, words, bits }: Model, { toolSpellings }: Dialect): Partial<Facts> {
  const operators = Object.values(toolSpellings).flat();
  return {
    own: new Set(skipped.flatMap((span) => textOf(text, span).match(/\b[FGX]\w+/g) ?? [])),
    modelled: new Set([...words].filter((word) => !operators.includes(word))),
    bits: new Set(bits),
  };
}

/** A notation that we do not read is named once, and the statements that it costs share that error. */
function errorsOf(entries: readonly Entry[]): Diagnostic[] {
  const statements = entries.map(({ statement }) => statement).filter(({ error }) => error);
  for (const message of Object.values(NOTATIONS)) {
    const [first, ...others] = statements.filter(({ error }) => error?.message === message);
    for (const statement of others) statement.error = first.error;
  }
  return [...new Set(statements.flatMap(({ error }) => error ?? []))];
}

/** `flatMap` takes ten times as long. */
function tokensOf(statements: readonly Statement[]): Token[] {
  const tokens: Token[] = [];
  for (const statement of statements) for (const token of statement.tokens) tokens.push(token);
  return tokens;
}

/** A flag can change a macro that stands in a branch of an `#if`, without taking away its use outside that branch. */
function underFlags(terms: readonly Term[], branches: readonly Span[]): Objection {
  const reached = new Set(branches.length > 0 ? terms : []);
  for (const use of reached) {
    for (const { definition, start, end } of termsOf(use)) {
      if (!definition?.term) continue;
      if (branches.some((branch) => contains(branch, definition) && !contains(branch, { start, end }))) {
        return `${shown(definition.name?.text ?? '')} is defined under an \`#if\`, so a flag can give it another text`;
      }
      reached.add(definition.term);
    }
  }
  return undefined;
}

function frontendOf(specification: () => Specification, read: Frontend['read'], { separate }: Dialect): Frontend {
  return {
    read,
    formulaOf: (statements) => wholeFormula(statements, specification().table),
    symbolAt: (offset, kind) => symbolAt(specification(), offset, kind),
    refusals: separate ? { expectation: NO_EXPECTATIONS } : {},
    objectionToRename: (symbol, newName) => objectionToRename(specification(), symbol, newName),
  };
}

/** A text in any dialect of `.ltl`, or the properties in a `model`. It gives an error alone if the text would not fit into memory. */
export function readLtl(
  text: string,
  options: ReadOptions,
  readAny: ReadAny,
  model?: Model,
): Specification | Diagnostic {
  const isModel = model !== undefined;
  const choice: Choice = model
    ? { dialect: DIALECTS[model.dialect], dialectFrom: 'detection', problems: model.problems }
    : chooseDialect(text, options.dialect);
  const { dialect, dialectFrom } = choice;
  const prepared = prepare(text, dialect, model?.skipped);
  const tooLarge = beyondHeap(text, prepared.code, options.heapBytes);
  if (tooLarge) return tooLarge;
  const scanned = scan(prepared.code, dialect, model && factsOf(text, model, dialect), options.memory);
  const memory = new Map<string, object>();
  const parsed = scanned.statements.map((statement) =>
    options.memory
      ? recallOrParse(statement, prepared.code, dialect, options.memory.parsed, memory)
      : parseStatement(statement, prepared.code, dialect),
  );
  const entries = withQuantities(scanned.statements, parsed, prepared.code).map((each, index) =>
    entryOf(scanned.statements[index], each, prepared.units),
  );
  const names = collectNames(entries, isModel);
  const vocabulary = new Vocabulary(names, model);
  const { atoms, variables, constants } = vocabulary;
  const table = new FormulaTable();
  const clock = new Clock(entries, isModel ? undefined : text);
  resolve(entries, names, vocabulary, clock, table, options.keepBounds);

  const statements = entries.map(({ statement }) => statement);
  const properties = statements.filter(({ role }) => role === 'property' || role === 'assumption');
  const definitions = [...names.definitions].map(([name, { entry }]) => [name, entry.statement] as const);
  let tokens: Token[] | undefined;
  let identifiers: Specification['identifiers'] | undefined;
  const errors = errorsOf(entries);
  let advice: Diagnostic[] | undefined;
  const reading: ReadFile = {
    text,
    dialect,
    dialectFrom,
    entries,
    names,
    atoms,
    variables,
    values: vocabulary.values,
    isModel,
    facts: scanned.source.found,
    comments: prepared.comments,
    firstPlaces: vocabulary.firstPlaces,
    hasUnits: prepared.units.length > 0,
  };
  const problems = [
    ...otherMeaning(options.fileName),
    ...choice.problems,
    ...prepared.problems,
    ...vocabulary.problems,
    ...errors,
    ...warningsOn(reading),
  ];
  const again = {
    ...options,
    heapBytes: undefined,
    memory: options.memory && { scanned: scanned.memory, parsed: memory },
  };
  const frontend = frontendOf(
    () => specification,
    (edited, changes) => readAny(edited, { ...again, ...changes }),
    dialect,
  );
  const specification: Specification = {
    text,
    frontend: model
      ? { ...frontend, refusals: MODEL_REFUSALS }
      : { ...frontend, objectionToEdit: (terms) => underFlags(terms, prepared.branches) },
    dialect,
    dialectFrom,
    table,
    memory: again.memory,
    statements,
    properties,
    expectations: statements.filter(({ role }) => role === 'expect' || role === 'allow'),
    isModel,
    separate: isModel || dialect.separate === true,
    variables,
    constants,
    period: clock.period?.toFraction(),
    definitions: new Map(definitions.filter(([, { role, isQuantity }]) => role !== 'constant' && !isQuantity)),
    atoms,
    get identifiers() {
      return (identifiers ??= identifiersIn(entries));
    },
    // The command line seldom needs them.
    get tokens() {
      return (tokens ??= tokensOf(statements));
    },
    get advice() {
      return (advice ??= adviceOnReading(reading, model));
    },
    comments: prepared.comments,
    problems: problems.sort((left, right) => left.start - right.start),
    formula: problems.some(({ severity }) => severity === 'error') ? undefined : wholeFormula(properties, table),
  };
  return specification;
}
