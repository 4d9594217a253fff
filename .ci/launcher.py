"""Checks what only a whole process shows: Ctrl+C, the launcher's quick start, its archive of classes, and Java's warnings.

    launcher.py CLONE    a built clone of the project, in which files may be written; under a display
"""
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

os.chdir(sys.argv[1])
SAMPLE = "sample-scenarios/near-field.json"


def power_dbm(*arguments, **options):
    done = subprocess.run(["./ris-designer", "optimize", *arguments, "--json"], check=True, capture_output=True, **options)
    return json.loads(done.stdout)["power_dbm"]


def ctrl_c_prints_and_saves_the_best_so_far():
    scenario = json.loads(Path("sample-scenarios/outdoor-2ghz.json").read_text())
    scenario["optimizer"].update(method="tile", iterations=10000, tolerance=0, tiles=256)
    Path("slow.json").write_text(json.dumps(scenario))
    process = subprocess.Popen(
        ["./ris-designer", "optimize", "slow.json", "--sinr", "40", "--json", "--out", "stopped.json"],
        stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    assert any(line.startswith("iteration") and line.endswith(" left\n") for line in process.stderr), "no progress was shown"
    os.killpg(process.pid, signal.SIGINT)
    result = json.loads(process.communicate()[0])
    assert process.returncode == 130 and result["status"] == "cancelled", (process.returncode, result["status"])
    assert all(abs(user["sinr_db"] - 40) < 1e-4 for user in result["users"])
    assert json.loads(Path("stopped.json").read_text())["power_dbm"] == result["power_dbm"]


def every_way_to_start_gives_the_same_answer():
    quick = power_dbm(SAMPLE)
    assert power_dbm(SAMPLE, env=dict(os.environ, JDK_JAVA_OPTIONS="-Xmx1g")) == quick
    assert power_dbm(SAMPLE, "--starts", "40") < quick + 0.001
    archive = Path("target/ris-designer.jsa")
    assert archive.stat().st_size > 1e6
    archive.unlink()
    archive.write_bytes(b"damaged")
    assert power_dbm(SAMPLE) == quick


def java_warns_of_nothing():
    printed = subprocess.run(["./ris-designer", "optimize", "sample-scenarios/office.json"], check=True, capture_output=True, text=True)
    assert "targets met" in printed.stdout and "WARNING" not in printed.stderr, printed
    window = subprocess.Popen(["./ris-designer"], stderr=subprocess.PIPE, text=True, env=dict(os.environ, RIS_DESIGNER_HOME="home"))
    try:
        subprocess.run("xdotool search --sync --onlyvisible --name Office windowfocus sleep 3 key F5 sleep 8".split(), check=True, timeout=180)
    finally:
        window.terminate()
    warnings = [line for line in window.communicate()[1].splitlines() if line.startswith("WARNING")]
    assert not warnings and not Path("home/errors.log").exists(), warnings


java_warns_of_nothing()
ctrl_c_prints_and_saves_the_best_so_far()
every_way_to_start_gives_the_same_answer()
print("the launcher holds")
