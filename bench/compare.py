"""Times `refined` beside a NumPy program that does the same job, taking turns, with one thread each.

    compare.py PEER [FLAG...]    PEER is that program, peer.py; the flags are passed on to `benchmark`

Each of the ten draws of the far and the near field has its own users and fading, at a target of 10 dB.
"""
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
LAUNCHER = PROJECT / "ris-designer"
PEER, FLAGS = sys.argv[1], sys.argv[2:]
DRAWS = 10
PEER_RUNS = 3


def run(*command):
    return subprocess.run([str(part) for part in command], check=True, capture_output=True).stdout


def seconds(*command):
    started = time.perf_counter()
    run(*command)
    return time.perf_counter() - started


def draw_channels(sample, seed, folder):
    """Scatters the sample's users over the paper's area of 30 by 20 m, and writes their channels."""
    scenario = json.loads((PROJECT / "sample-scenarios" / f"{sample}.json").read_text())
    places = random.Random(seed)
    for user in scenario["users"]:
        user["position_m"] = [places.uniform(0, 30), places.uniform(0, 20), 1]
    stem = folder / f"{sample}-{seed}"
    stem.with_suffix(".json").write_text(json.dumps(scenario))
    run(LAUNCHER, "channels", stem.with_suffix(".json"), "--sinr", 10, "--seed", seed, "--out", stem.with_suffix(".mat"))
    return stem.with_suffix(".mat")


with tempfile.TemporaryDirectory() as scratch:
    all_ratios = []
    for sample in "far-field", "near-field":
        ratios = []
        whole_runs = []
        for seed in range(1, DRAWS + 1):
            file = draw_channels(sample, seed, Path(scratch))
            ours = json.loads(run(LAUNCHER, "benchmark", file, "--threads", 1, "--json", *FLAGS))
            theirs = [json.loads(run(sys.executable, PEER, "solve", file)) for _ in range(PEER_RUNS)]
            their_ms = statistics.median(result["refined_ms"] for result in theirs)
            ratios.append(their_ms / ours["median_ms"])
            whole_runs.append(seconds(LAUNCHER, "optimize", file) / seconds(sys.executable, PEER, "solve", file))
            print(f"{sample} {seed:2}: {ours['median_ms']:5.1f} ms with {ours['kernel_detail']} kernels, "
                  f"peer {their_ms:5.1f} ms, ratio {ratios[-1]:4.1f}; our power is "
                  f"{ours['power_dbm'] - theirs[0]['refined_dbm']:+.4f} dB from the peer's", flush=True)
        print(f"{sample}: geometric mean {statistics.geometric_mean(ratios):.1f}, least {min(ratios):.1f}; "
              f"a whole optimize takes {statistics.geometric_mean(whole_runs):.2f} of the peer's whole run")
        all_ratios += ratios
    print(f"all draws: geometric mean {statistics.geometric_mean(all_ratios):.1f}")
