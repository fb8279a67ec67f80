// A specification as a monitor in C, the same for the editor, the command line and the library.
import { pack } from '#core/formula/pack';
import { atomsOf } from '#core/formula/traverse';
import { headerOf, type MonitoredProperty } from '#core/monitoring/c/header';
import { layoutOf, stepOf, type StepLayout } from '#core/monitoring/c/members';
import { parseNumber, printNumber } from '#core/values/numbers';
import { namesIn } from '#core/values/variables';
import { whyNoAnswer } from '../jobs/outcome';
import type { Specification, Statement } from '../model/specification';
import { diagnostic, type Diagnostic } from '../text/diagnostic';
import { Lines } from '../text/lines';
import { textOf } from '../text/span';
import { shown } from '../text/wording';
import type { Audience } from './checks/findings';
import { equatedIn } from './traces/kinds';
import { Reaches } from './traces/reach';
import type { Run } from './traces/verdicts';
import { signaturesOf, vocabularyOf } from './traces/vocabulary';

export interface WrittenMonitor {
  /** Undefined if one of the findings is an error: a header that lacked a property would renumber the others. */
  readonly text: string | undefined;
  readonly findings: readonly Diagnostic[];
}

const LATE =
  'Its monitor is never wrong, but may give a verdict later than a trace does: an exact one needs too large a table.';

/** What a log's columns would settle, and a header has to take for granted. */
function guessesAbout({ atoms, properties }: Specification, { members, comparisons }: StepLayout): Diagnostic[] {
  const warn = (atom: string, message: string): Diagnostic =>
    diagnostic('warning', 'ambiguous', atoms.get(atom)?.uses[0] ?? properties[0].body, message);
  const given = [...members].flatMap(([name, { identifier }]) =>
    atoms.get(name)?.comparison
      ? warn(name, `A monitor cannot work out ${shown(name)}. Give its truth in the member ${shown(identifier)}.`)
      : [],
  );
  const doubted = new Map<string, Diagnostic>();
  for (const [atom, comparison] of comparisons) {
    for (const sides of equatedIn(comparison)) {
      const [left, right] = sides.map(namesIn);
      const [name] = right;
      const isUndeclared = (each: string): boolean => members.has(each) && !members.get(each)?.domain;
      if (
        sides[1].kind !== 'name' ||
        left.length !== 1 ||
        left[0] === name ||
        ![...left, name].every(isUndeclared) ||
        doubted.has(name)
      )
        continue;
      doubted.set(
        name,
        warn(
          atom,
          `${shown(name)} is taken for a variable. If it is a value, declare the values of ${shown(left[0])}.`,
        ),
      );
    }
  }
  return [...given, ...doubted.values()];
}

/** The specification must have a property, and no error. */
export async function writeMonitor(
  specification: Specification,
  name: string,
  run: Run,
  audience: Audience,
): Promise<WrittenMonitor> {
  const { text, properties, period } = specification;
  const vocabulary = vocabularyOf(specification);
  const [signatureOf, reaches, lines] = [signaturesOf(vocabulary), Reaches.of(vocabulary), new Lines(text)];
  const formulas = properties.flatMap(({ term }) => term?.formula ?? []);
  const declared = [...specification.atoms.values()].flatMap((atom) => (atom.declared ? atom.name : []));
  const layout = layoutOf([...new Set(formulas.flatMap(atomsOf))], declared, vocabulary, vocabulary.numbers);
  const findings = guessesAbout(specification, layout);

  async function compile(statement: Statement, index: number): Promise<MonitoredProperty[]> {
    const atoms = atomsOf(formulas[index]);
    const outcome = await run('compileMonitor', {
      formula: pack(reaches.delayed(formulas[index])),
      signature: signatureOf(atoms),
      layout: stepOf(layout, atoms),
      ahead: new Map(atoms.map((atom) => [atom, reaches.ofAtoms(atom).ahead])),
    });
    if (outcome.status !== 'done') {
      findings.push(diagnostic('error', 'limit', statement.body, `No monitor: ${whyNoAnswer(outcome, audience)}.`));
      return [];
    }
    if (!outcome.value.isExact) findings.push(diagnostic('warning', 'limit', statement.body, LATE));
    const label = [
      `line ${lines.positionAt(statement.start).line + 1}`,
      ...(statement.name ? [statement.name.text] : []),
    ];
    return [{ label: label.join(', '), text: textOf(text, statement), code: outcome.value }];
  }

  const compiled = (await Promise.all(properties.map(compile))).flat();
  const seconds = period && parseNumber(period);
  return {
    text:
      compiled.length === properties.length
        ? headerOf(name, layout, compiled, seconds ? `${printNumber(seconds)} s` : undefined)
        : undefined,
    findings: findings.sort((left, right) => left.start - right.start),
  };
}
