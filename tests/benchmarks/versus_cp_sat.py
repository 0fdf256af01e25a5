"""versus_cp_sat.py [SECONDS [THREADS]]: the hybrid beside PyJobShop with CP-SAT, at equal time and threads.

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
TICKS = 6  # speeds are 1, 2 or 3, and CP-SAT needs whole numbers

Json = dict[str, Any]


def run(*arguments: object) -> None:
    subprocess.run([CLI, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def generate(path: Path, jobs: int, stages: int, seed: int) -> Json:
    run("generate", "--jobs", jobs, "--stages", stages, "--seed", seed, "--output", path)
    shop: Json = json.loads(path.read_text())
    shop["setup_timing"] = "anticipatory"
    for stage in shop["stages"]:
        stage["setups"]["initial"] = [0] * jobs
    path.write_text(json.dumps(shop))
    return shop


def ticks(work: float, machine: Json) -> int:
    return round(TICKS * work / float(machine.get("speed", 1)))


def cp_sat(shop: Json, seconds: float, threads: int) -> Json | None:
    """The schedule in Millrace's format, if CP-SAT finds one."""
    model = importlib.import_module("pyjobshop").Model()
    jobs, stages = shop["jobs"], shop["stages"]
    tasks = [[model.add_task() for _ in stages] for _ in jobs]
    for chain in tasks:
        for earlier, later in itertools.pairwise(chain):
            model.add_end_before_start(earlier, later)
    machines = [(k, machine) for k, stage in enumerate(stages) for machine in stage["machines"]]
    for k, machine in machines:
        resource = model.add_machine()
        for j, job in enumerate(jobs):
            model.add_mode(tasks[j][k], resource, ticks(job["operations"][k], machine))
        for i, j in itertools.permutations(range(len(jobs)), 2):
            setup = ticks(stages[k]["setups"]["matrix"][i][j], machine)
            model.add_setup_time(resource, tasks[i][k], tasks[j][k], setup)
    result = model.solve("ortools", time_limit=seconds, num_workers=threads, display=False)
    if not result.best.tasks:
        return None

    operations, last = [], dict[int, int]()
    for index, task in sorted(enumerate(result.best.tasks), key=lambda item: int(item[1].start)):
        j, (k, machine) = index // len(stages), machines[task.resources[0]]
        before = last.get(task.resources[0])
        setup = 0 if before is None else ticks(stages[k]["setups"]["matrix"][before][j], machine)
        last[task.resources[0]] = j
        operations.append({
            "job": jobs[j]["name"], "stage": stages[k]["name"], "machine": machine["name"],
            "setup_start": (task.start - setup) / TICKS, "start": task.start / TICKS, "end": task.end / TICKS,
        })
    makespan = max(operation["end"] for operation in operations)
    return {"format": "millrace-schedule", "version": 1, "makespan": makespan, "operations": operations}


def main(seconds: float = 10, threads: int = 2) -> None:
    print("jobs stages   hybrid   CP-SAT")
    with tempfile.TemporaryDirectory() as folder:
        path, output = Path(folder, "shop.json"), Path(folder, "schedule.json")
        for seed, (jobs, stages) in enumerate(itertools.product((10, 20, 40, 60), (2, 4, 6))):
            shop = generate(path, jobs, stages, seed)
            run("solve", path, "--time-limit", seconds, "--threads", threads, "--output", output)
            run("verify", path, output)
            ours = json.loads(output.read_text())["makespan"]
            theirs = "no schedule"
            if schedule := cp_sat(shop, seconds, threads):
                output.write_text(json.dumps(schedule))
                run("verify", path, output)
                theirs = f"{schedule['makespan']:8.2f} {100 * (schedule['makespan'] / ours - 1):+6.1f}%"
            print(f"{jobs:4} {stages:6} {ours:8.2f} {theirs}", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
