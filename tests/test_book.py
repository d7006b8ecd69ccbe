import json
import re
import subprocess
import sys
import threading

import pytest
import sympy as sp

from helpers import ROOT
from shearbook import kinds
from shearbook.book import build
from shearbook.book.teaching import assert_same

pytestmark = pytest.mark.xdist_group("browser")

SOURCES = sorted([*(ROOT / "book").rglob("*.md"), *(ROOT / "chapters").rglob("*.md")])
PAGES = {
    path.relative_to(ROOT).with_suffix(".html").as_posix(): path.read_text(encoding="utf-8")
    for path in SOURCES
}
CHAPTERS = sorted(path.stem for path in (ROOT / "chapters").iterdir() if path.name[0].isdigit())


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    built = build.build(ROOT, tmp_path_factory.mktemp("book"))
    assert built, "the strict build failed"
    return built


@pytest.fixture(scope="module")
def site(pages):
    with build.server(pages, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_a_wrong_derivation_stops_the_build():
    x = sp.Symbol("x", positive=True)
    for within in (0, 0.01):
        with pytest.raises(AssertionError):
            assert_same(x ** sp.Rational(1, 3), x ** sp.Rational(2, 3), within)


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_has_its_parts_and_runs_as_a_notebook(pages, chapter, tmp_path):
    text = "".join(source for name, source in PAGES.items() if name.startswith(f"chapters/{chapter}"))
    assert text.count("Explorer(") >= 2
    assert text.count("Show the solution") >= 5
    notebook = pages / "downloads" / f"chapter-{chapter}.ipynb"
    subprocess.run(
        [sys.executable, "-m", "papermill", notebook, "ran.ipynb"],
        cwd=tmp_path,
        capture_output=True,
        check=True,
    )


def test_the_manual_covers_every_note():
    assert set(re.findall(r'parameters\("(.*)"\)', PAGES["book/manual/notes.html"])) == set(kinds.names())


@pytest.mark.parametrize("name", PAGES)
def test_a_page_works_offline_at_phone_width(page, site, pages, name):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(site + name)
    page.evaluate("window.MathJax?.startup?.promise")
    assert page.locator("[data-mml-node=merror]").count() == 0
    assert not re.search(r"\\\(|\\\[|\$[A-Za-z\\]", page.inner_text("article"))
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    for link in page.eval_on_selector_all(
        "article a[href*=downloads]", "links => links.map(a => a.pathname)"
    ):
        assert (pages / link.lstrip("/")).is_file()

    explorers = page.locator(".explorer").all()
    assert len(explorers) == PAGES[name].count("\nExplorer(")
    for explorer in explorers:
        drawn = explorer.locator("> svg").inner_html()
        for slider, probe in zip(
            explorer.locator("input").all(), json.loads(explorer.get_attribute("data-probes")), strict=True
        ):
            for _ in range(abs(probe["steps"])):
                slider.press("ArrowRight" if probe["steps"] > 0 else "ArrowLeft")
            shown = [float(text) for text in explorer.locator("output").all_inner_texts()]
            assert shown == pytest.approx(probe["readouts"], rel=1e-3, abs=1e-9)
        assert drawn != explorer.locator("> svg").inner_html()
        assert "NaN" not in explorer.locator("> svg").inner_html()
    assert page.url == site + name  # the arrow keys must not turn the page


def test_an_explorer_against_a_hand_calculation(page, site):
    page.goto(site + "chapters/1-history/5-kani.html")
    page.locator(".explorer input").nth(1).fill("1000")
    assert float(page.locator("output").first.inner_text()) == pytest.approx(
        0.064 * 3 / 0.028**0.5 / 100**0.25, rel=1e-3
    )


def test_search(page, site):
    page.goto(site + "search.html?q=valley")
    page.locator("#search-results a", has_text="Kani").first.wait_for()
    assert "5-kani" in page.locator("#search-results a", has_text="Kani").first.get_attribute("href")
