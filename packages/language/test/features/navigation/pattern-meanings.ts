// The patterns and scopes, read as statements about the steps of a lasso. No temporal logic is used.

const steps = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);

/** Each takes `all(name)`, the steps of a stretch at which a placeholder holds, and `asking(name)`, the early ones. */
const PATTERNS = {
  absence: ({ all }) => all('bad').length === 0,
  universality: ({ all, length }) => all('good').length === length,
  existence: ({ all }) => all('goal').length > 0,
  bounded_existence: ({ all }) => all('busy').filter((i, index, busy) => busy[index - 1] !== i - 1).length <= 2,
  precedence: ({ all }) => all('effect').every((j) => all('cause').some((i) => i <= j)),
  response: ({ all, asking }) => asking('request').every((i) => all('reply').some((j) => i <= j)),
  precedence_two_causes: ({ all }) =>
    all('effect').every((k) => all('cause1').some((i) => all('cause2').some((j) => i < j && j <= k))),
  precedence_two_effects: ({ all }) =>
    all('effect1').every((j) => !all('effect2').some((k) => j < k) || all('cause').some((i) => i <= j)),
  response_two_requests: ({ all, asking }) =>
    asking('request1').every((i) => {
      const next = all('request2').find((j) => i < j);
      return next === undefined || all('reply').some((k) => next <= k);
    }),
  response_two_replies: ({ all, asking }) =>
    asking('request').every((i) => all('reply1').some((j) => i <= j && all('reply2').some((k) => j < k))),
  response_constrained: ({ all, asking }) => {
    const undisturbed = (j, k) => j < k && !all('bad').some((step) => j <= step && step < k);
    return asking('request').every((i) =>
      all('reply1').some((j) => i <= j && all('reply2').some((k) => undisturbed(j, k))),
    );
  },
};

/** Each gives its stretches as `[from, to)`. */
const SCOPES = {
  globally: () => [[0, Infinity]],
  before: ({ nextEnd }) => [[0, nextEnd(0)]].filter(([, to]) => to < Infinity),
  after: ({ starts }) => starts.slice(0, 1).map((from) => [from, Infinity]),
  between: (word) => SCOPES.after_until(word).filter(([, to]) => to < Infinity),
  after_until: ({ starts, nextEnd }) => starts.map((from) => [from, nextEnd(from)]).filter(([from, to]) => from < to),
};

/** By the name of a pattern in a scope: whether a lasso, whose atoms are the placeholders, satisfies it. */
export const MEANINGS = new Map(
  Object.entries(PATTERNS).flatMap(([patternName, pattern]) =>
    Object.entries(SCOPES).map(([scopeName, scope]) => [
      `${patternName}_${scopeName}`,
      (lasso) => satisfies(lasso, pattern, scope),
    ]),
  ),
);

function satisfies({ letters, loop }, pattern, scope) {
  // Within this many steps of any step, everything has happened that will ever happen again.
  const lap = letters.length;
  const letterAt = (step) => letters[step < lap ? step : loop + ((step - loop) % (lap - loop))];
  const where = (name, from, to) => steps(from, to).filter((step) => letterAt(step).includes(name));
  const nextEnd = (from) => where('end', from, from + lap)[0] ?? Infinity;

  return scope({ starts: where('start', 0, lap), nextEnd }).every(([from, to]) => {
    const horizon = Math.min(to, from + 4 * lap);
    const known = {};
    return pattern({
      length: horizon - from,
      all: (name) => (known[name] ??= where(name, from, horizon)),
      asking: (name) => where(name, from, Math.min(to, from + lap)),
    });
  });
}
