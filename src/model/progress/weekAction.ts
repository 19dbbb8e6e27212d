/** What a planner does to a week, beside accepting a schedule. */
type ActionKind =
  'now' | 'ended' | 'longer' | 'rush' | 'down' | 'release' | 'pin' | 'unpin' | 'cancel' | 'newWeek';

/** The values are texts as the planner typed them. An action reads only those that it needs. */
export interface WeekAction {
  kind: ActionKind;
  /** Ids. For a rush order, `job` is the new one. */
  job?: string;
  machine?: string;
  /** A moment, such as `Tue 10:00`: the new `now`, an end, a release or a due date. */
  at?: string;
  /** A length of time, such as `1 h 30 min`. */
  time?: string;
  family?: string;
}
