// A property's whole deterministic automaton, with clocks, for a monitor that cannot learn it as it goes.
import { TRUE, type BddNode } from '../diagrams/bdd';
import { isPropositional, type PastFormula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { components } from '../graphs/components';
import { Numbering } from '../graphs/numbering';
import { canHold, withAnyBound } from './continuations';
import { emptyMemory, pastSubformulas, resumed, whatIsRemembered } from './memory';
import { Progression, type Clock } from './progression';
import { isSignal } from './signals';

/** A state, or an end. `open` is one if no rows can settle the property any more. */
export type Target = number | 'violated' | 'satisfied' | 'open';

/** Whether a signal holds in this row, or whether a clock runs out in it. */
export type Test = PastFormula | Clock;

export interface Move {
  readonly target: Target;
  /** The target's clocks. One without a `source` starts in this row. */
  readonly clocks: readonly { readonly clock: Clock; readonly source?: Clock }[];
}

export type Decision = Move | { readonly test: Test; readonly ifTrue: Decision; readonly ifFalse: Decision };

export interface Machine {
  /** The first is the start. `rest` is what a state asks of the coming rows, with each clock at its full length. */
  readonly states: readonly { readonly rest: PastFormula; readonly decision: Decision }[];
  /** Whether every verdict comes at the first row that settles it. One that comes is right in any case. */
  readonly isExact: boolean;
}

/** Past these, a table is too large for a header. */
const MOST_STATES = 256;
const MOST_MOVES = 4_096;
const MOST_CLOCKS = 8;

interface Situation {
  readonly node: BddNode;
  readonly memory: readonly BddNode[];
}

const movesOf = (decision: Decision): Move[] =>
  'test' in decision ? [...movesOf(decision.ifTrue), ...movesOf(decision.ifFalse)] : [decision];

function keyOf(decision: Decision): string {
  if (!('test' in decision)) {
    return `${decision.target}${decision.clocks.map(({ clock, source }) => ` ${clock.variable}=${source?.variable}`)}`;
  }
  const { test, ifTrue, ifFalse } = decision;
  return `(${'id' in test ? test.id : `@${test.variable}`} ${keyOf(ifTrue)};${keyOf(ifFalse)})`;
}

/** With other targets, and without the tests that then make no difference. */
function renamed(decision: Decision, rename: (state: number) => Target): Decision {
  if (!('test' in decision)) {
    const target = typeof decision.target === 'number' ? rename(decision.target) : decision.target;
    return { target, clocks: typeof target === 'number' ? decision.clocks : [] };
  }
  const [ifTrue, ifFalse] = [renamed(decision.ifTrue, rename), renamed(decision.ifFalse, rename)];
  return keyOf(ifTrue) === keyOf(ifFalse) ? ifTrue : { test: decision.test, ifTrue, ifFalse };
}

/** Without the states that lead to no verdict, and with one for all that behave alike. */
function reduced(states: Machine['states']): Machine['states'] {
  const targets = states.map(({ decision }) => movesOf(decision).map(({ target }) => target));
  const isLive = states.map(() => false);
  for (const component of components(states.length, (state) =>
    targets[state].filter((each) => typeof each === 'number'),
  )) {
    const lives = component.some((state) => targets[state].some((each) => typeof each !== 'number' || isLive[each]));
    for (const state of component) isLive[state] = lives;
  }
  let classes = states.map(() => 0);
  const classOf = (state: number): Target => (isLive[state] ? classes[state] : 'open');
  for (let count = 0; ;) {
    const keys = new Numbering<string>();
    classes = states.map(({ decision }, state) =>
      state === 0 || isLive[state] ? keys.numberOf(`${classes[state]} ${keyOf(renamed(decision, classOf))}`) : -1,
    );
    if (count === (count = keys.items.length)) break;
  }
  const firsts = states.filter((_, state) => classes[state] >= 0 && classes.indexOf(classes[state]) === state);
  return firsts.map(({ rest, decision }) => ({ rest, decision: renamed(decision, classOf) }));
}

/**
 * The machine of a formula in `timedForm`, unless it is too large. Only continuations that satisfy `possible` count.
 * It reads signals, and knows nothing of their past. With `remembers`, its states hold what unbounded past operators do.
 */
export function machineOf(root: PastFormula, possible: Written, remembers: boolean): Machine | undefined {
  const isInput = (formula: PastFormula): boolean =>
    isSignal(formula) && (!remembers || isPropositional(formula) || formula.bounded !== undefined);
  const progression = new Progression(root, isInput);
  const past = pastSubformulas(root).filter((each) => !isInput(each));
  const withAnyDeadline = progression.reader(({ formula }) => withAnyBound(formula));
  const nameOf = ({ node, memory }: Situation): string => `${node} ${memory}`;
  const situations = new Numbering(nameOf);
  const targets = new Map<string, Target>();
  let isExact = true;
  let moves = 0;

  function targetOf(situation: Situation): Target {
    const known = targets.get(nameOf(situation));
    if (known !== undefined) return known;
    const memory = new Map(past.map((each, place) => [each, progression.toFormula(situation.memory[place])]));
    const rest = resumed(withAnyDeadline(situation.node), memory);
    const canSucceed = canHold(rest, possible);
    const canFail = canSucceed === false || canHold(negate(rest), possible);
    const target = canSucceed === false ? 'violated' : canFail === false ? 'satisfied' : situations.numberOf(situation);
    isExact &&= typeof target !== 'number' || Boolean(canSucceed && canFail);
    targets.set(nameOf(situation), target);
    return target;
  }

  /** Progresses over a row in which the tests that are not among `given` are true, and then tries each of those false. */
  function decide(from: Situation, given: ReadonlyMap<PastFormula | number, boolean>): Decision | undefined {
    const before = progression.clocksOf(from.node);
    const answers = new Map(given);
    const asked: Test[] = [];
    const keyFor = (test: Test): PastFormula | number => ('id' in test ? test : test.variable);
    function ask(test: Test): boolean {
      if (!answers.has(keyFor(test))) answers.set(keyFor(test), asked.push(test) > 0);
      return answers.get(keyFor(test)) as boolean;
    }
    const { now, after } = progression.at({
      holds: (signal) => (negate(signal).id < signal.id ? !ask(negate(signal)) : ask(signal)),
      remembered: (each) => from.memory[past.indexOf(each)],
      isDue: (clock) =>
        !before.some(({ formula, rank }) => formula === clock.formula && rank > clock.rank) && ask(clock),
    });
    const { node, sources } = progression.ranked(after(from.node), before);

    const memory = node <= TRUE ? from.memory : past.map((each) => now(whatIsRemembered(each)));
    if (++moves > MOST_MOVES || sources.length > MOST_CLOCKS || situations.items.length > MOST_STATES) return undefined;

    const clocks = progression.clocksOf(node).map((clock, place) => ({ clock, source: before[sources[place]] }));
    let decision: Decision = { target: targetOf({ node, memory }), clocks };
    for (const test of asked.toReversed()) {
      const ifFalse = decide(from, answers.set(keyFor(test), false));
      if (!ifFalse) return undefined;
      answers.delete(keyFor(test));
      decision = { test, ifTrue: decision, ifFalse };
    }
    return decision;
  }

  const start = emptyMemory(root);
  const memory = past.map((each) => progression.toDiagram(start.get(each) as PastFormula));
  situations.numberOf({ node: progression.toDiagram(root), memory });
  const states: Machine['states'][number][] = [];
  for (const situation of situations.items) {
    const decision = decide(situation, new Map());
    if (!decision) return undefined;
    states.push({ rest: progression.toFormula(situation.node), decision });
  }
  return { states: reduced(states), isExact };
}
