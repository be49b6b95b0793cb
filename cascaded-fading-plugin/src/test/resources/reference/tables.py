#!/usr/bin/env python3
"""Computes the tables in this folder from the models' equations, with none of the product's code.

    tables.py          compares every table with what is computed, and exits with 1 on a miss
    tables.py TABLE    prints that table anew

The inputs of each row are read from the table, so a new row needs only those. Needs NumPy, SciPy and mpmath.
"""
import csv
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import mpmath
import numpy as np
from numpy import cos, exp, pi, sin, sqrt
from numpy.typing import NDArray
from scipy import integrate, special, stats

Row = dict[str, Any]
Array = NDArray[Any]

SPEED_OF_LIGHT = 299_792_458.0
WORDS = ("simulator", "model", "combining")

# A mean over a ring's angle offset, which is uniform on [-pi, pi), is a Gauss-Legendre sum.
NODES, WEIGHTS = np.polynomial.legendre.leggauss(200)
OFFSETS, WEIGHTS = pi * NODES, WEIGHTS / 2


def angles(count: int, offset: Array | float, parts: int) -> Array:
    """A ring's angles, which cover one of `parts` parts of the circle. The last axis is the sinusoid."""
    return (2 * pi * np.arange(1, count + 1) - pi + np.asarray(offset)[..., None]) / (parts * count)


def one_sided(row: Row) -> bool:
    """Whether the first ring's Doppler shifts are all positive."""
    return row["simulator"] in ("A", "C")


def gains(row: Row) -> Row:
    time = np.array(row["time_s"])

    def phases(hertz: float, directions: Array, name: str) -> Array:
        return 2 * pi * hertz * np.outer(time, directions) + row[name]

    n, m, f1, f2, k = len(row["theta"]), len(row["Phi"]), row["f1_hz"], row["f2_hz"], row["k"]
    alpha = angles(n, row["psi"], 4)
    if one_sided(row):
        first = exp(1j * phases(f1, cos(alpha), "theta"))
        second = exp(1j * phases(f2, cos(angles(m, row["varphi"], 2)), "Phi"))
    else:
        beta = angles(m, row["varphi"], 4)
        first = cos(phases(f1, cos(alpha), "theta")) + 1j * cos(phases(f1, sin(alpha), "Theta"))
        second = cos(phases(f2, cos(beta), "Phi")) + 1j * cos(phases(f2, sin(beta), "Psi"))
    g = sqrt(2 / (n * m)) * first.sum(axis=1) * second.sum(axis=1)
    h = (g + sqrt(2 * k) * exp(1j * (2 * pi * row["f_los_hz"] * time + row["phi0"]))) / sqrt(2 * (1 + k))
    return {"re": h.real.tolist(), "im": h.imag.tolist()}


def special_functions(row: Row) -> Row:
    with mpmath.workdps(40):
        x = mpmath.mpf(row["x"])
        values = {"j0": mpmath.besselj(0, x), "struve_h0": mpmath.struveh(0, x)}
        for order in (0, 1):
            values[f"i{order}_scaled"] = mpmath.besseli(order, x) * mpmath.exp(-x)
            values[f"k{order}_scaled"] = mpmath.besselk(order, x) * mpmath.exp(x)
    return {name: float(value) for name, value in values.items()}


def envelope(row: Row) -> Row:
    k, z = row["k"], 10 ** (row["level_db"] / 20)
    s, r = 2 * z * sqrt(1 + k), 2 * sqrt(k)
    return {
        "pdf": 4 * (1 + k) * z * special.i0(min(s, r)) * special.k0(max(s, r)),
        "cdf": s * special.i1(s) * special.k0(r) if s < r else 1 - s * special.i0(r) * special.k1(s),
    }


def los_doppler(row: Row) -> Row:
    phi1, phi12 = np.radians([row["phi1_deg"], row["phi12_deg"]])
    closing = row["v1_m_s"] * cos(phi1) - row["v2_m_s"] * cos(phi1 - phi12)
    return {"f_los_hz": closing * row["carrier_ghz"] * 1e9 / SPEED_OF_LIGHT}


def scattered_autocorrelation(row: Row) -> complex:
    x1, x2, xs = (2 * pi * row.get(name, 0) * row["lag_s"] for name in ("f1_hz", "f2_hz", "fs_hz"))
    scatterers = special.sici(2 * xs)[0] / (2 * xs) if xs else 1
    return (special.j0(x1) + (1j * special.struve(0, x1) if one_sided(row) else 0)) * special.j0(x2) * scatterers**2


