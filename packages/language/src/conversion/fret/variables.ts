// The variables that a project's requirements lead to, as declarations, constants and definitions.
import { Refusal } from '#core/budget';
import { KEYWORDS } from '../../frontends/ltl/keywords';
import { SPELLINGS } from '../../frontends/ltl/spellings';
import { shown } from '../../text/wording';
import { LUSTRE, parseFret, type FretNode } from './expressions';
import type { FretProject, FretVariable } from './project';
import { FretTranslation, type FretScope } from './translate';

/** A variable that is in use. */
export interface Used extends FretVariable {
  readonly ourName: string;
  /** The statement that gives it its value. Without one it is declared. */
  readonly definition?: string;
  /** Why its value is left out. */
  readonly obstacle?: string;
  readonly isTruth: boolean;
}

/** FRET's name for the first time point. */
const FIRST_STEP = { name: 'FTP', component: '', role: 'Internal', type: 'boolean', value: 'true -> pre false' };

const OWN_WORDS = new Set(
  [
    ...Object.values(SPELLINGS).flat(),
    ...Object.values(KEYWORDS),
    ...'abs min max prev if then else mod period'.split(' '),
  ].map((word) => (word.length > 1 ? word.toLowerCase() : word)),
);

/** Whether a word would be read as an operator or a keyword. */
export const isOwnWord = (word: string): boolean =>
  OWN_WORDS.has(word) || OWN_WORDS.has(word.toLowerCase()) || /^[FGX]+$/.test(word);

/** Lustre's `pre` has no value at the first step, unless a `->` gives it one. */
function checkGuarded({ kind, text, operands }: FretNode, isGuarded = false): void {
  const isOperator = (name: string): boolean => kind === 'operator' && text === name;
  if (isOperator('pre') && !isGuarded) throw new Refusal('`pre` has no value at the first step');
  operands.forEach((operand, index) =>
    checkGuarded(operand, isOperator('first') && index === 1 ? true : isGuarded && !isOperator('pre')),
  );
}

/** Each component has variables of its own. A name that several use starts with the component's. */
export class FretVariables {
  /** Each after those that its value needs. */
  readonly used = new Map<string, Used>();
  readonly warnings = new Set<string>();
  private readonly underWay = new Set<string>();
  private readonly owners = new Map<string, Set<string>>();
  private readonly ourNames = new Map<string, string>();

  constructor(
    private readonly project: FretProject,
    /** Why some values cannot be read, by the variable's name here. */
    private readonly obstacles: ReadonlyMap<string, string>,
  ) {
    const components = new Set(project.requirements.map(({ component }) => component));
    const texts = [
      ...project.requirements.map(({ component, formula }) => [component, formula]),
      ...project.variables
        .filter(({ component }) => components.has(component))
        .map(({ component, value }) => [component, value]),
    ];
    for (const [component, text] of texts) {
      for (const word of text.match(/\w+/g) ?? [])
        this.owners.set(word, (this.owners.get(word) ?? new Set()).add(component));
    }
  }

  /** Whether a name means something in the project, or in what is written for it. */
  isTaken(name: string): boolean {
    return this.owners.has(name) || [...this.ourNames.values()].includes(name);
  }

  scopeOf(component: string, subject: string, isScoped = false): FretScope {
    return {
      isScoped,
      nameOf: (name, isTruth) => this.use(this.find(component, name), isTruth),
      isBoolean: (name) => this.find(component, name).type === 'boolean' || this.find(component, name).role === 'Mode',
      warn: (message) => this.warnings.add(`${subject}: ${message}`),
    };
  }

  private find(component: string, name: string): FretVariable {
    if (name === FIRST_STEP.name) return FIRST_STEP;
    const found = this.project.variables.find((each) => each.name === name && each.component === component);
    return found ?? { name, component, role: '', type: '', value: '' };
  }

  private ourNameOf({ name, component }: FretVariable, key: string): string {
    const isShared = component !== '' && (this.owners.get(name)?.size ?? 0) > 1;
    let ours = this.ourNames.get(key);
    if (ours) return ours;
    ours = isShared ? `${component.replace(/\W|^(?=\d)/g, '_')}_${name}` : name;
    while (isOwnWord(ours) || (ours !== name && this.isTaken(ours))) ours += '_';
    if (!isShared && ours !== name)
      this.warnings.add(`${shown(name)} is a word of LTL Lens, so the variable is called ${shown(ours)}`);
    this.ourNames.set(key, ours);
    return ours;
  }

  private use(variable: FretVariable, isTruth: boolean): string {
    const key = `${variable.component} ${variable.name}`;
    const ourName = this.ourNameOf(variable, key);
    if (this.underWay.has(key)) throw new Refusal('its value depends on itself');
    if (!this.used.has(key)) {
      this.underWay.add(key);
      const value = this.valueOf(variable, ourName, isTruth);
      this.underWay.delete(key);
      this.used.set(key, { ...variable, ourName, isTruth, ...value });
    }
    return ourName;
  }

  private valueOf(
    { component, role, value }: FretVariable,
    ourName: string,
    isTruth: boolean,
  ): Pick<Used, 'definition' | 'obstacle'> {
    if (role !== 'Internal' && role !== 'Mode') return {};
    const obstacle = value === '' ? 'the project gives it no value' : this.obstacles.get(ourName);
    if (obstacle) return { obstacle };
    try {
      const node = parseFret(value, LUSTRE);
      checkGuarded(node);
      const translation = new FretTranslation(this.scopeOf(component, shown(ourName)));
      if (isTruth || translation.isTruth(node)) return { definition: `${ourName} := ${translation.formula(node)}` };
      const term = translation.term(node);
      return {
        definition: /^-?[\d.]+$/.test(term) ? `${KEYWORDS.constant} ${ourName} = ${term}` : `${ourName} := ${term}`,
      };
    } catch (error) {
      if (error instanceof Refusal) return { obstacle: error.message };
      throw error;
    }
  }
}
