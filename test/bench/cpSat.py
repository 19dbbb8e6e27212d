"""Solves an instance of format 3 whose jobs are all promised with CP-SAT, as a peer for the benchmark.

It reads {"instance": ..., "timeLimit": ...} from standard input, and prints the best plan's sequence, or null.
Each machine has optional intervals in its own time, which may not overlap. With setups or wear it also has a circuit,
whose arcs carry both. The time limit is the solver's alone: building the model is not counted.
"""

import json
import math
import sys

import ortools
from ortools.sat.python import cp_model

WORKERS = 8
RATE_SCALE = 1000


def setup_time(table, family, job):
    own = job.get("family", job["id"])
    row = table.get("from", {}).get(family)
    entry = row[table["to"].index(own)] if row and own in table["to"] else None
    if entry is not None:
        return entry
    return 0 if family == own else job.get("setup", table.get("default", 0))


class Model:
    def __init__(self, instance):
        self.instance = instance
        self.jobs = [{"id": str(index + 1), **job} for index, job in enumerate(instance["jobs"])]
        self.machines = instance.get("machines", [{"id": "machine 1"}])
        self.rate = instance.get("deterioration", 0)
        # With wear, times are in tenths and rounded up. The plan is priced exactly afterwards.
        self.scale = 10 if self.rate else 1
        self.model = cp_model.CpModel()
        longest = sum(max([job["time"], *job.get("timeOn", {}).values()]) + 150 for job in self.jobs)
        self.horizon = self.scale * (2 * longest + max(job.get("release", 0) for job in self.jobs))
        self.ends = [self.time() for _ in self.jobs]
        self.makespan = self.time()
        self.setup_terms = []
        self.lanes = [self.add_machine(machine) for machine in self.machines]
        for index in range(len(self.jobs)):
            self.model.add_exactly_one(lane[index]["on"] for lane in self.lanes if index in lane)
        self.add_objective()

    def time(self):
        return self.model.new_int_var(0, self.horizon, "")

    def scaled(self, time):
        return math.ceil(self.scale * time - 1e-9)

    def add_machine(self, machine):
        lane = {
            index: self.add_job(machine, index)
            for index, job in enumerate(self.jobs)
            if machine["id"] in job.get("machine", [machine["id"]])
        }
        self.model.add_no_overlap(step["interval"] for step in lane.values())
        table = machine.get("setups", self.instance.get("setups"))
        setups = self.add_circuit(machine, table or {}, lane) if table or self.rate else 0
        self.setup_terms.append(setups)
        if self.instance.get("objective") == "makespan":
            self.model.add(sum(step["base"] * step["on"] for step in lane.values()) + setups <= self.makespan)
        return lane

    def add_job(self, machine, index):
        model, job = self.model, self.jobs[index]
        stops = sorted((self.scaled(stop["from"]), self.scaled(stop["to"])) for stop in machine.get("down", []))
        base = self.scaled(job.get("timeOn", {}).get(machine["id"], job["time"] / machine.get("speed", 1)))
        on, start, end = model.new_bool_var(""), self.time(), self.time()
        step = {"on": on, "start": start, "end": end, "base": base, "length": base}
        if self.rate:
            step.update(length=self.time(), wear=self.time(), maintains=model.new_bool_var(""))
            model.add(RATE_SCALE * step["length"] >= RATE_SCALE * base + round(RATE_SCALE * self.rate) * step["wear"])
            model.add_implication(step["maintains"], on)
        step["interval"] = model.new_optional_interval_var(start, step["length"], end, on, "")
        release = self.scaled(job.get("release", 0))
        model.add(start >= release - sum(max(0, min(release, to) - since) for since, to in stops))
        paused, lost = 0, 0
        for since, to in stops:
            is_after = model.new_bool_var("")
            model.add(end <= since - lost).only_enforce_if(~is_after)
            paused += (to - since) * is_after
            lost += to - since
        model.add(self.ends[index] == end + paused).only_enforce_if(on)
        return step

    def add_circuit(self, machine, table, lane):
        model = self.model
        arcs, setups = [(0, 0, model.new_bool_var(""))], []
        upkeep = self.instance.get("maintenance", {"baseTime": 0, "maxCount": 0})
        for index, step in lane.items():
            arcs += [(index + 1, index + 1, ~step["on"]), (index + 1, 0, model.new_bool_var(""))]
            ready = step["start"]
            if self.rate:
                worn, pause = self.time(), self.time()
                model.add(step["wear"] >= worn).only_enforce_if(~step["maintains"])
                by_wear = round(RATE_SCALE * upkeep.get("deterioration", 0)) * worn
                model.add(RATE_SCALE * (pause - self.scaled(upkeep["baseTime"])) >= by_wear).only_enforce_if(step["maintains"])
                ready -= pause
            for before in [None, *lane]:
                if before == index:
                    continue
                follows = model.new_bool_var("")
                arcs.append((0 if before is None else before + 1, index + 1, follows))
                other = None if before is None else self.jobs[before]
                family = machine.get("family") if other is None else other.get("family", other["id"])
                setup = self.scaled(setup_time(table, family, self.jobs[index]))
                setups.append(setup * follows)
                free = self.scaled(machine.get("freeAt", 0)) if other is None else lane[before]["end"]
                model.add(ready >= free + setup).only_enforce_if(follows)
                if self.rate:
                    wear = self.scaled(machine.get("wear", 0)) if other is None else lane[before]["wear"] + lane[before]["length"]
                    model.add(worn >= wear).only_enforce_if(follows)
        model.add_circuit(arcs)
        if self.rate:
            model.add(sum(step["maintains"] for step in lane.values()) <= upkeep.get("maxCount", 1))
        return sum(setups)

    def add_objective(self):
        model, costs = self.model, self.instance.get("costs", {})
        if self.instance.get("objective") == "makespan":
            model.add_max_equality(self.makespan, self.ends)
            model.minimize(self.makespan)
            return
        terms = [costs.get("setup", 0) * setups for setups in self.setup_terms]
        for job, end in zip(self.jobs, self.ends):
            tardiness, weight = self.time(), job.get("weight", 1)
            model.add(tardiness >= end - self.scaled(job["due"]))
            terms.append(weight * costs.get("tardiness", 1) * tardiness)
            if costs.get("lateJob"):
                is_late = model.new_bool_var("")
                model.add(tardiness == 0).only_enforce_if(~is_late)
                terms.append(weight * self.scaled(costs["lateJob"]) * is_late)
        model.minimize(sum(terms))

    def solve(self, time_limit):
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = time_limit
        solver.parameters.num_workers = WORKERS
        # Probing a circuit's arcs would take most of a short time limit.
        solver.parameters.cp_model_probing_level = 0
        status = solver.solve(self.model)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None, False
        sequence = []
        for machine, lane in zip(self.machines, self.lanes):
            sequence.append(machine["id"])
            for _, index in sorted((solver.value(step["start"]), index) for index, step in lane.items() if solver.value(step["on"])):
                if self.rate and solver.value(lane[index]["maintains"]):
                    sequence.append("maintenance")
                sequence.append(self.jobs[index]["id"])
        return sequence, status == cp_model.OPTIMAL


if __name__ == "__main__":
    if sys.argv[1:] == ["--version"]:
        print(ortools.__version__)
    else:
        request = json.load(sys.stdin)
        plan, is_proven = Model(request["instance"]).solve(request["timeLimit"])
        json.dump({"sequence": plan, "isProven": is_proven}, sys.stdout)
