"""Weighs the modes that one-lag chains meet on the paper's panel. Needs NumPy and SciPy.

    python3 benchmarks/modes.py PANEL

For each path S it approximates log p(S) p(data | S), up to a constant. Means and the expansion
variance are integrated out exactly under flat priors, with the gap negative; the variance ratio
is integrated on a grid; each group's lag coefficient is set to its best value.
"""

import sys

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import betaln, gammaln, logsumexp
from scipy.stats import norm

PERIODS = 190
RATIOS = np.exp(np.linspace(-2, 3, 151))[:, None]
MODES = [  # form, name, recessions
    ("A", "reported", "74Q1-75Q2 78Q1 80Q2-80Q3 81Q4-82Q4 90Q4-91Q1 01Q1-01Q4 08Q2-09Q2"),
    ("A", "rival", "74Q1-75Q2 78Q1-78Q3 80Q2-80Q3 81Q1-82Q4 90Q4-91Q1 01Q1-01Q4 08Q2-09Q2"),
    ("B", "reported", "74Q1 74Q3-75Q2 80Q2-80Q3 81Q1 81Q4-82Q4 90Q2 90Q4-91Q1 01Q1-01Q4 08Q2-09Q2"),
    ("B", "rival", "74Q1 74Q3-75Q3 78Q1-78Q3 80Q1-81Q1 81Q3-83Q1 90Q2 90Q4-91Q1 01Q1-01Q4 08Q1-09Q3"),
]
RATIO_PRIORS = {  # shape and scale, given the number of recession periods
    "the paper's prior": lambda n: (n / 2, n / 2 + 1),
    "IG(2, 3)": lambda n: (2, 3),
}


def path(spells):
    recession = np.zeros(PERIODS)
    for spell in spells.split():
        ends = [(int(end[:2]) - 72) % 100 * 4 + int(end[3]) - 2 for end in spell.split("-")]
        recession[ends[0] : ends[-1] + 1] = 1
    return recession


def log_evidence(y, recession, phi, form, prior):
    u, now = y[1:] - phi * y[:-1], recession[1:]
    z, c = (now - phi * recession[:-1], 1 - phi) if form == "A" else (now, 1)
    weight = np.where(now == 1, 1 / RATIOS, 1)
    zz, zc, cc = ((weight * x).sum(1, keepdims=True) for x in (z * z, z * c, c * c))
    zu, cu = (weight * z) @ u, c * weight @ u
    determinant = zz * cc - zc * zc
    gap, level = (cc * zu - zc * cu) / determinant, (zz * cu - zc * zu) / determinant
    squares, freedom = weight @ (u * u) - gap * zu - level * cu, len(now) - 2
    shape, scale = prior(now.sum())
    terms = (
        norm.logcdf(-gap / np.sqrt(squares / freedom * cc / determinant))
        - (now.sum() * np.log(RATIOS) + np.log(determinant) + freedom * np.log(squares)) / 2
        + shape * np.log(scale / RATIOS) - gammaln(shape) - scale / RATIOS
    )
    return logsumexp(terms, axis=0).sum()


def log_posterior(panel, recession, form, prior):
    def moves(before, after):
        return np.sum((recession[:-1] == before) & (recession[1:] == after))

    total = betaln(2 + moves(1, 1), 2 + moves(1, 0)) + betaln(30 + moves(0, 0), 2 + moves(0, 1))
    for group in panel[:, :30], panel[:, 30:]:
        total -= minimize_scalar(
            lambda phi, y=group: -log_evidence(y, recession, phi, form, prior),
            bounds=(-0.9, 0.9),
            method="bounded",
        ).fun
    return total


def main():
    panel = np.genfromtxt(sys.argv[1], delimiter=",", skip_header=1)[:PERIODS, 1:]
    for label, prior in RATIO_PRIORS.items():
        for form, name, spells in MODES:
            print(f"{label}, form {form}, {name}: {log_posterior(panel, path(spells), form, prior):.0f}")


main()
