"""Writes the same channels in many layouts with h5py, SciPy, NumPy and Octave. Each must give the plain file's power.

    layouts.py SCRATCH
"""
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import h5py
import numpy as np
import scipy.io

PROJECT = Path(__file__).resolve().parent.parent
SCRATCH = Path(sys.argv[1])
USERS, ANTENNAS, ELEMENTS, REALISATIONS, CHOSEN = 3, 5, 14, 4, 2
random = np.random.default_rng(14)


def stack(rows, columns, amplitude):
    shape = (REALISATIONS, rows, columns)
    return amplitude * (random.normal(size=shape) + 1j * random.normal(size=shape))


stacks = {"Hd": stack(USERS, ANTENNAS, 1e-6), "G": stack(ELEMENTS, ANTENNAS, 1e-3), "Hr": stack(USERS, ELEMENTS, 1e-3)}
plain = {name: values[CHOSEN - 1] for name, values in stacks.items()}
last = {name: np.moveaxis(values, 0, -1) for name, values in stacks.items()}
levels = {"noise_dbm": -94.0, "sinr_db": 5.0}
FIRST = f"--realisation {CHOSEN} --realisations-first"
LAST = f"--realisation {CHOSEN}"


def fields(prefix):
    return " ".join(f"--var {name}={prefix}{name}" for name in plain)


def by_numpy():
    def archive(name, arrays, flags=""):
        np.savez(SCRATCH / name, **arrays, **levels)
        return f"{name} {flags}"

    cascade = np.einsum("run,rnm->runm", stacks["Hr"], stacks["G"])
    for name, values in plain.items():
        np.save(SCRATCH / f"{name}.npy", np.asfortranarray(values))
    yield "G.npy Hr.npy Hd.npy --noise-dbm -94 --sinr 5"
    yield archive("padded.npz", {name: values[None, :, None, :, None] for name, values in plain.items()})
    yield archive("batch-of-one.npz", {name: values[None] for name, values in plain.items()})
    yield archive("padded-stack.npz", {name: values[:, :, None, :] for name, values in stacks.items()}, FIRST)
    yield archive("cascade-stack.npz", {"cascade": cascade, "Hd": stacks["Hd"]}, FIRST)
    two_antennas = {name: np.stack([0 * stacks[name], stacks[name]], axis=2) for name in ("Hd", "Hr")}
    yield archive("two-antennas.npz", {**stacks, **two_antennas}, FIRST + " --var Hd=Hd(:,:,2,:) --var Hr=Hr(:,:,2,:)")


def by_scipy():
    def mat(name, arrays, flags=""):
        scipy.io.savemat(SCRATCH / name, {**arrays, **levels}, do_compression=True)
        return f"{name} {flags}"

    def cell(entries):
        result = np.empty(len(entries), dtype=object)
        result[:] = list(entries)
        return result

    yield mat("nested.mat", {"sim": {"title": "text", "ch": plain}}, fields("sim.ch."))
    yield mat("cells.mat", {name: cell(values) for name, values in stacks.items()}, LAST)
    cascade = np.einsum("un,nm->mnu", plain["Hr"], plain["G"]).conj()
    yield mat("cascade.mat", {"C": cascade, "Hd": plain["Hd"]}, "--var cascade=C --transpose cascade --conjugate cascade")
    loss = np.array([1e-3, 2e-3, 3e-3])
    per_user = np.empty((USERS, REALISATIONS), dtype=object)
    for user, number in np.ndindex(per_user.shape):
        per_user[user, number] = stacks["Hr"][number, user][:, None]
    yield mat("cell-grid.mat", {**last, "Hr": per_user}, LAST + " --transpose Hr")
    yield mat("loss.mat", {**plain, "Hr": plain["Hr"] / loss[:, None], "loss": loss}, "--scale Hr=loss")


