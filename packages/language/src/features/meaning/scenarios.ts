// Examples and comparisons as the timeline shows them.
import type { Witness } from '#core/values/witness';
import { caveats, relationOf, traceOf, type Signals } from '../../analysis/behaviours';
import type { Differences, Examples } from '../../jobs/meaning';
import type { ScenarioSet } from '../../protocol/timeline';
import type { Scenario } from '../../text/scenario';

/** What the scenarios are about. */
export interface Topic extends Pick<Scenario, 'about' | 'formulas'> {
  readonly signals: Signals;
  /** Sentences that hold for all of them. */
  readonly remarks?: readonly string[];
}

type Shown = Omit<ScenarioSet, 'uri'>;

function scenariosOf(word: Witness | undefined, title: string, topic: Topic, ...own: string[]): Scenario[] {
  if (!word) return [];
  const { signals, remarks = [], about, formulas } = topic;
  const note = [...own, ...remarks, ...caveats(word)].join(' ').replaceAll('\n', ' ');
  return [{ title, trace: traceOf(word, signals), about, formulas, ...(note && { note }) }];
}

export function exampleScenarios(
  { satisfying, violating, breaksAssumption }: Examples,
  label: string,
  topic: Topic,
): Shown {
  const heading =
    satisfying && violating ? `Examples for ${label}` : `${satisfying ? 'Every' : 'No'} behaviour satisfies ${label}`;
  const how = breaksAssumption ? ['It can be satisfied only by violating an assumption.'] : [];
  return {
    heading,
    scenarios: [
      ...scenariosOf(satisfying, 'Satisfies it', topic, ...how),
      ...scenariosOf(violating, 'Violates it', topic),
    ],
  };
}

export function comparisonScenarios(differences: Differences, first: string, second: string, topic: Topic): Shown {
  const heading = {
    equivalent: [`Equivalent: ${first} and ${second} allow the same behaviours.`, ...(topic.remarks ?? [])].join(' '),
    stronger: `Stronger: ${first} implies ${second}, but not the reverse`,
    weaker: `Weaker: ${first} follows from ${second}, but not the reverse`,
    incomparable: `Incomparable: neither of ${first} and ${second} implies the other`,
  }[relationOf(differences)];
  const only = (word: Witness | undefined, one: string): Scenario[] => scenariosOf(word, `Only ${one} holds`, topic);
  return { heading, scenarios: [...only(differences.onlyFirst, first), ...only(differences.onlySecond, second)] };
}
