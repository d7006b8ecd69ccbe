import json

import pytest

import shearbook
from helpers import ACCEPTANCE, case
from shearbook.inputs.documents import read_document

BEAM = (ACCEPTANCE / "jsce-beam.yml").read_text(encoding="utf-8")


def saved(tmp_path, text, name="beam.yml", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "member"),
    [
        *((encoding, "梁 B-1") for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932")),
        *(("cp932", name) for name in ("G1主桁", "A棟", "ﾊﾞﾘ1", "橋脚")),
        *(("cp1252", name) for name in ("Träger", "Poutre évasée", "Engineer’s", "Größe 2×", "Brücke")),
    ],
)
def test_encodings_and_line_ends(tmp_path, encoding, member, line_end):
    text = BEAM.replace("G1", member).replace("\n", line_end)
    assert shearbook.check(saved(tmp_path, text, encoding=encoding)) == shearbook.check(
        case("jsce-beam", member=member)
    )


@pytest.mark.parametrize("typed", ["010", "1.10", "NO", "2026-04-01", "1e3", "12:30", "0x1F"])
def test_text_stays_as_typed(tmp_path, typed):
    assert shearbook.check(saved(tmp_path, BEAM.replace("G1", typed)))[0]["member"] == typed


def test_json_keeps_its_digits_too(tmp_path):
    path = saved(tmp_path, json.dumps(case("jsce-beam"))[:-1] + ', "revision": 1.10}', "beam.json")
    assert read_document(path)[0].typed["revision"] == "1.10"
    assert shearbook.check(path) == shearbook.check(case("jsce-beam"))


def test_a_list_is_a_schedule(tmp_path):
    path = saved(tmp_path, json.dumps([case("jsce-beam"), case("jsce-beam", d=0.6)]), "beams.json")
    assert [record["verdict"] for record in shearbook.check(path)] == ["pass", "error"]


@pytest.mark.parametrize(
    ("name", "text", "told"),
    [
        ("a.yml", BEAM + "d: 700\n", "line 13: d: is given twice"),
        ("a.yml", BEAM + "z:\n", "z: has no value"),
        ("a.yml", BEAM.replace("30", ".nan"), "line 7: f_ck"),
        ("a.yml", BEAM + "z: [1\n", "not valid YAML"),
        ("a.yml", BEAM + "z: !!python/object:os.system x\n", "tags are not read"),
        ("a.yml", BEAM + "author: {{x}}\n", "in quotes"),
        ("a.yml", "d: " + "[" * 100_000, "nest"),
        ("a.yml", "", "no parameters"),
        ("a.yml", "just words", "no parameters"),
        ("a.yml", "\0\1\2\3" * 3 + "\0" * 9, "a.yml"),
        ("a.json", '{"note": "jsce-beam", "d": 1, "d": 2}', "d: is given twice"),
        ("a.json", '{"note": "jsce-beam", "d": NaN}', "d: 'NaN' is not a number"),
        ("a.json", '{"d": }', "not valid JSON"),
        ("a.json", "[" * 100_000, "nested"),
        ("a.xls", "", "Save it as"),
        ("a.xlsx", "not a zip", "cannot be read as a workbook"),
    ],
    ids=lambda value: value[-25:].encode("unicode_escape").decode(),
)
def test_a_bad_file_gets_status_2_and_a_reason(run, tmp_path, name, text, told):
    status, out, err = run("check", saved(tmp_path, text, name))
    assert (status, out) == (2, "")
    assert name in err
    assert told in err


def test_a_doubtful_encoding_is_not_guessed(run, tmp_path):
    assert (
        "Shift_JIS or Windows-1252"
        in run("check", saved(tmp_path, BEAM.replace("G1", "ﾊﾘ1"), encoding="cp932"))[2]
    )


def test_another_code_page_is_refused(run, tmp_path):
    assert (
        "Save the file as UTF-8"
        in run("check", saved(tmp_path, BEAM.replace("G1", "Балка моста"), encoding="cp1251"))[2]
    )


def test_damaged_utf8_is_not_read_as_another_encoding(run, tmp_path):
    (tmp_path / "a.yml").write_bytes(BEAM.replace("G1", "Träger Süd Größe").encode() + b"# caf\xe9")
    assert "some bytes in another encoding" in run("check", tmp_path / "a.yml")[2]


def test_a_missing_or_huge_file(run, tmp_path):
    assert "cannot be read" in run("check", tmp_path / "none.yml")[2]
    assert "limit of 10 MB" in run("check", saved(tmp_path, "#" * (11 << 20)))[2]
