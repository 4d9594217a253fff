"""Checks that SciPy and NumPy read what RIS Designer writes, and the other way round.

    interop.py SCRATCH [REFERENCE]    REFERENCE holds the NumPy yardsticks and their files, which are then checked too
"""
import json
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import scipy.io

PROJECT = Path(__file__).resolve().parent.parent
SCRATCH = Path(sys.argv[1])


def run(*command):
    return subprocess.run([str(part) for part in command], check=True, stdout=subprocess.PIPE, cwd=SCRATCH).stdout


def optimize(file, *flags):
    return json.loads(run(PROJECT / "ris-designer", "optimize", file, "--json", *flags))


def load(name):
    return scipy.io.loadmat(SCRATCH / name, simplify_cells=True) if name.endswith(".mat") else np.load(SCRATCH / name)


def sinr_db(channels, result):
    received = abs((channels["Hd"] + channels["Hr"] * result["b"] @ channels["G"]) @ result["V"]) ** 2
    signal = received.diagonal()
    return 10 * np.log10(signal / (received.sum(1) - signal + 10 ** (channels["noise_dbm"] / 10 - 3)))


def they_read_ours():
    scenario = PROJECT / "sample-scenarios/far-field.json"
    for ending in ".mat", ".npz":
        run(PROJECT / "ris-designer", "channels", scenario, "--out", "channels" + ending, "--seed", 5)
        printed = optimize(scenario, "--out", "result" + ending, "--seed", 5, "--sinr", 4)
        result = load("result" + ending)
        assert np.allclose(sinr_db(load("channels" + ending), result), 4, atol=1e-6)
        assert result["alpha"].shape == (6, 6) and result["seed"] == 5 and result["status"] == printed["status"]
        assert result["users"][1]["name"] == "UE 2" and result["settings"]["iterations"] == 20
        assert np.array_equal(result["history_dbm"], printed["history_dbm"])
    example = re.search(r"```python\n(.*?)```", (PROJECT / "docs/matlab-and-python.md").read_text("utf-8"), re.S)
    assert b"[4. 4. 4. 4. 4. 4.]" in run(sys.executable, "-c", example[1])


def we_read_theirs():
    channels = dict(load("channels.npz"))
    shuffled = np.random.default_rng(1).permutation(len(channels["tile"]))
    channels.update(G=channels["G"][shuffled], Hr=channels["Hr"][:, shuffled], tile=channels["tile"][shuffled])
    del channels["los"]
    scipy.io.savemat(SCRATCH / "theirs.mat", channels, do_compression=True)
    np.savez_compressed(SCRATCH / "theirs.npz", **channels)
    powers = [optimize("theirs" + ending, "--out", "again.npz")["power_dbm"] for ending in (".mat", ".npz")]
    assert powers[0] == powers[1]
    assert np.allclose(sinr_db(channels, load("again.npz")), 0, atol=1e-6)


def reference_channels(reference):
    for name, expected in json.loads((reference / "channels/expected.json").read_text()).items():
        file = reference / "channels" / name
        printed = optimize(file, "--out", "peer.mat", "--bound")
        run(sys.executable, reference / "peer.py", "check", file, "peer.mat")
        print(name, {key: printed[key] for key in ("no_ris_power_dbm", "power_dbm", "lower_bound_dbm")})
        assert abs(printed["no_ris_power_dbm"] - expected["no_ris_dbm"]) < 0.001
        assert printed["power_dbm"] < expected["refined_dbm"] + 0.02
        varactor = optimize(file, "--cell", "varactor", "--bound")
        assert varactor["lower_bound_dbm"] < varactor["power_dbm"] < expected["varactor_dbm"] + 0.05
        margin = optimize(file, "--goal", "rate", "--budget", expected["budget_dbm"])
        print(name, "margin", margin["margin_db"], "against", expected["margin_db"])
        assert margin["margin_db"] > expected["margin_db"] - 0.05 and margin["power_dbm"] < expected["budget_dbm"] + 1e-6
        assert max(expected["lower_bound_dbm"], expected["gram_bound_dbm"] - 0.1) < printed["lower_bound_dbm"] < printed["power_dbm"]


def reference_band(reference):
    room = json.loads((reference / "network-room.json").read_text())
    room["base_station"] = room.pop("base_stations")[0]
    (SCRATCH / "band.json").write_text(json.dumps(room))
    run(PROJECT / "ris-designer", "channels", "band.json", "--out", "band.mat")
    run(sys.executable, reference / "tracer.py", "channels", "band.json", "traced.mat")
    for name in ("Hd", "G", "Hr"):
        ours, theirs = load("band.mat")[name], load("traced.mat")[name]
        error = np.linalg.norm(ours - theirs) / np.linalg.norm(theirs)
        print(f"{name} over the band differs from the tracer's by {error:.1%}")
        assert error < 0.03
    for goal in ("power", "rate", "sum-rate"):
        printed = optimize("band.mat", "--goal", goal, "--budget", 5, "--out", "band-result.npz")
        checked = json.loads(run(sys.executable, reference / "network.py", "check", "band.mat", "band-result.npz"))
        assert abs(checked["power_dbm"] - printed["power_dbm"]) < 1e-6
        assert abs(checked["sum_rate_bps_hz"] - printed["sum_rate_bps_hz"]) < 1e-6 if goal == "sum-rate" else checked["valid"]
    for name, expected in json.loads((reference / "network-expected.json").read_text()).items():
        if name.endswith(".mat"):
            printed = optimize(reference / name, "--goal", "sum-rate", "--budget", expected["budget_dbm"])
            for key in ("sum_rate_bps_hz", "no_ris_sum_rate_bps_hz"):
                assert printed[key] > 0.997 * expected[key]


def reference_stations(reference):
    run(sys.executable, reference / "tracer.py", "channels", reference / "network-room.json", "stations.mat")
    for serving, expected in json.loads((reference / "network-expected.json").read_text())["network-room.json"].items():
        printed = optimize("stations.mat", "--serving", serving, "--out", "stations-result.npz")
        print("serving", serving, {key: printed[key] for key in ("no_ris_power_dbm", "power_dbm")}, "against", expected)
        assert printed["power_dbm"] < expected["refined_dbm"] + 0.1 and printed["no_ris_power_dbm"] < expected["no_ris_dbm"] + 0.1
        assert json.loads(run(sys.executable, reference / "network.py", "check", "stations.mat", "stations-result.npz"))["valid"]


they_read_ours()
we_read_theirs()
if len(sys.argv) > 2 and Path(sys.argv[2]).is_dir():
    reference_channels(Path(sys.argv[2]).resolve())
    reference_band(Path(sys.argv[2]).resolve())
    reference_stations(Path(sys.argv[2]).resolve())
print("interoperation holds")
