"""Checks the outputs of runs on a survey in feet, with segyio and by the rules of RSF and sunmo.

usage: check_outputs.py SURVEY INVERT_RUN PRESTACK_SGY OTHER_RUN...      prints the files that passed
"""
import sys
from pathlib import Path

import numpy as np
import segyio
from numpy.testing import assert_allclose
from segyio import BinField, TraceField

FOOT = 0.3048


class Segy:
    def __init__(self, path, **options):
        with segyio.open(str(path), **options) as file:
            self.text = bytes(file.text[0]).decode("ascii")
            self.data = file.trace.raw[:].astype(float)
            self.axis = file.samples.astype(float)
            self.fields = {name: file.attributes(getattr(TraceField, name))[:] for name in (
                "CDP", "offset", "SourceGroupScalar", "SourceX", "SourceY", "GroupX", "GroupY", "CDP_X", "CDP_Y")}
            assert file.bin[BinField.Interval] == file.header[0][TraceField.TRACE_SAMPLE_INTERVAL] > 0
            assert file.bin[BinField.Samples] == file.header[0][TraceField.TRACE_SAMPLE_COUNT]
        self.cdps = self.fields["CDP"]

    def coordinate(self, name):
        scalar = self.fields["SourceGroupScalar"].astype(float)
        return self.fields[name] * abs(scalar) ** np.sign(scalar)


def check_section(path, survey):
    section = Segy(path)
    assert "beamvel: " in section.text and "in feet" in section.text, section.text
    assert section.axis[0] == 0 and np.isfinite(section.data).all()
    # An image is on an even grid, so it also has the columns of a gap in the line.
    known = np.isin(section.cdps, survey.cdps)
    assert set(survey.cdps) <= set(section.cdps) if path.name.startswith("image") else known.all()
    for axis in "XY":
        midpoints = (survey.coordinate("Source" + axis) + survey.coordinate("Group" + axis)) / 2
        wanted = {cdp: midpoints[survey.cdps == cdp].mean() for cdp in set(section.cdps[known])}
        found = section.coordinate("CDP_" + axis)[known]
        assert_allclose(found, [wanted[cdp] for cdp in section.cdps[known]], atol=0.05, rtol=0)
    print(path.name)
    return section


def check_forms(files):
    model, feet, time, time_feet = (files[f"velocity{form}.sgy"] for form in ("", "-ft", "-time", "-time-ft"))
    assert "m/s" in model.text and "Depth in metres" in model.text
    assert "ft/s" in feet.text and "Depth in feet" in feet.text and "microseconds" in time.text
    column = model.data[60]
    assert_allclose(feet.data[60] * FOOT, np.interp(feet.axis * FOOT, model.axis, column), rtol=1e-5)
    slowness = (1 / column[1:] + 1 / column[:-1]) / 2
    milliseconds = 2000 * np.concatenate([[0], np.cumsum(slowness * np.diff(model.axis))])
    assert_allclose(time.data[60], np.interp(time.axis, milliseconds, column), rtol=2e-3)
    assert_allclose(time_feet.data * FOOT, time.data, rtol=1e-6)


def check_rsf(path, model):
    header = dict(line.split("=") for line in path.read_text("ascii").splitlines())
    assert header["data_format"] == '"native_float"' and header["esize"] == "4"
    grid = np.fromfile(path.parent / header["in"].strip('"'), "<f4").reshape(int(header["n2"]), int(header["n1"]))
    assert_allclose(float(header["o1"]) + float(header["d1"]) * np.arange(grid.shape[1]), model.axis, atol=1e-3)
    assert float(header["d2"]) == 25 and len(grid) == len(model.cdps) + 1, "the gap must be filled"
    assert_allclose(grid[model.cdps - model.cdps[0]], model.data, rtol=1e-6)
    print(path.name)


def check_par(path, survey):
    """Corrects gathers as sunmo does, by the offset field. No scaling of the velocities may flatten them better."""
    pairs = [word.split("=") for word in path.read_text("ascii").split()]
    lists = {key: [np.array(value.split(","), float) for name, value in pairs if name == key]
             for key in ("cdp", "tnmo", "vnmo")}
    (cdps,) = lists["cdp"]
    assert len(cdps) == len(lists["tnmo"]) == len(lists["vnmo"])
    t0 = survey.axis / 1000

    def stack_power(scale):
        power = 0
        for cdp, times, velocities in list(zip(cdps, lists["tnmo"], lists["vnmo"]))[30:90]:
            assert (np.diff(times) > 0).all()
            here = survey.cdps == cdp
            offsets = survey.fields["offset"][here, None]
            moved = np.hypot(t0, offsets / (scale * np.interp(t0, times, velocities)))
            below_direct_wave = t0 > 0.2 + offsets * FOOT / 1800
            flat = np.array([np.interp(t, t0, trace) for t, trace in zip(moved, survey.data[here])])
            power += np.sum(np.sum(flat * below_direct_wave, axis=0) ** 2)
        return power

    assert stack_power(1) > max(stack_power(scale) for scale in (FOOT, 0.9, 0.96, 1.04, 1.1, 1 / FOOT))
    print(path.name)


def main(survey_path, run, prestack, *others):
    survey = Segy(survey_path, ignore_geometry=True)
    files = {path.name: check_section(path, survey) for path in sorted(run.glob("*.sgy"))}
    check_forms(files)
    check_rsf(run / "velocity.rsf", files["velocity.sgy"])
    check_par(run / "vrms.par", survey)
    assert "beamvel: " in Segy(prestack, ignore_geometry=True).text
    for folder in others:
        for path in sorted(folder.glob("*.sgy")):
            check_section(path, survey)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
