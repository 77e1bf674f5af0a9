"""Reads the image of the gradient survey with segyio, and prints its errors as JSON.

usage: check_image.py SURVEY.su RUN_DIR

The survey's reflectors are not listed anywhere, so each imaged one is judged by the data: the exact time of its
reflection in v = 1700 + 0.08 x + 0.6 z must be that of the recorded peak.
"""
import json
import sys

import numpy as np
import segyio
from scipy.signal import find_peaks

ACROSS, DOWN = 0.08, 0.6


def velocity(x, z):
    return 1700 + ACROSS * x + DOWN * z


def time(station, x, z):
    gradient = np.hypot(ACROSS, DOWN)
    return np.arccosh(1 + gradient**2 * ((x - station) ** 2 + z**2) / (2 * velocity(station, 0) * velocity(x, z))) / gradient


def peak(trace, axis, near, reach):
    window = np.flatnonzero(abs(axis - near) <= reach)
    top = window[np.argmax(trace[window])]
    before, here, after = trace[top - 1 : top + 2]
    return axis[top] + np.clip(0.5 * (before - after) / (before - 2 * here + after), -1, 1) * (axis[1] - axis[0])


def read(path):
    with segyio.open(path, ignore_geometry=True) as file:
        return file.trace.raw[:], file.attributes(181)[:] / 100, file.samples, file.attributes(37)[:]


def follow(image, depths, start, depth):
    found = np.zeros(len(image))
    for columns in (range(start, len(image)), range(start, -1, -1)):
        near = depth
        for column in columns:
            near = found[column] = peak(image[column], depths, near, 14)
    return found


image, xs, depths, _ = read(sys.argv[2] + "/image.sgy")
gathers, gather_xs, gather_depths, offsets = read(sys.argv[2] + "/image-gathers.sgy")
classes = len(gathers) // len(image)
assert np.array_equal(gather_depths, depths) and np.array_equal(gather_xs, np.repeat(xs, classes))
assert np.array_equal(offsets, np.tile(offsets[:classes], len(xs))) and np.all(np.diff(offsets[:classes]) > 0)
gathers = gathers.reshape(len(image), classes, -1)
assert np.allclose(gathers.mean(1), image, atol=1e-5 * abs(image).max())

with segyio.su.open(sys.argv[1], ignore_geometry=True, endian="little") as file:
    scalar = file.header[0][71]
    unit = 1 / -scalar if scalar < 0 else max(scalar, 1)
    data, times = file.trace.raw[:], file.samples / 1000
    sources, receivers = file.attributes(73)[:] * unit, file.attributes(81)[:] * unit

middle, inside = len(xs) // 2, (xs >= 1500) & (xs <= 3500)
tops = find_peaks(image[middle], distance=100 / depths[1])[0]
misplaced, moveout = [], []
for top in sorted(tops, key=lambda k: -image[middle, k])[:6]:
    bed = follow(image, depths, middle, depths[top])
    fine = np.arange(xs[0], xs[-1], 2.0)
    curve = np.polynomial.Chebyshev.fit(xs[4:-4], bed[4:-4], 12)(fine)
    for column in np.flatnonzero(inside):
        near = np.flatnonzero((abs((sources + receivers) / 2 - xs[column]) < 1) & (abs(sources - receivers) < 450))
        exact = [np.min(time(sources[j], fine, curve) + time(receivers[j], fine, curve)) for j in near]
        late = np.median([peak(data[j], times, t, 0.016) - t for j, t in zip(near, exact)])
        misplaced.append(late * velocity(xs[column], bed[column]) / 2)
        lit = np.flatnonzero(offsets[:classes] < bed[column])
        moveout += [peak(gathers[column, k], depths, bed[column], 20) - bed[column] for k in lit]

print(json.dumps({
    "dx": xs[1] - xs[0], "dz": depths[1] - depths[0], "depth": depths[-1], "classes": classes,
    "depth_error_m": np.sqrt(np.mean(np.square(misplaced))), "moveout_m": np.sqrt(np.mean(np.square(moveout)))}))
