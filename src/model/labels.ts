/** What the problem's parts are called, by their paths in a file. Messages, hovers and reports all use these. */
export const LABELS = {
  jobs: 'Jobs',
  deterioration: 'Deterioration rate',
  dueWindow: 'Due window',
  'maintenance.baseTime': 'Maintenance base time',
  'maintenance.deterioration': 'Maintenance deterioration',
  'maintenance.maxCount': 'Most maintenances',
  'costs.earliness': 'Earliness',
  'costs.tardiness': 'Tardiness',
  'costs.windowStart': 'Window start',
  'costs.windowSize': 'Window size',
  'costs.lateJob': 'Late job',
  'costs.setup': 'Setup',
};

export function labelOf(path: string): string {
  return (LABELS as Record<string, string | undefined>)[path] ?? path;
}
