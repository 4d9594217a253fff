"""Holds the means of `reproduce` against those of an independent NumPy program.

    peer-study.py OUT PEER_CSV    OUT is the folder that `reproduce` wrote; it fails beyond three standard errors
"""
import csv
import math
import re
import sys
from pathlib import Path

STUDIES = Path(sys.argv[1]) / "studies"


def locate(setup):
    """Returns the study and the swept values that stand for one of the peer's set-ups."""
    given = dict(re.findall(r"(\w+)=(\d+)", setup))
    if "2 GHz" in setup:
        return "figure-10", {"rice": given["kappa"]}
    if "case B" in setup:
        return "figure-8", {"mall_probability": "0.7"}
    if "40-element" in setup:
        return "figure-9", {"sinr_db": given["sinr"]}
    if given["users"] == "12":
        return "figure-7", {"sinr_db": given["sinr"], "users": "12"}
    return "figure-3" if "FF" in setup else "figure-4", {"sinr_db": given["sinr"], "tiles": given["K"]}


def rows(study, table, wanted):
    with open(STUDIES / study / table, encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if wanted.items() <= row.items()]


worst = 0
with open(sys.argv[2], encoding="utf-8") as file:
    for peer in csv.DictReader(file):
        study, values = locate(peer["set-up"])
        summary = {row["method"]: row for row in rows(study, "summary.csv", values)}
        last = rows(study, "iterations.csv", values | {"method": "tile"})[-1]
        cases = [(method.replace("-", "_"), row["mean_power_dbm"], row) for method, row in summary.items()]
        line = f"{peer['set-up']:36}"
        for column, ours, row in cases + [("relaxed", last["mean_relaxed_power_dbm"], summary["tile"])]:
            difference = float(ours) - float(peer[column + "_dbm"])
            errors = abs(difference) / math.hypot(float(row["standard_error_db"]), float(peer["standard_error_db"]))
            worst = max(worst, errors)
            line += f"  {column} {difference:+.2f} dB ({errors:.1f})"
        print(line)
print(f"The largest difference is {worst:.1f} standard errors.")
sys.exit(worst > 3)