def autocorrelation(row: Row) -> Row:
    k = row["k"]
    value = (scattered_autocorrelation(row) + k * exp(2j * pi * row["f_los_hz"] * row["lag_s"])) / (1 + k)
    return {"acf_re": value.real, "acf_im": value.imag}


def second_moments(x: float, count: int, printed: bool) -> tuple[float, float]:
    """E[u u] and E[u w] for a ring of B, where u and w are the means of cos(x cos alpha) and cos(x sin alpha).

    A ring has one angle offset. The paper's printed forms take each sinusoid to have its own.
    """
    alpha = angles(count, OFFSETS, 4)
    u, w = cos(x * cos(alpha)), cos(x * sin(alpha))

    def moment(a: Array, b: Array) -> float:
        if not printed:
            return WEIGHTS @ (a.mean(axis=1) * b.mean(axis=1))
        covariances = WEIGHTS @ (a * b) - (WEIGHTS @ a) * (WEIGHTS @ b)
        return special.j0(x) ** 2 + covariances.sum() / count**2

    return moment(u, u), moment(u, w)


def power_factor_b(x: float, count: int, printed: bool = False) -> float:
    return 1 + second_moments(x, count, printed)[0] - 1 / (2 * count) - special.j0(2 * x) / (4 * count)


def power_factor_a(x: float, count: int, parts: int) -> float:
    return 1 + WEIGHTS @ abs(exp(1j * x * cos(angles(count, OFFSETS, parts))).mean(axis=1)) ** 2 - 1 / count


def correlations(row: Row) -> Row:
    x1, x2, x_los = (2 * pi * row[name] * row["lag_s"] for name in ("f1_hz", "f2_hz", "f_los_hz"))
    n, k = int(row["sinusoids"]), row["k"]
    if one_sided(row):
        power = power_factor_a(x1, n, 4) * power_factor_a(x2, n, 2)
    else:
        power = power_factor_b(x1, n) * power_factor_b(x2, n)
    beat = (scattered_autocorrelation(row) * exp(-1j * x_los)).real
    return autocorrelation(row) | {"power_acf": (power + 2 * k * (1 + beat) + k * k) / (1 + k) ** 2}


def convergence(row: Row) -> Row:
    x1, x2 = (2 * pi * row[name] * row["lag_s"] for name in ("f1_hz", "f2_hz"))
    n, m = int(row["n"]), int(row["m"])
    values = {}
    for suffix, printed in (("", False), ("_printed", True)):
        (uu1, uw1), (uu2, uw2) = second_moments(x1, n, printed), second_moments(x2, m, printed)
        values["g_power_acf" + suffix] = 4 * power_factor_b(x1, n, printed) * power_factor_b(x2, m, printed)
        values["variance" + suffix] = (uu1 * uu2 + uw1 * uw2) / 2 - (special.j0(x1) * special.j0(x2)) ** 2
    return values


def crossing_rate(row: Row) -> Row:
    """Rice's formula. Given both rings' powers and the gain's angle to the line of sight, the slope is normal."""
    k, level, f1, f_los = row["k"], 10 ** (row["level_db"] / 20), row["f1_hz"], row["f_los_hz"]
    if one_sided(row):
        f1, f_los = f1 * sqrt(1 - 8 / pi**2), f_los - 2 * f1 / pi
    f1_squared, f2_squared = (f * f + 8 * row.get("fs_hz", 0) ** 2 / 9 for f in (f1, row["f2_hz"]))
    sight, step = sqrt(k / (1 + k)), 0.05
    power1 = exp(np.arange(-40, 5, step))

    def at_angle(theta: float) -> float:
        power2 = (1 + k) * abs(level * exp(1j * theta) - sight) ** 2 / power1
        mean = 2 * pi * f_los * sight * sin(theta)
        spread = pi * sqrt((f1_squared * power2 + f2_squared * power1) / (1 + k))
        ratio = mean / (spread * sqrt(2))
        steepness = spread * sqrt(2 / pi) * exp(-ratio * ratio) + mean * special.erf(ratio)
        return step * np.sum(exp(-power1 - power2) * steepness)

    return {"lcr_per_s": level * (1 + k) / pi * integrate.quad(at_angle, 0, pi, limit=200)[0]}


