"""Writes the files in this folder with the programs that users save theirs with.

Needs NumPy, SciPy, h5py, hdf5storage and Octave. ChannelFileTest knows the entries by formula.
"""
import subprocess

import h5py
import hdf5storage
import numpy as np
import scipy.io


def matrix(rows, columns, tag):
    r, c = np.indices((rows, columns))
    return (tag + r + (r * c % 5) / 8) + 1j * (c - 2 * r) / 4


usual = dict(Hd=matrix(2, 3, 1), G=matrix(8, 3, 2), Hr=matrix(2, 8, 3), noise_dbm=-20, sinr_db=[0, 3])
single = {k: v.astype(np.complex64) if k[0] in "HG" else v for k, v in usual.items()}
scipy.io.savemat("scipy.mat", dict(usual, notes="extra", meta={"a": 1}, cells=np.array([1, "b"], object)))
scipy.io.savemat("scipy-single-compressed.mat", single, do_compression=True, oned_as="column")
np.savez("numpy.npz", notes="extra", meta={"pickled": 1}, **usual)
np.savez_compressed("numpy-fortran-single.npz", **{k: np.asfortranarray(v) for k, v in single.items()})
np.savez("numpy-big-endian.npz", **{k: np.asarray(v, ">c16" if k[0] in "HG" else ">i2") for k, v in usual.items()})
hdf5storage.savemat("v73.mat", dict(usual, noise_dbm=-20.0, sinr_db=np.array([0.0, 3]), notes="extra"),
                    store_python_metadata=False, truncate_existing=True, compress_size_threshold=0)
with h5py.File("h5py.h5", "w") as file:
    file.update(usual)
subprocess.run(["octave", "-q", "--eval", "load scipy.mat; noise_dbm = int8(noise_dbm); s = sparse(eye(2));"
                "save -v7 octave-v7.mat; save -v6 octave-v6.mat"], check=True)

np.savez("pickled.npz", **dict(usual, G=usual["G"].astype(object)))
np.savez("vectors.npz", G=matrix(1, 8, 2)[0].real, Hr=matrix(1, 8, 3).T, noise_dbm=-20, sinr_db=0)
stack = {k: np.stack([0 * usual[k], usual[k], 2 * usual[k]], 2) for k in ("Hd", "Hr")}
scipy.io.savemat("foreign.mat", dict(D=stack["Hd"], H1=usual["G"].conj().T, H2=stack["Hr"]))
np.savez("stacked-first.npz", **dict(usual, **{k: np.moveaxis(v, 2, 0) for k, v in stack.items()}))
