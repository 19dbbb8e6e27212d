import type { Budget } from './budget';
import type { Incumbent } from './incumbent';
import type { Shop } from './shop';

/** What the parts of a search share. */
export interface SearchContext {
  shop: Shop;
  incumbent: Incumbent;
  budget: Budget;
}

/** A part of the search that can be given work again and again. */
export interface Stage {
  /** Does about this much work, or less where it has nothing left to do. */
  advance(work: number): void;
}
