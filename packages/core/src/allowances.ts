// What each optional effort may spend, in steps of the `Budget`. The times are only a guide.

export const STEPS = {
  // Satisfiability and the checks
  /** A procedure's first turn: 10 ms, in which the walk settles nearly every question alone. Each round doubles it. */
  firstTurn: 25_000,
  /** About 50 ms, which is enough to try nearly every suspect of a minimal core. */
  coreTrial: 100_000,
  /** One stretch of a review, and one question's first try: about the 300 ms at which progress is shown. */
  reviewStretch: 1_000_000,
  /** Under half a second for explaining a verdict, which is known already. Past it, a larger part takes the blame. */
  blame: 1_000_000,
  /** To make an example shorter, and to make it livelier: under 0.1 s each, since the one at hand is right already. */
  polishExample: 200_000,
  /** About what a fresh search costs in a group of 100 properties. */
  mendModel: 10_000,
  /** As much as ten searches in a group of 100 properties, which has some 200 questions to gain from a short model. */
  shortenModel: 100_000,

  // Numbers
  /** A second or two for one question with `next` or `prev`, which may have no end. Past it, it is not decided. */
  acrossSteps: 8_000_000,
  /** A quarter of that for each way to find values where the simplest has failed. */
  searchValues: 2_000_000,
  /** To show the numbers behind a conflict, which is known already. */
  clash: 3_000_000,
  /** About a second for the exact class over the bits of several steps. Past it, those comparisons are atoms. */
  classInBits: 3_000_000,

  // Normal forms
  /** About a millisecond, in which some method finishes on most formulas. It grows until one does. */
  searchMethod: 3000,
  /** Ten times that. Where it takes longer, the identities for responses have not made the formula any easier. */
  separateResponses: 30_000,
  /** A search tries about n² fillers at each of n sites, and a dozen steps each lets it go round a few times. */
  searchPerCubedNode: 12,
  /** Some tens of milliseconds, so that a quick fix feels immediate. Thirty times as much gains under 2% in size. */
  search: 400_000,
  /** A search whose effort is spent may finish the move and the proof at hand. This covers the dearest of each. */
  searchGrace: 250_000,
  /** A candidate whose proof needs more is dropped. With its steps weighted, one proof takes under half of a search. */
  searchProof: 20_000,
  /** Six times the usual effort: the user has asked for the class, and all rounds together still take about a second. */
  lowestRound: 2_500_000,

  // Automata
  /** Each method's first try, about 0.1 s: a method that explodes delays the next one only that long. */
  translationMethod: 300_000,
  /** The dual form is only an alternative, so it gets about 0.1 s and is never what exhausts the budget. */
  dualForm: 200_000,
  /** Another normal form may cost what the first did, and these milliseconds more, so that small ones get a try. */
  otherForm: 50_000,
  /** About a second for all of them, so that they never make a translation give up that was nearly done. */
  allOtherForms: 1_500_000,
  /** Then a coarser grouping is tried. It covers the 2,000 edges of `MAX_AT_ONCE` parts, at 15 steps each, ten times. */
  monitor: 300_000,
  /** Those edges again, at each state of the skeleton. */
  monitorPerState: 30_000,
  /** Another monitor may cost twice what the first did, and these milliseconds more, so that small ones get a try. */
  otherMonitor: 30_000,
  /** To tabulate a monitor with shared cells. Past it, each state keeps its own. */
  cells: 200_000,
  /** A cell costs a step for each state, so this allows about 2,000 cells a state: the edges of the widest monitor. */
  cellsPerState: 2_000,
  /** A second or two, for thousands of states. Minimality rests on this proof, so it gets the largest share. */
  equalResiduals: 5_000_000,
  /** Each try at dropping a state checks the whole system. These milliseconds serve small ones, where a state shows. */
  dropStates: 10_000,
  /** Under a second. Fewer pairs are worth less than fewer states, and the pairs at hand are right already. */
  fewerPairs: 2_000_000,
  /** Some milliseconds, which is ample for the definitions of real files. Past it the label stays plain. */
  abbreviateLabel: 50_000,

  // Monitors
  /** A few milliseconds for one verdict in the timeline's own thread. Past it, the server is asked. */
  quickVerdict: 10_000,
  /** A few dozen for all of them after one edit. */
  allQuickVerdicts: 150_000,
  /** About 0.1 s for a question with its bounds shortened, which may spare the one with them expanded. */
  shortenedBounds: 300_000,
  /** A second or two for one way to tabulate a property. A table that needs more is too large for a header. */
  monitorTable: 4_000_000,

  // Realisability
  /** A game that is not over after about half a second may hide a small conflict among many demands. */
  wholeGame: 2_000_000,
  /** The search for one costs at most half as much again. */
  smallDefeat: 1_000_000,
  /** No candidate takes more than a tenth of that search. */
  defeatCandidate: 100_000,
  /** About a second's work. A machine that needs more is too large to read, however many of its states merge. */
  mergeStates: 4_000_000,
  /** About a third of a second for each of two ways to a smaller machine, which is only a nicety. */
  smallerMachine: 1_500_000,
  /** A better opponent makes a play only a little clearer, and is worth about a tenth of a second. */
  opponent: 400_000,
  /** Well under a second. A log that is slow to check then takes many jobs, and none of them reaches the time limit. */
  logJob: 2_000_000,
} as const;

/** Work that is put off starts afresh, so its allowance must grow fast for the lost work not to count. */
export const afterDeferrals = (steps: number, deferrals: number): number => steps * 8 ** deferrals;
