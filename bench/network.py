#!/usr/bin/env python3
"""Compares the solve over a band with a NumPy yardstick, on ten draws of one room.

    network.py REFERENCE [DRAWS]    REFERENCE holds network.py and network-room.json

Each draw moves the users by up to a metre, and every second one has a tail. Both programs get one thread.
"""
import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "ris-designer"
BUDGET_DBM = 5


def printed(*command):
    return subprocess.run([str(word) for word in command], check=True, capture_output=True, text=True).stdout


def draw(room, number):
    """Returns the room with its first station alone, and with its users moved."""
    scenario = json.loads(room)
    scenario["base_station"] = scenario.pop("base_stations")[0]
    scenario["channel"].update(seed=number, tail=number % 2 == 0)
    moves = random.Random(number)
    for user in scenario["users"]:
        user["position_m"][:2] = [round(metres + moves.uniform(-1, 1), 2) for metres in user["position_m"][:2]]
    return json.dumps(scenario)


def compare(yardstick, folder):
    """Returns how much more power and how much less sum rate we reach, and how many times as fast we solve."""
    channels, result = folder / "channels.npz", folder / "result.npz"
    printed(LAUNCHER, "channels", folder / "room.json", "--out", channels)
    theirs = json.loads(printed(*yardstick, "solve", channels, "--serving", "joint"))
    ours = json.loads(printed(LAUNCHER, "optimize", channels, "--json", "--out", result))
    assert json.loads(printed(*yardstick, "check", channels, result))["valid"]
    timing = json.loads(printed(LAUNCHER, "benchmark", channels, "--json", "--threads", 1))
    their_sum = json.loads(printed(*yardstick, "sum-rate", channels, "--budget", BUDGET_DBM))
    our_sum = json.loads(printed(LAUNCHER, "optimize", channels, "--json", "--goal", "sum-rate", "--budget", BUDGET_DBM))
    return (ours["power_dbm"] - theirs["refined_dbm"],
            100 * (our_sum["sum_rate_bps_hz"] / their_sum["sum_rate_bps_hz"] - 1),
            theirs["ms"] / timing["median_ms"])


def main():
    reference = Path(sys.argv[1]).resolve()
    rows = []
    print("draw  power above (dB)  sum rate above (%)  times as fast")
    for number in range(101, 101 + int(sys.argv[2] if len(sys.argv) > 2 else 10)):
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "room.json").write_text(draw((reference / "network-room.json").read_text(), number))
            rows.append(compare((sys.executable, reference / "network.py"), Path(folder)))
        print("%4d %17.2f %19.2f %14.1f" % (number, *rows[-1]), flush=True)
    powers, rates, speeds = zip(*rows)
    print("worst %16.2f %19.2f %14.1f" % (max(powers), min(rates), min(speeds)))
    print("median %15.2f %19.2f %14.1f" % tuple(map(statistics.median, (powers, rates, speeds))))


if __name__ == "__main__":
    main()