def crossings(row: Row) -> Row:
    rate = crossing_rate(row)
    return rate | {"afd_s": envelope(row)["cdf"] / rate["lcr_per_s"]}


def combined_distribution(row: Row, power: float) -> float:
    """Given the power x of the sender's ring, each antenna has Rice fading. The double ring has x = 1."""
    k, count = row["k"], row["antennas"]
    added, chosen = (count, 1) if row["combining"] == "mrc" else (1, count)

    def given(x: Array | float) -> Array:
        return stats.ncx2.cdf(2 * (1 + k) * power / x, 2 * added, 2 * added * k / x + 1e-300) ** chosen

    if row["model"] == "double-ring":
        return float(given(1.0))
    x = exp(np.arange(-14 if k else -30, 4, 0.1))
    return float(0.1 * np.sum(x * exp(-x) * given(x)))


def antennas(row: Row) -> Row:
    return {"outage": combined_distribution(row, 10 ** (row["level_db"] / 10))}


def capacity(row: Row) -> Row:
    """Both means are integrated by parts, over the logarithm of the SNR."""
    step, mean = 0.05, 10 ** (row["mean_snr_db"] / 10)
    snr = mean * exp(np.arange(-22, 7, step))
    below = np.array([combined_distribution(row, each / mean) for each in snr])
    return {
        "capacity_bit_s_hz": step * np.sum((below[-1] - below) * snr / (1 + snr)) / np.log(2),
        "ber_bpsk": step * np.sum(below * sqrt(snr / pi) * exp(-snr)) / 2,
    }


def orders(row: Row) -> Row:
    """The distribution of a product of exponential powers is Meijer's G."""
    return {"outage": float(mpmath.meijerg([[1], []], [[1] * int(row["order"]), [0]], 10 ** (row["level_db"] / 10)))}


class Table(NamedTuple):
    compute: Callable[[Row], Row]
    relative: float
    absolute: float


TABLES = {
    "gains.json": Table(gains, 0, 1e-9),
    "special-functions.csv": Table(special_functions, 1e-10, 0),
    "envelope.csv": Table(envelope, 1e-8, 1e-11),
    "los-doppler.csv": Table(los_doppler, 1e-8, 1e-11),
    "correlations.csv": Table(correlations, 1e-8, 1e-11),
    "convergence.csv": Table(convergence, 1e-8, 1e-11),
    "crossings.csv": Table(crossings, 1e-3, 0),
    "scatterer-correlations.csv": Table(autocorrelation, 1e-8, 0),
    "scatterer-crossings.csv": Table(crossing_rate, 1e-3, 0),
    "antennas.csv": Table(antennas, 1e-3, 1e-9),
    "capacity.csv": Table(capacity, 1e-3, 1e-9),
    "orders.csv": Table(orders, 1e-3, 1e-9),
}


def read(name: str) -> list[Row]:
    text = Path(__file__).with_name(name).read_text(encoding="utf-8")
    if name.endswith(".json"):
        return json.loads(text)
    return [
        {column: cell if column in WORDS else float(cell or "nan") for column, cell in row.items()}
        for row in csv.DictReader(text.splitlines())
    ]


def write(name: str) -> None:
    rows = [row | TABLES[name].compute(row) for row in read(name)]
    if name.endswith(".json"):
        print("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]")
        return
    print(*rows[0], sep=",")
    for row in rows:
        print(*(cell if isinstance(cell, str) else f"{cell:.14g}" for cell in row.values()), sep=",")


def holds(name: str) -> bool:
    table, rows, misses = TABLES[name], read(name), 0
    for number, row in enumerate(rows, 1):
        for column, value in table.compute(row).items():
            tolerance = np.maximum(table.absolute, table.relative * np.abs(value))
            if not np.all(np.abs(np.subtract(row[column], value)) <= tolerance):
                print(f"{name}, row {number}: {column} is {row[column]}, but is computed as {value}")
                misses += 1
    print(f"{name}: {len(rows)} rows, {misses} misses")
    return misses == 0


if __name__ == "__main__":
    if len(sys.argv) == 1:
        sys.exit(not all([holds(name) for name in TABLES]))
    if len(sys.argv) > 2 or sys.argv[1] not in TABLES:
        sys.exit(__doc__)
    write(sys.argv[1])
