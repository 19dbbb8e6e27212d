"""Solves an instance of format 3 whose jobs are all promised with CP-SAT, as a peer for the benchmark.

It reads {"instance": ..., "timeLimit": ..., "hint": a plan's sequence} from standard input, and prints the best plan's sequence, or null.
Each machine has optional intervals in its own time, which may not overlap. With setups or wear it also has a circuit,
whose arcs carry both. The time limit is the solver's alone: building the model and its hint is not counted.
"""

import json
import math
import sys

import ortools
from ortools.sat.python import cp_model

WORKERS = 8
HINT_TIME_LIMIT = 5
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
        self.arcs = {}
        self.lanes = [self.add_machine(machine) for machine in self.machines]
        for index in range(len(self.jobs)):
            self.model.AddExactlyOne(lane[index]["on"] for lane in self.lanes if index in lane)
        self.add_objective()

    def time(self):
        return self.model.NewIntVar(0, self.horizon, "")

    def scaled(self, time):
        return math.ceil(self.scale * time - 1e-9)

    def add_machine(self, machine):
        lane = {
            index: self.add_job(machine, index)
            for index, job in enumerate(self.jobs)
            if machine["id"] in job.get("machine", [machine["id"]])
        }
        self.model.AddNoOverlap([step["interval"] for step in lane.values()])
        table = machine.get("setups", self.instance.get("setups"))
        setups = self.add_circuit(machine, table or {}, lane) if table or self.rate else 0
        self.setup_terms.append(setups)
        if self.instance.get("objective") == "makespan":
            self.model.Add(sum(step["base"] * step["on"] for step in lane.values()) + setups <= self.makespan)
        return lane

    def add_job(self, machine, index):
        model, job = self.model, self.jobs[index]
        stops = sorted((self.scaled(stop["from"]), self.scaled(stop["to"])) for stop in machine.get("down", []))
        base = self.scaled(job.get("timeOn", {}).get(machine["id"], job["time"] / machine.get("speed", 1)))
        on, start, end = model.NewBoolVar(""), self.time(), self.time()
        step = {"on": on, "start": start, "end": end, "base": base, "length": base}
        if self.rate:
            step.update(length=self.time(), wear=self.time(), maintains=model.NewBoolVar(""))
            model.Add(RATE_SCALE * step["length"] >= RATE_SCALE * base + round(RATE_SCALE * self.rate) * step["wear"])
            model.AddImplication(step["maintains"], on)
        step["interval"] = model.NewOptionalIntervalVar(start, step["length"], end, on, "")
        release = self.scaled(job.get("release", 0))
        model.Add(start >= release - sum(max(0, min(release, to) - since) for since, to in stops))
        paused, lost = 0, 0
        for since, to in stops:
            is_after = model.NewBoolVar("")
            model.Add(end <= since - lost).OnlyEnforceIf(is_after.Not())
            paused += (to - since) * is_after
            lost += to - since
        model.Add(self.ends[index] == end + paused).OnlyEnforceIf(on)
        return step

    def add_circuit(self, machine, table, lane):
        model = self.model
        arcs, setups = [(0, 0, model.NewBoolVar(""))], []
        upkeep = self.instance.get("maintenance", {"baseTime": 0, "maxCount": 0})
        for index, step in lane.items():
            arcs += [(index + 1, index + 1, step["on"].Not()), (index + 1, 0, model.NewBoolVar(""))]
            ready = step["start"]
            if self.rate:
                worn, pause = self.time(), self.time()
                model.Add(step["wear"] >= worn).OnlyEnforceIf(step["maintains"].Not())
                by_wear = round(RATE_SCALE * upkeep.get("deterioration", 0)) * worn
                model.Add(RATE_SCALE * (pause - self.scaled(upkeep["baseTime"])) >= by_wear).OnlyEnforceIf(step["maintains"])
                ready -= pause
            for before in [None, *lane]:
                if before == index:
                    continue
                follows = model.NewBoolVar("")
                arcs.append((0 if before is None else before + 1, index + 1, follows))
                self.arcs[machine["id"], before, index] = follows
                other = None if before is None else self.jobs[before]
                family = machine.get("family") if other is None else other.get("family", other["id"])
                setup = self.scaled(setup_time(table, family, self.jobs[index]))
                setups.append(setup * follows)
                free = self.scaled(machine.get("freeAt", 0)) if other is None else lane[before]["end"]
                model.Add(ready >= free + setup).OnlyEnforceIf(follows)
                if self.rate:
                    wear = self.scaled(machine.get("wear", 0)) if other is None else lane[before]["wear"] + lane[before]["length"]
                    model.Add(worn >= wear).OnlyEnforceIf(follows)
        model.AddCircuit(arcs)
        if self.rate:
            model.Add(sum(step["maintains"] for step in lane.values()) <= upkeep.get("maxCount", 1))
        return sum(setups)

    def add_objective(self):
        model, costs = self.model, self.instance.get("costs", {})
        if self.instance.get("objective") == "makespan":
            model.AddMaxEquality(self.makespan, self.ends)
            model.Minimize(self.makespan)
            return
        terms = [costs.get("setup", 0) * setups for setups in self.setup_terms]
        for job, end in zip(self.jobs, self.ends):
            tardiness, weight = self.time(), job.get("weight", 1)
            model.Add(tardiness >= end - self.scaled(job["due"]))
            terms.append(weight * costs.get("tardiness", 1) * tardiness)
            if costs.get("lateJob"):
                is_late = model.NewBoolVar("")
                model.Add(tardiness == 0).OnlyEnforceIf(is_late.Not())
                terms.append(weight * self.scaled(costs["lateJob"]) * is_late)
        model.Minimize(sum(terms))

    def hint(self, sequence):
        """Fixes a plan's choices in a copy of the model, to get a value for every variable. A partial hint is often lost."""
        lanes = {machine["id"]: lane for machine, lane in zip(self.machines, self.lanes)}
        jobs = {job["id"]: index for index, job in enumerate(self.jobs)}
        fixed = cp_model.CpModel()
        fixed.Proto().CopyFrom(self.model.Proto())
        for name in sequence:
            if name in lanes:
                machine, before, maintains = name, None, False
            elif name == "maintenance":
                maintains = True
            else:
                step = lanes[machine][jobs[name]]
                fixed.AddBoolAnd([step["on"], self.arcs.get((machine, before, jobs[name]), step["on"])])
                if self.rate:
                    fixed.Add(step["maintains"] == maintains)
                if before is not None:
                    fixed.Add(step["start"] >= lanes[machine][before]["end"])
                before, maintains = jobs[name], False
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = HINT_TIME_LIMIT
        if solver.Solve(fixed) in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            values = solver.ResponseProto().solution
            self.model.Proto().solution_hint.vars.extend(range(len(values)))
            self.model.Proto().solution_hint.values.extend(values)
        return self

    def solve(self, time_limit):
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = time_limit
        solver.parameters.num_search_workers = WORKERS
        # Probing a circuit's arcs would take most of a short time limit.
        solver.parameters.cp_model_probing_level = 0
        status = solver.Solve(self.model)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None, False
        sequence = []
        for machine, lane in zip(self.machines, self.lanes):
            sequence.append(machine["id"])
            for _, index in sorted((solver.Value(step["start"]), index) for index, step in lane.items() if solver.Value(step["on"])):
                if self.rate and solver.Value(lane[index]["maintains"]):
                    sequence.append("maintenance")
                sequence.append(self.jobs[index]["id"])
        return sequence, status == cp_model.OPTIMAL


if __name__ == "__main__":
    if sys.argv[1:] == ["--version"]:
        print(ortools.__version__)
    else:
        request = json.load(sys.stdin)
        plan, is_proven = Model(request["instance"]).hint(request["hint"]).solve(request["timeLimit"])
        json.dump({"sequence": plan, "isProven": is_proven}, sys.stdout)
