// What a planner would do instead, written apart from the solver. The machine that is free first takes the next job.

/** The weighted tardiness where `pick` takes the next job out of those left. No machine is maintained. */
function dispatched({ jobs, machines, deterioration = 0, costs }, order, pick = (left) => left.pop()) {
  const lanes = (Array.isArray(machines) ? machines : Array(machines).fill({})).map(
    ({ wear = 0, freeAt = 0 }) => ({ wear, clock: freeAt }),
  );
  const left = jobs.toSorted((one, other) => order(other) - order(one));
  let cost = 0;
  while (left.length > 0) {
    const lane = lanes.reduce((first, other) => (other.clock < first.clock ? other : first));
    const { time, due, weight = 1 } = pick(left, lane.clock);
    const duration = time + deterioration * lane.wear;
    lane.wear += duration;
    lane.clock += duration;
    cost += weight * (costs?.tardiness ?? 1) * Math.max(0, lane.clock - due);
  }
  return cost;
}

/** Vepsalainen and Morton's rule, with the usual look-ahead of two mean jobs. */
function apparentTardinessCost(instance) {
  const lookAhead = (2 * instance.jobs.reduce((sum, { time }) => sum + time, 0)) / instance.jobs.length;
  const jobs = instance.jobs.map(({ time, due, weight = 1 }) => ({
    time,
    due,
    weight,
    urgency: Math.log(weight / time),
  }));
  return dispatched(
    { ...instance, jobs },
    ({ due }) => due,
    (left, clock) => {
      let [best, highest] = [0, -Infinity];
      for (let index = 0; index < left.length; index++) {
        const { time, due, urgency } = left[index];
        const priority = urgency - Math.max(0, due - time - clock) / lookAhead;
        if (priority > highest) [best, highest] = [index, priority];
      }
      return left.splice(best, 1)[0];
    },
  );
}

export const RULES = {
  EDD: (instance) => dispatched(instance, ({ due }) => due),
  WSPT: (instance) => dispatched(instance, ({ time, weight = 1 }) => time / weight),
  ATC: apparentTardinessCost,
};
