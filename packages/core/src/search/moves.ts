// Ways from one formula to others that agree with the target on the pool. None of them is proved yet.
import { isJunction, type Formula } from '../formula/formula';
import { twin } from '../normal/traits';
import { plug, sitesOf, type Site } from './context';
import { fill, fillWrapped, type Request } from './fillers';
import { Hole } from './hole';
import { merges } from './merges';
import type { Search } from './search';

/** What a search minimises: the size, plus a penalty for leaving a class. */
export type Cost = (formula: Formula) => number;

const FILLERS_PER_SIZE = 3;
const RS = 0;
const SLACK = 0;
const TW = 0;

/** What is left of a subformula when a part of it is struck out or weakened or strengthened. */
const remnantsOf = (content: Formula): Formula[] => [
  content.table.true,
  content.table.false,
  ...content.args,
  twin(content),
];

/** The size up to which a replacement at a site can leave the cost no higher than `limit`. */
function roomAt(formula: Formula, site: Site, cost: Cost, limit: number): number {
  const rest = formula.size - site.content.size;
  if (cost(formula) === formula.size) return limit - rest;
  const placeholder = formula.table.literal('');
  return limit - cost(plug(site.context, placeholder)) + placeholder.size;
}

/** Replacements that need no enumeration. */
export function quickMoves(search: Search, { context, content }: Site): Formula[] {
  const guesses = remnantsOf(content).filter((remnant) => remnant !== content);
  if (isJunction(content) && content.args.length === 2) guesses.push(...merges(content.args[0], content.args[1]));
  const hole = new Hole(search, context);
  return guesses.filter((guess) => hole.fits(search.pool.rowOf(guess))).map((guess) => plug(context, guess));
}

/** Replacements that lower the cost, the cheapest last. */
export function improvingMoves(search: Search, formula: Formula, site: Site, cost: Cost): Formula[] {
  const results: Formula[] = [];
  let room = roomAt(formula, site, cost, cost(formula) - 1);
  if (room < 1) return results;
  const found = (result: Formula, size: number): number => {
    if (cost(result) >= cost(results.at(-1) ?? formula)) return room;
    results.push(result);
    return (room = size - 1);
  };
  fill(search, site.context, { pieces: search.piecesFor(formula), room, found });
  return results;
}

/** Takes a result, and says whether it was new and of use. */
export type Offer = (formula: Formula) => boolean;

/** Asks for a few fillers of each size, so that a site where anything goes does not flood the search. */
function sampling(pieces: Request['pieces'], room: number, offer: Offer): Request {
  let taken = 0;
  const found = (result: Formula, size: number): number => {
    if (!offer(result)) return room;
    taken = size < room ? 1 : taken + 1;
    room = size;
    if (taken >= FILLERS_PER_SIZE) [room, taken] = [size - 1, 0];
    return room;
  };
  return { pieces, room, found };
}

/** Replaces one subformula, at no higher cost. */
export function offerReplacements(search: Search, formula: Formula, cost: Cost, offer: Offer): void {
  const pieces = search.piecesFor(formula);
  for (const site of sitesOf(formula)) {
    for (const result of quickMoves(search, site)) offer(result);
    fillWrapped(search, site.context, sampling(pieces, roomAt(formula, site, cost, cost(formula) + SLACK), offer));
  }
}

/** Strikes out one part, which changes the meaning, and spends what that saves on a repair elsewhere. */
export function offerRepairs(search: Search, formula: Formula, cost: Cost, offer: Offer): void {
  const pieces = search.piecesFor(formula);
  const damaged = sitesOf(formula).flatMap(({ context, content }) =>
    remnantsOf(content).map((remnant) => plug(context, remnant)),
  );
  for (const broken of new Set(damaged)) {
    if (broken === formula || cost(broken) > cost(formula) - 1 + TW) continue;
    for (const site of sitesOf(broken, ({ context }) => new Hole(search, context).isOpen())) {
      if (site.context)
        fill(search, site.context, sampling(pieces, roomAt(broken, site, cost, cost(formula) + RS), offer));
    }
  }
}
