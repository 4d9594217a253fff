"""Writes the HDF5 files in hdf5/ with h5py 3.16 and HDF5 2.0: every layout, chunk index and filter that it offers.

Entry number i of every array, counted from 1 in C order, is i / 7.123456789. Hdf5ReaderTest knows that.
"""
import h5py
import numpy as np


def values(shape):
    return np.arange(1, np.prod(shape) + 1).reshape(shape) / 7.123456789


SHAPE, CHUNKS = (3, 5, 3), (2, 2, 2)
FILTERS = dict(raw={}, gzip=dict(compression="gzip", shuffle=True, fletcher32=True), lzf=dict(compression="lzf"))
MAX_SHAPES = dict(fixed=None, larger=(7, 11, 7), first=(None, 5, 3), middle=(3, None, 3), last=(3, 5, None),
                  firstlarger=(None, 11, 3), all=(None, None, None))
v = values(SHAPE)

for name, libver in dict(default="earliest", v110=("v110", "v110")).items():
    with h5py.File(f"hdf5/{name}.h5", "w", libver=libver) as file:
        for grows, maxshape in MAX_SHAPES.items():
            for filtered, options in FILTERS.items():
                file.create_dataset(f"{grows}_{filtered}", data=v, chunks=CHUNKS, maxshape=maxshape, **options)
        file.create_dataset("single", data=v, chunks=SHAPE)
        file.create_dataset("slices", data=v, chunks=(3, 5, 1), maxshape=(3, 5, None))
        file.create_dataset("partial", SHAPE, "f8", chunks=CHUNKS, fillvalue=7)[:2] = v[:2]
        file.create_dataset("hole", SHAPE, "f8", chunks=(1, 5, 3), maxshape=(None, 5, 3), fillvalue=7)[::2] = v[::2]
        file.create_dataset("scaleoffset", data=v, scaleoffset=2)
        file.create_dataset("szip", data=values((16, 16)), compression="szip")
        file["contiguous"] = v
        file["bigendian"] = v.astype(">c16")
        file["longdouble"] = v.astype("g")
        file["reim"] = np.rec.fromarrays([v, 0 * v], names="re,im")
        file["record"] = np.rec.fromarrays([v, v], names="gain,delay")
        compact, implicit = (h5py.h5p.create(h5py.h5p.DATASET_CREATE) for _ in range(2))
        compact.set_layout(h5py.h5d.COMPACT)
        implicit.set_chunk(CHUNKS)
        implicit.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
        for key, layout in dict(compact=compact, implicit=implicit).items():
            made = h5py.h5d.create(file.id, key.encode(), h5py.h5t.IEEE_F64LE, h5py.h5s.create_simple(SHAPE), layout)
            h5py.Dataset(made)[...] = v

with h5py.File("hdf5/latest-compressed.h5", "w", libver="latest") as file:
    file.create_dataset("G", data=v, compression="gzip")
with h5py.File("hdf5/latest-complex.h5", "w", libver="latest") as file:
    file["G"] = v.astype(complex)
with h5py.File("hdf5/virtual.h5", "w") as file:
    file["source"] = v
    layout = h5py.VirtualLayout(SHAPE, "f8")
    layout[...] = h5py.VirtualSource(".", "source", SHAPE)
    file.create_virtual_dataset("G", layout)
