import { useRef } from 'preact/hooks';
import { host } from '../host';
import type { SavedState, Update } from './savedState';

const MOST_KEPT = 100;

type Moment = Pick<SavedState, 'shown' | 'trial' | 'selection'>;

/** Undo for the page: first its own changes to the trial, then the plans that it wrote to the file. */
export interface History {
  canUndo: boolean;
  /** Changes the trial. A change that `continues` a gesture is undone with the rest of that. */
  change(to: Moment, continues?: boolean): void;
  /** Goes to a state that the page's earlier ones do not lead to. */
  restart(at: Moment): void;
  undo(): void;
}

export function useHistory(
  { shown, trial, selection }: SavedState,
  update: Update,
  canUndoWrite: boolean,
): History {
  const past = useRef<Moment[]>([]);
  return {
    canUndo: past.current.length > 0 || canUndoWrite,
    change: (to, continues = false) => {
      if (!continues) past.current = [...past.current, { shown, trial, selection }].slice(-MOST_KEPT);
      update(to);
    },
    restart: (at) => {
      past.current = [];
      update(at);
    },
    undo: () => {
      const last = past.current.pop();
      if (last) update(last);
      else if (canUndoWrite) host.postMessage({ type: 'undoWrite' });
    },
  };
}
