"""Times the advisor, a map and Live against an earlier release, taking turns.

    release.py EARLIER [ROUNDS]    EARLIER is a checkout of that release. Each program works on its own samples
    release.py EARLIER ROUNDS SCENARIO...    times `calibrate` instead. Each scenario has its survey beside it, as a CSV file

The map and Live are timed warm, by each checkout's own `bench/run tracing`.
"""
import json
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
EARLIER = Path(sys.argv[1]).resolve()
ROUNDS = int(sys.argv[2]) if len(sys.argv) > 2 else 3


def suggest(checkout, seed, *flags):
    """Returns the seconds of the whole command, and those until it reports that it has gone on to a second option."""
    started = time.perf_counter()
    second_option = None
    with subprocess.Popen(["./ris-designer", "suggest", "sample-scenarios/flat.json", "--seed", str(seed), *flags],
                          cwd=checkout, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        for line in process.stderr:
            if second_option is None and "Station moved" in line:
                second_option = time.perf_counter() - started
    assert process.returncode == 0
    return time.perf_counter() - started, second_option


def warm_milliseconds(checkout):
    printed = subprocess.run(["bench/run", "tracing"], cwd=checkout, check=True, stdout=subprocess.PIPE, text=True).stdout
    print(printed, flush=True)
    return {task: float(re.search(task + r".*: (\d+) ms /", printed)[1]) for task in ("Live update", "coverage")}


def calibrate(checkout, scenario):
    """Returns the seconds of the whole command, and the error that it leaves."""
    started = time.perf_counter()
    printed = subprocess.run(["./ris-designer", "calibrate", scenario, "--survey", scenario.with_suffix(".csv"), "--json"],
                             cwd=checkout, check=True, capture_output=True, text=True).stdout
    return time.perf_counter() - started, json.loads(printed)["held_out_rms_db"]


for checkout in EARLIER, PROJECT:
    subprocess.run(["./ris-designer", "--version"], cwd=checkout, check=True)
for scenario in map(Path, sys.argv[3:]):
    turns = [[calibrate(checkout, scenario.resolve()) for checkout in (EARLIER, PROJECT)] for _ in range(ROUNDS)]
    print(f"{scenario.stem}: {statistics.median(before[0] / now[0] for before, now in turns):.1f} times as fast ({turns[0][1][0]:.1f} s),"
          f" {turns[0][1][1]:.2f} dB against {turns[0][0][1]:.2f} dB", flush=True)
if sys.argv[3:]:
    sys.exit()
ratios = []
for seed in range(1, ROUNDS + 1):
    earlier, _ = suggest(EARLIER, seed)
    whole, first_row = suggest(PROJECT, seed, "--options")
    ratios.append(whole / earlier)
    print(f"seed {seed}: suggest --options {whole:.1f} s, its first row by {first_row:.1f} s; the earlier suggest {earlier:.1f} s", flush=True)
print(f"suggest --options over the earlier suggest: {statistics.median(ratios):.2f}", flush=True)
before, now = warm_milliseconds(EARLIER), warm_milliseconds(PROJECT)
for task in now:
    print(f"{task}: {now[task]:.0f} ms against {before[task]:.0f} ms, ratio {now[task] / before[task]:.2f}")
