"""versus_cp_sat.py [PLOT.png]: the hybrid beside PyJobShop with CP-SAT, at equal time on two threads.

Without an argument it compares makespans. With one it plots the weighted tardiness against the time limit.

Run it from the project's root, in an environment of its own:

    python3 -m venv build/cp-sat && build/cp-sat/bin/pip install pyjobshop==0.0.9
    build/cp-sat/bin/python tests/benchmarks/versus_cp_sat.py

The shops have anticipatory setups and none before a machine's first job, which is what PyJobShop models.
Only CP-SAT's own solving counts against its limit, not the building of its model. Millrace verifies both
schedules.
"""

import importlib
import itertools
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

CLI = "build/bin/millrace-cli"
THREADS = 2
TICKS = 6  # speeds are 1, 2 or 3, and CP-SAT needs whole numbers

Json = dict[str, Any]


def run(*arguments: object) -> None:
    subprocess.run([CLI, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def generate(path: Path, jobs: int, stages: int, seed: int, setups: str = "0.1-0.3") -> Json:
    run("generate", "--jobs", jobs, "--stages", stages, "--setups", setups, "--seed", seed, "--output", path)
    shop: Json = json.loads(path.read_text())
    shop["setup_timing"] = "anticipatory"
    for stage in shop["stages"]:
        if "setups" in stage:
            stage["setups"]["initial"] = [0] * jobs
    path.write_text(json.dumps(shop))
    return shop


def ticks(work: float, machine: Json) -> int:
    return round(TICKS * work / float(machine.get("speed", 1)))


def setup_ticks(stage: Json, machine: Json, before: int | None, job: int) -> int:
    if before is None or "setups" not in stage:
        return 0
    return ticks(stage["setups"]["matrix"][before][job], machine)


def cp_sat(shop: Json, seconds: float) -> tuple[Json | None, Any]:
    """The schedule in Millrace's format if CP-SAT finds one, and PyJobShop's result."""
    model = importlib.import_module("pyjobshop").Model()
    jobs, stages = shop["jobs"], shop["stages"]
    dated = "due" in jobs[0]
    orders = [model.add_job(job["weight"], due_date=TICKS * job["due"]) if dated else None for job in jobs]
    if dated:
        model.set_objective(weight_total_tardiness=1)
    tasks = [[model.add_task(order) for _ in stages] for order in orders]
    for chain in tasks:
        for earlier, later in itertools.pairwise(chain):
            model.add_end_before_start(earlier, later)
    machines = [(k, machine) for k, stage in enumerate(stages) for machine in stage["machines"]]
    for k, machine in machines:
        resource = model.add_machine()
        for j, job in enumerate(jobs):
            model.add_mode(tasks[j][k], resource, ticks(job["operations"][k], machine))
        for i, j in itertools.permutations(range(len(jobs)), 2):
            if setup := setup_ticks(stages[k], machine, i, j):
                model.add_setup_time(resource, tasks[i][k], tasks[j][k], setup)
    result = model.solve("ortools", time_limit=seconds, num_workers=THREADS, display=False)
    if not result.best.tasks:
        return None, result

    operations, last = [], dict[int, int]()
    for index, task in sorted(enumerate(result.best.tasks), key=lambda item: int(item[1].start)):
        j, (k, machine) = index // len(stages), machines[task.resources[0]]
        setup = setup_ticks(stages[k], machine, last.get(task.resources[0]), j)
        last[task.resources[0]] = j
        operations.append({
            "job": jobs[j]["name"], "stage": stages[k]["name"], "machine": machine["name"],
            "setup_start": (task.start - setup) / TICKS, "start": task.start / TICKS, "end": task.end / TICKS,
        })
    makespan = max(operation["end"] for operation in operations)
    schedule = {"format": "millrace-schedule", "version": 1, "makespan": makespan, "operations": operations}
    return schedule, result


def solve(path: Path, seconds: float) -> Json:
    output = path.with_name("ours.json")
    run("solve", path, "--time-limit", seconds, "--threads", THREADS, "--output", output)
    run("verify", path, output)
    schedule: Json = json.loads(output.read_text())
    return schedule


def verify(path: Path, schedule: Json) -> None:
    output = path.with_name("theirs.json")
    output.write_text(json.dumps(schedule))
    run("verify", path, output)


def compare_makespans(path: Path) -> None:
    print("jobs stages   hybrid   CP-SAT")
    for seed, (jobs, stages) in enumerate(itertools.product((10, 20, 40, 60), (2, 4, 6))):
        shop = generate(path, jobs, stages, seed)
        ours, theirs = solve(path, 10)["makespan"], "no schedule"
        if schedule := cp_sat(shop, 10)[0]:
            verify(path, schedule)
            theirs = f"{schedule['makespan']:8.2f} {100 * (schedule['makespan'] / ours - 1):+6.1f}%"
        print(f"{jobs:4} {stages:6} {ours:8.2f} {theirs}", flush=True)


def add_due_dates(path: Path, shop: Json) -> None:
    """Evenly spread over the first three quarters of a short plan."""
    output = path.with_name("rough.json")
    run("solve", path, "--algorithm", "neh", "--output", output)
    makespan = json.loads(output.read_text())["makespan"]
    for j, job in enumerate(shop["jobs"]):
        job.update(due=round(0.75 * makespan * (j + 3) / (len(shop["jobs"]) + 3)), weight=1 + j % 3)
    shop["objective"] = "weighted-tardiness"
    path.write_text(json.dumps(shop))


def plot_tardiness(path: Path, picture: str) -> None:
    limits = (0.3, 1, 3, 10)
    shops = ((8, 2, "0"), (20, 3, "0"), (20, 3, "0.1-0.3"), (60, 4, "0"))
    figure, plots = importlib.import_module("matplotlib.pyplot").subplots(
        1, len(shops), figsize=(11, 2.9), layout="constrained")
    for plot, (jobs, stages, setups) in zip(plots, shops):
        shop = generate(path, jobs, stages, 1, setups)
        add_due_dates(path, shop)
        title = f"{jobs} jobs, {stages} stages" + ("" if setups == "0" else ", setups")
        ours, theirs = [], []
        for seconds in limits:
            ours.append(solve(path, seconds)["weighted_tardiness"])
            schedule, result = cp_sat(shop, seconds)
            if schedule:
                verify(path, schedule)
            theirs.append(result.objective / TICKS)
            print(f"{title}, {seconds} s: hybrid {ours[-1]:.1f}, CP-SAT {theirs[-1]:.1f}",
                  f"({result.status.value} after {result.runtime:.2f} s)", flush=True)
        plot.plot(limits, ours, "o-", label="Millrace")
        plot.plot(limits, theirs, "s--", label="CP-SAT")
        plot.set(title=title, xscale="log", xlabel="Time limit (s)")
        plot.set_ylim(0, 1.1 * plot.get_ylim()[1])
        plot.set_xticks(limits, map(str, limits))
    plots[0].set_ylabel("Weighted tardiness")
    plots[0].legend()
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        if len(sys.argv) > 1:
            plot_tardiness(Path(folder, "shop.json"), sys.argv[1])
        else:
            compare_makespans(Path(folder, "shop.json"))
