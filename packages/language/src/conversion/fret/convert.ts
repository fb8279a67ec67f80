// A FRET project as a `.ltl` file. The text is read back, and what would not be read as it is meant becomes a comment.
import { Refusal } from '#core/budget';
import { KEYWORDS, labelAt, LIST_NAMES } from '../../frontends/ltl/keywords';
import { readSpecification } from '../../frontends/read';
import { statementAt } from '../../model/locate';
import { isDoubt } from '../../text/diagnostic';
import { applyEdits } from '../../text/span';
import { listOf, shown } from '../../text/wording';
import { format } from '../../writing/format/format';
import { DEFAULT_LINE_WIDTH } from '../../writing/layout/page';
import { FRET_LTL, parseFret } from './expressions';
import { readFretProject, type FretProject, type FretRequirement } from './project';
import { FretTranslation } from './translate';
import { FretVariables, isOwnWord, type Used } from './variables';

export interface Converted {
  readonly text: string;
  /** What was not carried over, or not exactly. Each is in lower case and without a full stop. */
  readonly warnings: readonly string[];
}

/** Why a statement cannot be written, by its name. */
type Obstacles = ReadonlyMap<string, string>;

const isAssumption = ({ id }: FretRequirement): boolean => /assumption/i.test(id);

/** Words in lines that are no longer than the formatter's. */
function filled(words: readonly string[], first: string, later: string): string {
  const lines = [first];
  for (const word of words) {
    const line = lines[lines.length - 1];
    // Such a word would make a directive of its line.
    const staysOnLine =
      line === first || line.length + word.length < DEFAULT_LINE_WIDTH || /^\W*(ignore|dialect|$)/i.test(word);
    if (staysOnLine) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`${later} ${word}`);
  }
  return lines.join('\n');
}

const asComment = (text: string): string =>
  filled(text.split(' '), /^\W*(ignore|dialect)/i.test(text) ? '# FRET:' : '#', '#');

function typeOf({ type, isTruth }: Used): string {
  if (/^(double|single|real|float)$/.test(type)) return ` ${KEYWORDS.in} ${KEYWORDS.real}`;
  return /int/.test(type) && !isTruth ? ` ${KEYWORDS.in} ${KEYWORDS.int}` : '';
}

function declarationsOf(used: readonly Used[]): string[] {
  const listOfRole = (role: string): string => (role === 'Input' ? 'inputs' : role === 'Output' ? 'outputs' : 'atoms');
  return LIST_NAMES.flatMap((list) => {
    const items = used
      .filter(({ definition, role }) => !definition && listOfRole(role) === list)
      .map((each) => each.ourName + typeOf(each));
    const words = items.sort().map((item, index) => (index < items.length - 1 ? `${item},` : item));
    return words.length > 0 ? filled(words, `${KEYWORDS[list]}:`, ' ') : [];
  });
}

/** The ids where they can be labels, and else the nearest names that are free. */
function labelsOf(requirements: readonly FretRequirement[], variables: FretVariables): string[] {
  const taken = new Set<string>();
  return requirements.map(({ id }) => {
    const stem =
      labelAt(`${id}: a`, 0) === id && id !== '' && !isOwnWord(id.split(/\W/)[0])
        ? id
        : id.replace(/\W+/g, '_').replace(/^(?![a-z])/i, 'R');
    let label = stem;
    for (let number = 2; taken.has(label) || variables.isTaken(label) || isOwnWord(label); number++)
      label = `${stem.replace(/\W/g, '_')}_${number}`;
    taken.add(label);
    return label;
  });
}

