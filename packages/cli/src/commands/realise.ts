import { Option } from 'commander';
import { printFormula } from '#core/formula/print';
import { isPrintable } from '#core/formula/printable';
import type { Conflict } from '#language/analysis/realisability/conflicts';
import { playScenario, reasonOf, storyOf } from '#language/analysis/realisability/findings';
import { Realiser, type Run } from '#language/analysis/realisability/realiser';
import { explain, explanationData, valueIn } from '#language/analysis/realisability/report';
import { declaredSignals } from '#language/analysis/realisability/signals';
import { timingTable, withBuses } from '#language/analysis/timing-table';
import type { AutomatonFormat } from '#language/jobs/automaton-text';
import { whyNoAnswer } from '#language/jobs/outcome';
import type { Row } from '#language/jobs/realise';
import type { Diagnostic } from '#language/text/diagnostic';
import { excerptOf } from '#language/text/wording';
import type { Command } from '../frame/command';
import { readDocuments, type Document } from '../frame/documents';
import { addPicture } from '../frame/pictures';
import { markFailed, print, printJson, report, reportAt, type Session } from '../frame/session';
import { writeError } from '../frame/terminal';

interface Options {
  readonly verdict?: boolean;
  readonly all?: boolean;
  readonly controller?: boolean;
  readonly moore?: boolean;
  readonly format?: AutomatonFormat;
}

export const realise: Command<Options> = {
  name: 'realise',
  aliases: ['realize'],
  summary: 'decide whether a controller can meet a specification',
  description:
    'Decide for each file whether some controller that sets the outputs meets the properties, for all inputs that meet the assumptions. If none does, print a minimal set of properties that cannot be met together, and how the environment wins. The exit status is 1 unless every file is realisable.',
  options: [
    new Option('--verdict', 'look for no minimal set, and do not check the assumptions'),
    new Option('--all', 'look for every minimal set').conflicts('verdict'),
    new Option('--controller', 'print a controller as a Mealy machine, and all else on standard error'),
    new Option('--moore', 'the controller does not see the current input'),
    new Option('--format <format>', "print the controller, or else the environment's strategy, in this format").choices(
      ['hoa', 'dot', 'svg'],
    ),
  ],
  usesWorker: () => true,
  examples: [
    ['ltl realise arbiter.ltl', 'Can it be built, and if not, why not?'],
    ['ltl realise --controller arbiter.ltl > arbiter.hoa', 'A controller'],
    ['ltl realise --format svg arbiter.ltl > arbiter.svg', "A picture of the winner's strategy"],
    ['ltl realise --verdict --json *.tlsf', 'For a script'],
  ],
  async run(session, options) {
    for await (const document of readDocuments(session)) await realiseDocument(session, document, options);
  },
};

async function realiseDocument(session: Session, document: Document, options: Options): Promise<void> {
  const { specification, fileLabel, lines } = document;
  const { formula } = specification;
  let ms = 0;
  const run: Run = async (kind, input, limits) => {
    const outcome = await session.runner.run(kind, input, { limits });
    ms += outcome.ms;
    return outcome;
  };
  function printFields(fields: object): void {
    const text = formula && isPrintable(formula) ? printFormula(formula) : undefined;
    printJson({
      file: fileLabel,
      formula: text,
      ...declaredSignals(specification),
      ...fields,
      ms: Math.round(ms * 1000) / 1000,
    });
  }
  function refuse(error: string): void {
    // What could not be read has been reported where it stands.
    if (formula) report(document.name, 'error', error);
    markFailed();
    if (session.json) printFields({ error });
  }

  const realiser = Realiser.of(specification, run, session.limits, options.moore);
  if (typeof realiser === 'string') return refuse(realiser);
  const outcome = await realiser.isRealisable();
  if (outcome.status !== 'done') return refuse(whyNoAnswer(outcome, 'cli'));

  const realisable = outcome.value;
  const { verdict = false, all = false, format = 'hoa' } = options;
  const wantsMachine = Boolean(options.controller || options.format);
  const explanation = await explain(specification, realiser, realisable, {
    verdict,
    all,
    everyPlay: !session.json,
    controller: wantsMachine,
    format,
    audience: 'cli',
  });
  const { controller, conflicts, note, findings } = explanation;
  const counterStrategy = valueIn(conflicts.at(0)?.counterStrategy);
  if (!realisable || (wantsMachine && !controller)) markFailed();

  if (session.json) {
    const asData = ({ start, code, message }: Diagnostic): object => ({
      line: lines.positionAt(start).line + 1,
      code,
      message,
    });
    printFields({
      realisable,
      ...explanationData(specification, explanation, all),
      ...(controller && { states: controller.states, [format]: controller.text }),
      counterStrategy: counterStrategy?.text,
      findings: findings.length > 0 ? findings.map(asData) : undefined,
    });
  } else {
    const parts = [
      realisable ? 'realisable' : 'not realisable',
      ...conflicts.flatMap((each) => describe(document, realiser, each)),
    ];
    const text = `${fileLabel ? `${fileLabel}: ` : ''}${parts.join('\n\n')}\n`;
    (wantsMachine ? writeError : print)(text);
    const machine = options.controller ? controller : options.format && (controller ?? counterStrategy);
    if (machine) (format === 'svg' ? addPicture : print)(machine.text);
    if (note) report(document.name, 'warning', note);
  }
  for (const finding of findings) {
    if (finding.code === 'not-checked') report(document.name, 'warning', finding.message);
    else reportAt(document, finding, finding.severity, finding.message);
  }
}

/** Paragraphs. */
function describe({ specification, lines }: Document, realiser: Realiser, conflict: Conflict): string[] {
  const { core } = conflict;
  const [counterStrategy, play, reason] = [
    valueIn(conflict.counterStrategy),
    valueIn(conflict.play),
    reasonOf(conflict),
  ];
  const members = core.properties.map(
    (each) => `  ${lines.positionAt(each.start).line + 1}: ${excerptOf(specification.text, each)}`,
  );
  const which = members.length > 1 ? 'these properties together' : 'this property';
  const parts = [`No controller meets ${which} for every input:\n${members.join('\n')}`, ...(reason ? [reason] : [])];
  if (counterStrategy?.rows) {
    parts.push(
      `The environment wins with this strategy (the outputs that it reads / the inputs that it sets):\n${rowsText(counterStrategy.rows)}`,
    );
  } else if (counterStrategy) {
    parts.push(`The environment wins with a strategy of ${counterStrategy.states} states, which --format prints.`);
  }
  if (play) {
    const { trace, deadEnd } = playScenario(specification, realiser, conflict, play);
    parts.push(storyOf(specification, core, play).join('\n  '), timingTable(withBuses(trace, realiser.buses), deadEnd));
  }
  return parts;
}

const rowsText = (rows: readonly Row[]): string =>
  rows.map(({ from, label, to }) => `  state ${from} → ${to}: ${label}`).join('\n');
