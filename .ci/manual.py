"""Runs the manual's commands as written, follows its links, and checks that every --help has an example.

    manual.py SCRATCH    an empty folder, which is made to look like the checkout

A block marked `sh` is run. One marked `shell` is not: it installs, opens the window, takes minutes or needs a cluster.
"""
import os
import re
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
os.chdir(sys.argv[1])
for name in "ris-designer", "sample-scenarios", "studies":
    Path(name).symlink_to(PROJECT / name)


def output(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


for page in [PROJECT / "README.md", *sorted(PROJECT.glob("docs/*.md"))]:
    text = page.read_text("utf-8")
    for link in re.findall(r"\]\(([^)#:]+)[)#]", text):
        assert (page.parent / link).exists(), f"{page.name} links to {link}, which is missing"
    for block in re.findall(r"```sh\n(.*?)```", text, re.S):
        print(f"{page.name}: {block.splitlines()[0]}", flush=True)
        output("bash", "-eo", "pipefail", "-c", block)

output("./ris-designer", "study", "studies/figure-8.json", "--trials", "8", "--out", "undivided")
for table in "summary.csv", "trials.csv", "differences.csv":
    assert Path("whole", table).read_bytes() == Path("undivided", table).read_bytes(), f"GNU parallel changed {table}"

commands = re.findall(r"^  (\w+) ", output("./ris-designer", "--help").split("Commands:")[1].split("Exit codes:")[0], re.M)
assert len(commands) >= 8, commands
for command in commands:
    assert f"  ris-designer {command} " in output("./ris-designer", command, "--help"), f"{command} has no example"
