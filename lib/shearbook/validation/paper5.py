"""Nanazawa, Nakano, Kato, Minamisawa and Masui."""

from shearbook.methods import slabs

from . import NotReproduced, Reproduced, Row


def rows() -> list[Row]:
    found: list[Row] = []
    for name, test in slabs.SPECIMENS.items():
        found.append(Reproduced(f"{name}: e = M/P, cm", test.e, 100 * slabs.e(M=test.M, P=test.P), 0.15))
        found += [
            Reproduced(f"{name}: test over the printed V_DS{number}", ratio, test.P / capacity, 0.005)
            for number, (capacity, ratio) in enumerate(zip(test.capacities, test.ratios, strict=True), 1)
        ]
    return [
        *found,
        NotReproduced("The 16 capacities of Table 1", "The specimens' sizes and steel are not printed."),
        NotReproduced(
            "The two caisson columns",
            "They repeat the same four capacities for different spans and strengths.",
        ),
        NotReproduced(
            "The width b + a",
            "The footings imply a width 9 % less for span 1 than for span 2, where b + a would make it more.",
        ),
        NotReproduced("The rule for eccentric load", "Figs. 3 and 4 are lost, so ours is a reading."),
    ]
