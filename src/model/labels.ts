/** What the problem's parts are called, by their paths in a file. Messages, hovers and reports all use these. */
export const LABELS = {
  jobs: 'Jobs',
  deterioration: 'Deterioration rate',
  dueWindow: 'Due window',
  setups: 'Setup times, as a factor',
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
  const machine = /^machines\[(\d+)\]\.deterioration$/.exec(path)?.[1];
  if (machine !== undefined) return `${LABELS.deterioration} of machine ${Number(machine) + 1}`;
  return (LABELS as Record<string, string | undefined>)[path] ?? path;
}