function draft(project: FretProject, obstacles: Obstacles): Converted & { readonly labels: readonly string[] } {
  const variables = new FretVariables(project, obstacles);
  const { warnings } = variables;
  const labels = labelsOf(project.requirements, variables);

  function paragraphOf(requirement: FretRequirement, label: string): string {
    const { id, sentence, formula, component, isScoped } = requirement;
    const subject = id === '' ? 'a requirement without an id' : shown(id);
    const leftOut = (why: string): string => {
      warnings.add(`${subject} stays a comment: ${why}`);
      return [`${id}: ${sentence}`, `Not converted: ${why}.`, formula].filter(Boolean).map(asComment).join('\n');
    };
    const obstacle = formula === '' ? 'FRET has not formalised it' : obstacles.get(label);
    if (obstacle) return leftOut(obstacle);
    try {
      const node = parseFret(formula, FRET_LTL);
      const scope = variables.scopeOf(component, subject, isScoped);
      // A dry run first, since a definition that nothing uses would count as a property.
      new FretTranslation({ ...scope, nameOf: (name) => name, warn: () => {} }).formula(node);
      const head = `${isAssumption(requirement) ? `${KEYWORDS.assumption} ` : ''}${label}:`;
      return `${asComment(label === id || id === '' ? sentence : `${id}: ${sentence}`)}\n${head} ${new FretTranslation(scope).formula(node)}`;
    } catch (error) {
      if (error instanceof Refusal) return leftOut(error.message);
      throw error;
    }
  }

  const components = [...new Set(project.requirements.map(({ component }) => component))].sort();
  const paragraphs = components.flatMap((component) => [
    ...(components.length > 1 && component ? [asComment(`--- Component ${component} ---`)] : []),
    ...project.requirements.flatMap((each, index) =>
      each.component === component ? paragraphOf(each, labels[index]) : [],
    ),
  ]);
  if (components.length > 1 && project.requirements.some(isAssumption))
    warnings.add('each assumption now holds for all components; convert one component to keep them apart');

  const used = [...variables.used.values()];
  const values = used.flatMap(({ ourName, value, definition, obstacle }) => {
    if (!obstacle) return definition ?? [];
    warnings.add(`${shown(ourName)} is left free, although it is internal: ${obstacle}`);
    return asComment(`${ourName} is left free: ${obstacle}. ${value && `In Lustre it is ${value}`}`.trim());
  });
  const unknown = used.filter(({ role }) => role === '').map(({ ourName }) => shown(ourName));
  if (unknown.length > 0)
    warnings.add(`the project does not say whether these are inputs or outputs: ${listOf(unknown)}`);

  const heading = asComment(
    `The requirements of ${project.name ? `the project ${project.name}` : 'a project'}, converted from FRET.`,
  );
  const constants = values.filter((value) => value.startsWith(`${KEYWORDS.constant} `)).sort();
  const blocks = [[heading], declarationsOf(used), constants, values.filter((value) => !constants.includes(value))];
  const text = [...blocks.map((lines) => lines.join('\n')), ...paragraphs].filter(Boolean).join('\n\n');
  return { text: `${text}\n`, warnings: [...warnings], labels };
}

/** Throws a `Refusal` if the text is no export of FRET, or has no such component. */
export function convertFret(json: string, component?: string): Converted {
  const project = readFretProject(json, component);
  const obstacles = new Map<string, string>();
  for (;;) {
    const { text, warnings, labels } = draft(project, obstacles);
    const specification = readSpecification(text);
    const faults = specification.problems.filter((each) => each.severity === 'error' || isDoubt(each));
    const known = obstacles.size;
    for (const { start, code, message } of faults) {
      const name = statementAt(specification, start)?.name?.text;
      if (name !== undefined && code !== 'broken-name')
        obstacles.set(name, `it could not be read here. ${message.replace(/\.$/, '')}`);
    }
    // A definition that nothing uses would count as a property.
    for (const { name } of specification.properties) {
      if (name && !labels.includes(name.text)) obstacles.set(name.text, 'only a value that is left out uses it');
    }
    if (obstacles.size > known) continue;
    if (faults.length > 0) throw new Refusal(`the result could not be read: ${faults[0].message}`);
    const formatted = format(specification, DEFAULT_LINE_WIDTH);
    return { text: 'edits' in formatted ? applyEdits(text, formatted.edits) : text, warnings };
  }
}
