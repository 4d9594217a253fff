#!/usr/bin/env python3
"""Compares the gain table with the tracer, and with a yardstick that shoots rays with Embree.

    gains.py REFERENCE SCENARIO...    REFERENCE holds gain_map.py, which needs gcc and Embree 3

Both programs get one thread, cells of 0.5 m, and the first four stations with antennas of 0 dBi. The noise is the
difference between two seeds, where the gain is above -115 dB. Pairs of figures are the median and the 95% point in dB.
"""
import importlib
import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

BENCH = Path(__file__).resolve().parent


def yardstick(shooter, stations, rays):
    """Returns the milliseconds for one station, and the noise."""
    started = time.perf_counter()
    first, second = (np.array([shooter.gains_db(station["position_m"], rays=rays, seed=seed) for station in stations]) for seed in (1, 2))
    return 500 * (time.perf_counter() - started) / len(stations), np.percentile(abs(first - second)[second > -115], [50, 95])


def pair(figures):
    return "%.2f, %.1f" % tuple(figures)


def main():
    sys.path.insert(0, sys.argv[1])
    gain_map = importlib.import_module("gain_map")
    for file in map(Path, sys.argv[2:]):
        scenario = json.loads(file.read_text(encoding="utf-8"))
        stations = (scenario.get("base_stations") or [scenario["base_station"]])[:4]
        shooter = gain_map.GainMap(scenario)
        many_ms, noise = yardstick(shooter, stations, 2_000_000)
        few_ms, _ = yardstick(shooter, stations, 100_000)
        ours = json.loads(subprocess.run([BENCH / "run", "gains", file.resolve()], check=True, stdout=subprocess.PIPE, text=True).stdout)
        print(f"{file.stem}: against paths {pair(ours['table_to_paths_db'])}; against a tail of many rays {pair(ours['table_to_many_rays_db'])},"
              f" where paths has {pair(ours['paths_to_many_rays_db'])}\n"
              f"  a row: {ours['row_ms'] / many_ms:.2f} of the time for 2,000,000 rays ({ours['row_ms']:.0f} ms),"
              f" noise {ours['noise_db'][0]:.3f}, {ours['noise_db'][1]:.2f} against {noise[0]:.3f}, {noise[1]:.2f}\n"
              f"  a drag's first map: {ours['first_map_ms'] / few_ms:.2f} of the time for 100,000 rays ({ours['first_map_ms']:.0f} ms)", flush=True)


if __name__ == "__main__":
    main()
