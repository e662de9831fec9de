#!/usr/bin/python3
"""Writes the small SOFA files beside this script. Needs python3-netcdf4."""

from pathlib import Path

import netCDF4
import numpy as np

RATE = 32000
TAPS = 24
DIRECTIONS = [(azimuth, elevation) for elevation in (-30, 0, 45) for azimuth in range(0, 360, 30)]


def write(name, responses, delays):
    with netCDF4.Dataset(Path(__file__).with_name(name), "w") as sofa:
        sofa.Conventions = "SOFA"
        sofa.Version = "1.0"
        sofa.SOFAConventions = "SimpleFreeFieldHRIR"
        sofa.SOFAConventionsVersion = "1.0"
        sofa.DataType = "FIR"
        sofa.RoomType = "free field"
        sofa.Title = "A made-up head"
        sofa.License = "GPL-3.0-or-later"
        sofa.DatabaseName = "Rotunda's tests"
        for dimension, size in zip("ICREMN", (1, 3, responses.shape[1], 1, len(DIRECTIONS), TAPS)):
            sofa.createDimension(dimension, size)

        def add(key, dimensions, values, **attributes):
            variable = sofa.createVariable(key, "f8", tuple(dimensions), zlib=True)
            variable.setncatts(attributes)
            variable[:] = values

        metres = {"Type": "cartesian", "Units": "metre"}
        add("ListenerPosition", "IC", [[0, 0, 0]], **metres)
        add("ListenerView", "IC", [[1, 0, 0]], **metres)
        add("ListenerUp", "IC", [[0, 0, 1]])
        add("EmitterPosition", "ECI", [[[0], [0], [0]]], **metres)
        ears = [[[0], [0.09], [0]], [[0], [-0.09], [0]]]
        add("ReceiverPosition", "RCI", ears[: responses.shape[1]], **metres)
        places = [(*direction, 1.5) for direction in DIRECTIONS]
        add("SourcePosition", "MC", places, Type="spherical", Units="degree, degree, metre")
        add("Data.IR", "MRN", responses)
        add("Data.SamplingRate", "I", [RATE], Units="hertz")
        add("Data.Delay", "MR", delays)


def made_up_head():
    """Every response starts on the same tap, so all the delay between the ears is in Data.Delay."""
    azimuth, elevation = np.radians(DIRECTIONS).T
    leftness = np.sin(azimuth) * np.cos(elevation)
    shade = np.stack([1 - leftness, 1 + leftness], axis=1) / 2
    decays = (0.1 + 0.5 * shade[..., None]) ** np.arange(TAPS - 2) * (1 - 0.7 * shade[..., None])
    responses = np.apply_along_axis(np.convolve, 2, decays, [2, 5, 3])
    responses[..., 5:] -= 0.3 * np.cos(azimuth)[:, None, None] * responses[..., :-5]
    return responses, 100.25 + 22.6 * shade


responses, delays = made_up_head()
write("delays.sofa", responses, delays)
write("one_ear.sofa", responses[:, :1], delays[:, :1])
