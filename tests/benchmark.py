"""shearbook beside its peers, in one run: `python tests/benchmark.py`, after `pip install ".[benchmark]"`."""

import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import nbformat
import numpy as np
import openpyxl
import psutil
from structuralcodes.codes import ec2_2004

from shearbook.methods import jsce

BEAM = Path(__file__).parent / "acceptance" / "jsce-beam.yml"
HANDCALCS = """%%render
f_cd = f_ck / 1.3
f_vcd = 0.2 * f_cd**(1/3)
beta_d = (1000 / d)**(1/4)
p_v = A_s / (b_w * d)
beta_p = (100 * p_v)**(1/3)
V_cd = beta_d * beta_p * f_vcd * b_w * d / 1.3
z = d / 1.15
V_sd = 253.4 * 345 / 200 * z / 1.1
V_yd = V_cd + V_sd
f_wcd = 1.25 * f_cd**(1/2)
V_wcd = f_wcd * b_w * d / 1.3
ratio = 308000 / V_yd"""


def python(*words):
    return [sys.executable, "-m", *map(str, words)]


def seconds(*commands):
    start = time.perf_counter()
    for command in commands:
        done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        assert done.returncode in (0, 1) and b"Traceback" not in done.stderr, done.stderr
    return time.perf_counter() - start


def watched(command):
    """The time, and each process's memory in MB over that time."""
    start, memory = time.perf_counter(), {}
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            for each in (process, *process.children()):
                memory.setdefault(each.pid, []).append(each.memory_info().rss / 2**20)
        except psutil.Error:
            pass
        time.sleep(0.1)
    assert process.returncode in (0, 1)
    return time.perf_counter() - start, list(memory.values())


def schedule(path, count):
    """Members that all differ, so that no cache flatters the result."""
    pick = random.Random(1)
    rows = [["note", "member", "b_w", "d", "A_s", "f_ck", "A_w", "s_s", "f_wyk", "V_d"]]
    for n in range(count):
        sizes = [pick.randrange(300, 900), pick.randrange(500, 1500), f"{pick.randrange(4, 12)}-D25"]
        stirrups = ["2-D16", pick.randrange(100, 250), "SD345"]
        rows.append(
            [
                "jsce-beam",
                f"B{n}",
                *sizes,
                pick.randrange(24, 50),
                *stirrups,
                round(pick.uniform(100, 900), 2),
            ]
        )
    if path.suffix == ".csv":
        path.write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    return path


def report(work, measured, ratio, target):
    print(f"| {work} | {measured} | {ratio} | {target} |", flush=True)


def commands(folder):
    cells = ["import handcalcs.render", "b_w = 400; d = 640; A_s = 3040.2; f_ck = 30", HANDCALCS]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)), metadata=kernel)
    nbformat.write(notebook, folder / "peer.ipynb")
    short = {
        "baseline": [
            python("papermill", folder / "peer.ipynb", folder / "ran.ipynb"),
            python("nbconvert", "--to", "html", folder / "ran.ipynb"),
        ],
        "note": [python("shearbook", "note", BEAM, "-o", folder / "one")],
        "check": [python("shearbook", "check", BEAM)],
        "help": [python("shearbook", "--help")],
        "csv": [python("shearbook", "check", schedule(folder / "10k.csv", 10_000), "--json")],
        "xlsx": [python("shearbook", "check", schedule(folder / "10k.xlsx", 10_000), "--json")],
    }
    # Taken in turn, so that a busy moment slows the peer and us alike. The first round warms the disk cache.
    rounds = [{name: seconds(*each) for name, each in short.items()} for _ in range(6)][1:]
    took = {name: statistics.median(each[name] for each in rounds) for name in short}

    def against_baseline(work, spent, target):
        report(work, f"{spent:.2f} s", f"{took['baseline'] / spent:.1f} times as fast", target)

    report("Baseline: handcalcs, papermill, nbconvert", f"{took['baseline']:.2f} s", "", "")
    against_baseline("One note, cold, PDF and HTML", took["note"], "1.5; aim for 2")
    spent, memory = watched(
        python("shearbook", "note", schedule(folder / "100.csv", 100), "-o", folder / "many")
    )
    against_baseline("100 notes, each", spent / 100, "10")
    largest = max(memory, key=max)
    halves = (max(largest[: len(largest) // 2]), max(largest))
    report(
        "Largest process, halfway and at the end",
        "{:.0f} and {:.0f} MB".format(*halves),
        "",
        "flat, under 500",
    )
    against_baseline("`check`, one file", took["check"], "4")
    against_baseline("`--help`", took["help"], "40")
    against_baseline("`check`, 10,000 rows of CSV", took["csv"], "1")
    against_baseline("`check`, 10,000 rows of xlsx", took["xlsx"], "1")
    for count in (10_000, 50_000, 100_000):
        spent, memory = watched(python("shearbook", "check", schedule(folder / "rows.csv", count), "--json"))
        report(
            f"`check`, growth: {count:,} rows", f"{spent:.1f} s, {max(map(max, memory)):.0f} MB", "", "linear"
        )


def arrays(count=1_000_000):
    pick = np.random.default_rng(1)
    b, d, f = (pick.uniform(low, high, count) for low, high in ((200, 1000), (150, 2000), (20, 80)))
    A = b * d * pick.uniform(0.003, 0.04, count)

    def by_hand():
        size, steel = np.minimum((1000 / d) ** 0.25, 1.5), np.minimum(np.cbrt(100 * A / (b * d)), 1.5)
        return size * steel * np.minimum(0.2 * np.cbrt(f / 1.3), 0.72) * b * d / 1.3

    def ours():
        return jsce.V_cd(b_w=b, d=d, A_s=A, f_ck=f, gamma_c=1.3, gamma_bc=1.3)

    np.testing.assert_allclose(ours(), by_hand(), rtol=1e-12)
    members = list(zip(f.tolist(), d.tolist(), A.tolist(), b.tolist(), strict=True))
    loop = timeit.timeit(
        lambda: [ec2_2004.VRdc(f, d, A, b, 0, b * d, f / 1.5) for f, d, A, b in members], number=1
    )
    hand, spent = (min(timeit.repeat(each, number=1, repeat=9)) for each in (by_hand, ours))
    report(
        "V_cd on 10⁶ members, against numpy by hand",
        f"{1e3 * spent:.0f} ms",
        f"{spent / hand:.2f} times as long",
        "1.5",
    )
    report("The same, against structuralcodes in a loop", "", f"{loop / spent:.0f} times as fast", "30")


if __name__ == "__main__":
    print(
        f"{psutil.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n"
    )
    print("| Work | Measured | Against the peer | Target |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        commands(Path(name))
    arrays()
