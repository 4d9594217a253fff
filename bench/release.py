"""Times whole commands and the window's start against an earlier release, taking turns.

    release.py EARLIER [LAUNCHER]       the small tasks; EARLIER is that release's launcher. Needs xdotool and a display;
                                        start Xvfb with -noreset, or it restarts after each call of xdotool
    release.py EARLIER --large CASES    the large ones; CASES holds slow-bound.json, slow-tiles.json and slow-users.json
"""
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
LARGE = "--large" in sys.argv
EARLIER = sys.argv[1]
LAUNCHER = sys.argv[2] if len(sys.argv) == 3 else PROJECT / "ris-designer"
PATIENCE = 6
ROUNDS = 15
QUIET = dict(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def command(*arguments):
    return lambda launcher: subprocess.run([launcher, *arguments], check=True, **QUIET)


def window(launcher):
    """Returns as soon as the main window is on the screen, with the process still running."""
    home = tempfile.mkdtemp(dir=scratch)
    process = subprocess.Popen([launcher], env=dict(os.environ, RIS_DESIGNER_HOME=home), **QUIET)
    while subprocess.run(["xdotool", "search", "--onlyvisible", "--name", ".+ RIS Designer"], **QUIET).returncode:
        assert process.poll() is None, "the window did not open"
        time.sleep(0.05)
    return process


def seconds(task, launcher):
    start = time.perf_counter()
    process = task(launcher)
    elapsed = time.perf_counter() - start
    if isinstance(process, subprocess.Popen):
        process.terminate()
        process.wait()
    return elapsed


def compare(name, task):
    earlier, now = zip(*[(seconds(task, EARLIER), seconds(task, LAUNCHER)) for _ in range(ROUNDS)])
    ratio = statistics.median(b / a for a, b in zip(earlier, now))
    print(f"{name}: {statistics.median(now):.2f} s against {statistics.median(earlier):.2f} s, ratio {ratio:.3f}", flush=True)


def compare_large(name, *arguments):
    """Stops the earlier release once it has taken several times as long, since it may need hours."""
    now = seconds(command(*arguments), LAUNCHER)
    start = time.perf_counter()
    try:
        subprocess.run([EARLIER, *arguments], check=True, timeout=PATIENCE * now, **QUIET)
        earlier = time.perf_counter() - start
        print(f"{name}: {now:.1f} s against {earlier:.1f} s, ratio {now / earlier:.3f}", flush=True)
    except subprocess.TimeoutExpired:
        print(f"{name}: {now:.1f} s; the earlier release was stopped after {PATIENCE} times as long", flush=True)


def office(seed):
    """Returns the traced office without the keys that only this release reads."""
    scenario = json.loads((PROJECT / "sample-scenarios/office.json").read_text())
    for key in "pattern", "tilt_deg":
        scenario["base_station"].pop(key, None)
    scenario.pop("zones", None)
    scenario["channel"]["seed"] = seed
    return saved(scenario)


def many_walls(cases):
    """Returns the hall of slow-bound.json with 16 antennas and 5,000 walls of 40 cm."""
    scenario = json.loads((cases / "slow-bound.json").read_text())
    scenario["base_station"].update(rows=2, columns=8)
    places = random.Random(1)
    starts = [(places.uniform(3, 58), places.uniform(1, 38), k % 2) for k in range(5000)]
    scenario["room"]["walls"] = [
        {"from_m": [x, y], "to_m": [x + 0.4 * across, y + 0.4 * (1 - across)], "thickness_m": 0.05, "material": "plasterboard"}
        for x, y, across in starts]
    return saved(scenario)


def saved(scenario):
    with tempfile.NamedTemporaryFile("w", suffix=".json", dir=scratch, delete=False) as file:
        json.dump(scenario, file)
    return file.name


with tempfile.TemporaryDirectory() as scratch:
    for program in EARLIER, LAUNCHER:
        command("--version")(program)
    if LARGE:
        folder = Path(sys.argv[3])
        compare_large("slow-bound", "optimize", folder / "slow-bound.json", "--bound")
        compare_large("slow-tiles", "optimize", folder / "slow-tiles.json")
        compare_large("slow-users", "optimize", folder / "slow-users.json")
        compare_large("5,000 walls", "coverage", many_walls(folder), "--out", Path(scratch) / "map.csv")
    else:
        for draw in 1, 2, 3:
            compare(f"optimize the office, seed {draw}", command("optimize", office(draw)))
        compare("the window", window)