def by_h5py():
    with h5py.File(SCRATCH / "groups.h5", "w") as file:
        file.update(levels)
        for name, values in stacks.items():
            file.create_dataset(
                "train/" + name, data=values, chunks=(1, 2, 3), maxshape=(None, *values.shape[1:]), compression="gzip", shuffle=True
            )
    yield "groups.h5 " + FIRST + " " + fields("/train/")

    # The layout of MATLAB's -v7.3: reversed axes, and cells as references into a hidden group.
    with h5py.File(SCRATCH / "v73.mat", "w", userblock_size=512) as file:
        file.update(levels)
        for name, values in stacks.items():
            references = []
            for number, matrix in enumerate(values):
                parts = np.rec.fromarrays([matrix.T.real, matrix.T.imag], names="real,imag")
                entry = file.create_dataset(f"#refs#/{name}{number}", data=parts)
                entry.attrs["MATLAB_class"] = np.bytes_("double")
                references.append([entry.ref])
            file.create_dataset(name, data=references, dtype=h5py.ref_dtype).attrs["MATLAB_class"] = np.bytes_("cell")
            file.create_dataset("runs/" + name, data=references, dtype=h5py.ref_dtype)
        file["runs"].attrs["MATLAB_class"] = np.bytes_("struct")
    with open(SCRATCH / "v73.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    yield "v73.mat " + LAST
    yield "v73.mat " + fields(f"runs({CHOSEN}).")


def by_octave():
    scipy.io.savemat(SCRATCH / "source.mat", {**last, **levels})
    script = f"""
        load source.mat
        for r = 1:{REALISATIONS}
          runs(r) = struct('note', 'abc', 'Hd', Hd(:,:,r), 'G', G(:,:,r), 'Hr', Hr(:,:,r), 'unset', []);
        end
        one = runs({CHOSEN}); mixed = {{one.G, 'text', one.Hr', one.Hd}}; sigma2 = 10 ^ (noise_dbm / 10 - 3);
        save -v7 struct-array.mat runs noise_dbm sinr_db
        save -v6 struct.mat one noise_dbm sinr_db
        save -v7 mixed.mat mixed sigma2 sinr_db
        save -hdf5 octave.h5 one Hd G Hr noise_dbm sinr_db
        room = jsondecode(fileread('{PROJECT}/src/test/resources/cases/room.json'));
        file = fopen('encoded.json', 'w'); fputs(file, jsonencode(room)); fclose(file);
    """
    subprocess.run(["octave-cli", "--no-history", "--eval", script], check=True, cwd=SCRATCH)
    yield "struct-array.mat " + LAST + " " + fields("runs.")
    yield "struct.mat " + fields("one.")
    yield "mixed.mat --var G=mixed{1} --var Hr=mixed{3} --var Hd=mixed{4} --transpose Hr --conjugate Hr --var noise_w=sigma2"
    yield "octave.h5 " + LAST
    yield "octave.h5 " + fields("one.")


def power_dbm(arguments):
    run = subprocess.run([PROJECT / "ris-designer", "optimize", "--json", *arguments], capture_output=True, text=True, cwd=SCRATCH)
    assert run.returncode == 0, (arguments, run.stderr)
    return json.loads(run.stdout)["power_dbm"]


np.savez(SCRATCH / "plain.npz", **plain, **levels)
expected = power_dbm(["plain.npz"])
layouts = [*by_numpy(), *by_scipy(), *by_h5py(), *by_octave()]
with ThreadPoolExecutor(2) as pool:
    for layout, power in zip(layouts, pool.map(power_dbm, map(str.split, layouts))):
        # A cascade's factors differ from the original ones by a phase, which changes the path of the search.
        assert abs(power - expected) < (0.01 if "cascade" in layout else 1e-6), (layout, power, expected)
np.savez(SCRATCH / "one-user.npz", G=plain["G"], Hr=plain["Hr"][0], Hd=plain["Hd"][0], **levels)
np.savez(SCRATCH / "one-user-stack.npz", G=stacks["G"], Hr=stacks["Hr"][:, 0], Hd=stacks["Hd"][:, 0], **levels)
assert power_dbm(["one-user.npz"]) == power_dbm(["one-user-stack.npz", *FIRST.split()])
assert power_dbm(["encoded.json"]) == power_dbm([PROJECT / "src/test/resources/cases/room.json"])
print(len(layouts), "layouts agree with the plain file")
