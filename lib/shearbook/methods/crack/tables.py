"""The tables of Nishimura, Fujii, Miyamoto and Saito, as printed. Stiffnesses are in kgf/cm²/mm."""

from typing import NamedTuple

from shearbook.methods.constants import KGF, KGF_CM2

# Table 1: the deviation of slopes on lines 1 to 29 (across) and 30 to 58 (along).
LINE_DEVIATIONS = (
    *(1.70, 3.14, 1.51, 1.68, 1.55, 1.54, 1.50, 1.60, 1.75, 1.90, 1.94, 2.14, 2.18, 2.18, 2.05),
    *(1.75, 1.75, 1.94, 2.14, 1.13, 1.87, 1.35, 1.81, 2.00, 1.80, 2.29, 2.35, 2.02, 2.04),
    *(1.68, 1.85, 1.58, 1.76, 1.53, 1.55, 1.49, 1.63, 1.68, 1.90, 1.91, 2.15, 2.17, 2.18, 2.05),
    *(1.91, 1.67, 1.71, 1.96, 1.89, 1.09, 1.31, 1.85, 1.96, 1.83, 2.29, 2.40, 1.96, 2.03),
)

# Table 4: for each crack width, the measured stiffness at each S.
STIFFNESSES = {
    0.2: {1.43: 382, 1.65: 289, 1.86: 450, 2.07: 524},
    0.4: {1.43: 283, 1.65: 149, 1.86: 283, 2.07: 436},
}

# Table 5: slip over widening in cycles 1, 3 and 5, by crack width and S.
PLAIN_SLIP_RATIOS = {
    (0.2, 1.65): (1.96, 2.45, 1.97),
    (0.2, 1.86): (1.53, 1.86, 1.90),
    (0.2, 2.07): (None, 1.66, 1.75),
    (0.4, 1.65): (2.97, 2.50, 2.73),
    (0.4, 1.86): (2.80, 1.83, 2.23),
    (0.4, 2.07): (None, None, 1.60),
}

# Table 8: the same for the beams. H3 and H4 are cracked over 6 and 12 of their 15 cm.
BEAM_SLIP_RATIOS = {
    "AD-1": (2.40, 2.14, 2.03),
    "AD-2": (2.40, 2.35, 2.29),
    "AD-3": (2.95, 2.38, 2.35),
    "AD-4": (3.38, 2.83, 2.51),
    "ADM-1": (1.80, 1.31, 1.47),
    "ADM-2": (1.93, 1.48, 1.31),
    "ADM-3": (4.40, 1.96, 2.86),
    "ADM-4": (2.68, 1.50, 1.45),
    "ADM-H3": (0.05, 0.13, 0.11),
    "ADM-H4": (1.24, 0.88, 0.79),
}


class Beam(NamedTuple):
    C_wo: float
    S: float
    measured: float | None
    analysis_1: float
    analysis_2: float
    per_cent_of_measured: float | None
    analysis_ratio: float


# Tables 6 and 7.
BEAMS = {
    "AD-1": Beam(0.16, 1.65, 111.9, 95.4, 94.0, 85.2, 0.986),
    "AD-2": Beam(0.24, 2.07, None, 126.8, 126.5, None, 0.990),
    "AD-3": Beam(0.19, 1.43, 85.3, 53.8, 53.4, 63.1, 0.993),
    "AD-4": Beam(0.34, 1.86, 82.4, 59.3, 59.8, 72.0, 1.007),
}

# Not printed, in N and mm: K_r and K_d are fitted to Table 7; the depth, bars and their grade are model-inferred.
FITTED = {"K_r": 23025 * KGF, "K_d": 17.80 * KGF_CM2, "sigma_Ni": 0.0}
SECTION = {"b": 150.0, "h": 150.0, "d": 125.0, "A_s": 2 * 71.33, "f_c": 39.1, "f_y": 295.0, "l_b": 300.0}
