import { comparePreference } from '../incumbent';
import { layeredPath, type LayeredPath } from './layeredPath';
import { freedom, halve, mostPreferred, ordered, type Slots } from './slots';
import { PROOF, type Search } from './state';

/** How many prices the open nodes may hold between them before the search dives to finish some. */
const PRICE_BUDGET = 8e6;
/** Once the cost is proven, how many positions may be priced to settle ties. Work, unlike time, is repeatable. */
const TIE_WORK = 1e7;
const OVERSHOOT = 0.2;
const FEWEST_ROUNDS = 4;
const MOST_ROUNDS = 30;
/** Another round is worth it while the slots shrink to this share of their size. */
const USEFUL_SHRINKAGE = 0.85;

interface Node {
  slots: Slots;
  bound: number;
  breakpoints: Float64Array;
}

/**
 * Closes the gap that the path bound leaves, by splitting the slots and fitting prices to each part.
 * Parts that can only tie with the incumbent come last, and only where the tie rule could prefer them.
 */
export function branchAndBound(search: Search, slots: Slots): void {
  const open: Node[] = [{ slots, bound: search.lowerBound, breakpoints: search.prices.breakpoints.slice() }];
  let provenAt = search.segments.work;
  for (let node = takeNext(search, open); node; node = takeNext(search, open)) {
    if (!isWorthSearching(search, node)) continue;
    const othersBound = open.reduce((least, other) => Math.min(least, other.bound), Infinity);
    raiseBoundByOpenNodes(search, Math.min(othersBound, node.bound));
    if (!search.isProven) provenAt = search.segments.work;
    else if (search.segments.work > provenAt + TIE_WORK) return;
    search.prices.setBreakpoints(node.breakpoints);
    const paths = tighten(search, node, othersBound);
    if (!paths) continue;
    const breakpoints = search.prices.breakpoints.slice();
    const { index, middle } = chooseSplit(search, node, paths);
    for (const part of halve(node.slots, index, middle, search.jobCount)) {
      open.push({ slots: part, bound: node.bound, breakpoints });
    }
  }
  search.finishExactSearch();
}

/** The best schedule is the incumbent, or lies in an open node. So the open nodes alone may well cost more. */
function raiseBoundByOpenNodes(search: Search, leastOfOpen: number): void {
  search.raiseBound(Math.min(search.best.cost, leastOfOpen));
}

function canOnlyTie(search: Search, node: Node): boolean {
  return node.bound >= search.best.cost * (1 - PROOF);
}

function isWorthSearching(search: Search, node: Node): boolean {
  if (node.bound > search.best.ceiling) return false;
  return (
    !canOnlyTie(search, node) ||
    comparePreference(mostPreferred(node.slots, search.jobCount), search.best.maintainAfter) < 0
  );
}

function takeNext(search: Search, open: Node[]): Node | undefined {
  if (open.length === 0 || open.length * search.jobCount > PRICE_BUDGET) return open.pop();
  let next = open.length - 1;
  for (let index = next - 1; index >= 0; index--) if (open[index].bound < open[next].bound) next = index;
  return canOnlyTie(search, open[next]) ? open.pop() : open.splice(next, 1)[0];
}

/**
 * Alternates between the cheapest path and prices that move towards it (Frank–Wolfe).
 * @returns The paths found, or nothing where the node is finished.
 */
function tighten(search: Search, node: Node, othersBound: number): number[][] | undefined {
  const paths: number[][] = [];
  for (let round = 1; round <= MOST_ROUNDS && freedom(node.slots) > 0; round++) {
    const before = freedom(node.slots);
    const path = layeredPath(search, node.slots);
    const slots = path && ordered(path.slots, search.jobCount);
    if (!slots) return undefined;
    paths.push(path.maintainAfter);
    node.slots = slots;
    node.bound = Math.max(node.bound, path.bound);
    raiseBoundByOpenNodes(search, Math.min(othersBound, node.bound));
    movePrices(search, path, round);
    if (!isWorthSearching(search, node)) return undefined;
    if (round >= FEWEST_ROUNDS && freedom(slots) > USEFUL_SHRINKAGE * before) break;
  }
  if (freedom(node.slots) > 0) return paths;
  search.tryPlacement(mostPreferred(node.slots, search.jobCount));
  return undefined;
}

/**
 * A path's bound falls short of its cost by about the square of the distance to its own prices. So this
 * steps twice as far as lifts the bound to the incumbent (Polyak), within a limit that shrinks each round.
 */
function movePrices(search: Search, path: LayeredPath, round: number): void {
  const cost = search.tryPlacement(path.maintainAfter);
  const excess = Math.min(Math.max(0, cost - search.best.cost), search.best.cost);
  // To rule a tie out, the bound must pass the incumbent and not just reach it.
  const target = Math.min(cost, search.best.cost + OVERSHOOT * excess);
  const share = Math.min(4 / (round + 3), 2 * (1 - Math.sqrt((cost - target) / (cost - path.bound))));
  if (share > 0 && cost < Infinity) search.prices.fit(search.matcher.byRank, share);
}

/** Which slot to halve, and the last position of its first half. */
function chooseSplit(search: Search, node: Node, paths: number[][]): { index: number; middle: number } {
  const { jobCount } = search;
  const open = node.slots.map((slot, index) => ({ ...slot, index })).filter((slot) => slot.first < slot.last);
  // The number of maintenances is settled first, since it moves all the others.
  const optional = open.filter((slot) => slot.last === jobCount);
  if (optional.length > 0) return { index: optional[optional.length >> 1].index, middle: jobCount - 1 };
  const centre = ({ index, first, last }: (typeof open)[number]): { index: number; middle: number } => ({
    index,
    middle: (first + last) >>> 1,
  });
  if (canOnlyTie(search, node)) return centre(open[0]);

  // The gap comes from mixing paths, so split where they disagree. A wide slot may be mere symmetry.
  const scored = open.map(({ index, first, last }) => {
    const places = paths.map((maintainAfter) =>
      Math.min(last, Math.max(first, maintainAfter[index] ?? jobCount)),
    );
    const mean = places.reduce((sum, place) => sum + place) / places.length;
    const scatter = places.reduce((sum, place) => sum + Math.abs(place - mean), 0);
    return { index, middle: Math.min(last - 1, Math.floor(mean)), scatter };
  });
  const most = scored.reduce((highest, { scatter }) => Math.max(highest, scatter), 0);
  if (most === 0) {
    return centre(
      open.reduce((widest, slot) => (slot.last - slot.first > widest.last - widest.first ? slot : widest)),
    );
  }
  const disputed = scored.filter(({ scatter }) => scatter >= 0.999 * most);
  return disputed[disputed.length >> 1];
}
