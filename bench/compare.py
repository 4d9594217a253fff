"""Times `refined` beside a NumPy program that does the same job, taking turns, with one thread each.

    compare.py REFERENCE    the folder that holds that program, peer.py, and channels/
"""
import json
import statistics
import subprocess
import sys
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "ris-designer"
REFERENCE = Path(sys.argv[1])
ROUNDS = 3


def run(*command):
    return json.loads(subprocess.run([str(part) for part in command], check=True, stdout=subprocess.PIPE).stdout)


for name in "far-field-10db.mat", "near-field-10db.mat":
    file = REFERENCE / "channels" / name
    ours, theirs = [], []
    for _ in range(ROUNDS):
        ours.append(run(LAUNCHER, "benchmark", file, "--threads", 1, "--json"))
        theirs += [run(sys.executable, REFERENCE / "peer.py", "solve", file) for _ in range(3)]
    our_ms = statistics.median(result["median_ms"] for result in ours)
    their_ms = statistics.median(result["refined_ms"] for result in theirs)
    print(f"{name}: {our_ms:.1f} ms for {ours[0]['power_dbm']:.4f} dBm with {ours[0]['kernel_detail']} kernels; "
          f"peer {their_ms:.1f} ms for {theirs[0]['refined_dbm']:.4f} dBm; ratio 1/{their_ms / our_ms:.1f}")
