// The messages between the extension and the panel's page.

import type { Comparison } from '../model/answer';
import { decisionOf, stepsOf, type BoundedDecision, type Decision } from '../model/decision';
import type { TypedOrder } from '../model/newOrder';
import type { Problem } from '../model/problem';
import { completePlan } from '../model/progress/completePlan';
import type { WeekAction } from '../model/progress/weekAction';
import type { ShopChange } from '../model/remedy';
import type { Analyses, Format, Report } from '../report/report';

/** A solved version of the document. The page simulates the decision itself, so a million rows need not travel. */
export interface AnswerMessage {
  type: 'answer';
  /** Tells versions of the text apart. A request that names an older one is dropped. */
  serial: number;
  /** Left out where it is that of the answer before. */
  problem?: Problem;
  best: BoundedDecision;
  comparison: Comparison;
}

/** Where a panel's document was, and how many moves of files were known by then. */
export interface FileAddress {
  uri: string;
  movesSeen?: number;
}

export interface Status {
  title: string;
  file: FileAddress;
  phase: 'solving' | 'solved' | 'invalid' | 'cancelled' | 'closed';
  /** Whether the last answer is for the text in the editor. */
  isCurrent: boolean;
  canUndoWrite: boolean;
  /** Whether the instance remembers how its order list is read. */
  hasRecipe: boolean;
  diagnostics: {
    severity: 'error' | 'warning' | 'hint';
    code: string;
    message: string;
    line: number;
    offset: number;
    end: number;
  }[];
}

export type AnalysisKind = keyof Analyses;

export interface AnalysisState {
  phase: 'running' | 'done' | 'cancelled' | 'failed';
  shareDone?: number;
  message?: string;
}

export type ToPage =
  | { type: 'status'; status: Status }
  | AnswerMessage
  | { type: 'analysis'; serial: number; kind: AnalysisKind; state: AnalysisState; data: Analyses }
  | { type: 'select'; id: string }
  | { type: 'planWritten'; wasTrial: boolean }
  | { type: 'planUndone'; trial?: TrialPlan }
  /** A command asks for an action's form, or for the schedule on show to be accepted. */
  | { type: 'startAction'; kind: WeekAction['kind'] | 'accept' | 'quote' }
  /** What an action has done, or why it was not taken. */
  | { type: 'actionOutcome'; isDone: boolean; text: string };

/** A schedule of the user's, as it travels. */
export interface TrialPlan {
  steps: number[];
  /** Whether it has the window of the file's plan, and not the best one. */
  keepsWindow: boolean;
}

/** The page prices a trial and the extension writes it, so both must read it alike. */
export function decisionOfTrial(problem: Problem, { steps, keepsWindow }: TrialPlan): Decision {
  const plan =
    keepsWindow && problem.plan?.lanes.some(({ waits }) => waits)
      ? completePlan(problem, problem.plan)
      : undefined;
  // Steps alone cannot tell of the plan's waits.
  if (plan && stepsOf(plan).join() === steps.join()) return plan;
  return { ...decisionOf(steps), window: keepsWindow ? problem.plan?.window : undefined };
}

export type FromPage =
  | { type: 'ready' | 'solve' | 'stop' | 'searchLonger' | 'undoWrite' | 'updateFromList' }
  | { type: 'reveal'; offset: number; end: number }
  | { type: 'select'; id: string; focus: boolean }
  | {
      type: 'analyse';
      serial: number;
      kind: AnalysisKind;
      published?: boolean;
      order?: TypedOrder;
      again?: boolean;
    }
  /** Marks jobs in the editor. */
  | { type: 'mark'; serial: number; jobs: number[] }
  | { type: 'applyRemedy'; serial: number; change: ShopChange; steps: number[] }
  | { type: 'addQuoted'; serial: number; id: string; order: TypedOrder; end: number; steps: number[] }
  | { type: 'cancelAnalysis'; kind: AnalysisKind }
  | { type: 'act'; action: WeekAction }
  | { type: 'writePlan'; serial: number; plan: TrialPlan; isTrial: boolean }
  /** `isOwn`: the schedule on show is the user's plan, or else `plan`, which stands in for it. */
  | {
      type: 'export';
      serial: number;
      format: Format;
      plan?: TrialPlan;
      standIn?: Report['standIn'];
      isOwn: boolean;
    };
