// What the user has done to the page. It outlives edits, a hidden tab and a reloaded window.

import { useCallback, useRef, useState } from 'preact/hooks';
import type { TimeWindow } from '../../model/problem';
import type { Names } from '../../model/progress/completePlan';
import type { StepRange } from '../../report/steps';
import { host } from '../host';
import type { FileAddress, TrialPlan } from '../protocol';

/** Saving a long trial on every scroll event would stutter. */
export const LONG_TRIAL = 5000;
const SAVE_DELAY = 300;

/** A job is kept by id, which survives edits; a maintenance by its place among the maintenances. */
export type Selection = { id: string } | { maintenance: number };

export type Trial =
  /** Chosen in a chart: the best order for these maintenances. */
  | { maintainAfter: readonly number[] }
  /** Arranged by hand, for the jobs that had this fingerprint. In a shop it keeps their names, to outlive new and cancelled orders. */
  | (TrialPlan & { fingerprint: number; names?: Names });

export interface GridState {
  firstRow?: number;
  sort?: { column: number; descending: boolean };
}

/** By its address the extension finds the document again after a reload. */
export interface SavedState extends FileAddress {
  /** `optimum` is where a page starts, and in a shop with a plan it stands for that. `best` is asked for by name. */
  shown: 'optimum' | 'best' | 'plan' | 'trial' | 'offer';
  /** The limit on moves of the offer that the user has picked. */
  offerMoves?: number;
  trial?: Trial;
  selection?: Selection;
  zoom?: StepRange;
  /** In the chart of lanes: the times and the first machine in view. */
  view?: TimeWindow;
  firstLane?: number;
  /** Absent: jobs have the colours of their families. */
  hasPlainColours?: boolean;
  scrollY?: number;
  scheduleTable?: GridState;
  componentTable?: GridState;
  jobTable?: GridState;
  lateTable?: GridState;
  machineTable?: GridState;
  withPublished?: boolean;
  withCounts?: boolean;
  withWhatIf?: boolean;
  showsAnalyses?: boolean;
}

export type Update = (change: Partial<SavedState>) => void;

/** Version 0.1.0 had other names for two parts of its state. */
interface StateOfFirstRelease extends Omit<Partial<SavedState>, 'trial' | 'selection'> {
  trial?: Trial | { stops: readonly number[] };
  selection?: Selection | { stop: number };
}

function migrated({ trial, selection, ...rest }: StateOfFirstRelease = {}): Partial<SavedState> {
  return {
    ...rest,
    trial: trial && 'stops' in trial ? { maintainAfter: trial.stops } : trial,
    selection: selection && 'stop' in selection ? { maintenance: selection.stop } : selection,
  };
}

export function useSavedState(): { saved: SavedState; update: Update; remember: Update } {
  const [saved, setSaved] = useState<SavedState>(() => ({
    shown: 'optimum',
    uri: document.body.dataset.uri ?? '',
    ...migrated(host.getState() ?? undefined),
  }));
  const latest = useRef(saved);
  const timer = useRef(0);
  /** Saves a change that needs no redraw. */
  const remember = useCallback<Update>((change) => {
    latest.current = { ...latest.current, ...change };
    const { trial } = latest.current;
    window.clearTimeout(timer.current);
    if (trial && 'steps' in trial && trial.steps.length > LONG_TRIAL) {
      timer.current = window.setTimeout(() => host.setState(latest.current), SAVE_DELAY);
    } else host.setState(latest.current);
  }, []);
  const update = useCallback<Update>(
    (change) => {
      remember(change);
      setSaved(latest.current);
    },
    [remember],
  );
  return { saved, update, remember };
}
