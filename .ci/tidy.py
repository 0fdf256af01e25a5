"""tidy.py BUILD: runs clang-tidy on every source file, skipping those that passed unchanged before.

It checks a folder's files together, as the build compiles them. A pass is remembered under a hash of the
tool's version, its settings, the compile flags, the files and every project header that they include.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "millrace-tidy"
FOLDERS = ("app", "core", "tests", "ui")


@functools.cache
def included(path: Path) -> list[Path]:
    names = re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    return [ROOT / name for name in names if (ROOT / name).is_file()]


def closure(source: Path) -> list[Path]:
    found, pending = {source}, [source]
    while pending:
        fresh = set(included(pending.pop())) - found
        found |= fresh
        pending += fresh
    return sorted(found, key=lambda path: (path != source, path))


def flags(command: str) -> list[str]:
    """The compiler's flags, less its files and GCC's precompiled header, which Clang cannot read."""
    kept, words = [], iter(shlex.split(command)[1:])
    for word in words:
        if word in ("-o", "-c", "-include"):
            next(words)
        else:
            kept.append(word)
    return [*kept, "-Wno-unknown-warning-option"]


def check(source: Path, arguments: list[str], tool: bytes) -> bool:
    digest = hashlib.sha256(tool + " ".join(arguments).replace(str(ROOT), "").encode())
    for path in closure(source):
        digest.update(path.read_bytes().replace(bytes(ROOT), b""))
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source), "--"]
    run = subprocess.run([*command, *arguments], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    entries = json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text(encoding="utf-8"))
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    sources = sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.cpp"))
    units = {unit: set(sources) & {unit, *included(unit)} for unit in commands if unit.is_file()}
    if unbuilt := set(sources).difference(*units.values()):
        print("Not part of the build:", *sorted(unbuilt))
        return 1
    ours = sorted((unit for unit in units if units[unit]), key=lambda unit: -len(units[unit]))
    version = subprocess.check_output(["clang-tidy", "--version"]).splitlines()[0]
    tool = version + (ROOT / ".clang-tidy").read_bytes()
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(lambda source: check(source, flags(commands[source]), tool), ours))
    print(f"clang-tidy: {sum(passed)} of {len(passed)} units are clean")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
