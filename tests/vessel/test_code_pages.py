import pytest

from shiprules.vessel.code_pages import guess_code_page
from shiprules.vessel.read.reading import read_vessel
from support.fleets import read_fleet

NAMES = {
    "gbk": ["远洋之星", "东方明珠", "长江一号"],
    "cp932": ["さくら丸", "第八大和丸", "フェリーあおぞら"],
    "cp949": ["동해호", "새누리", "태평양"],
    "cp950": ["遠洋之星", "臺灣號", "高雄一號"],
    "cp1251": ["ВОЛГА", "НЕВА", "ВолгоБалт"],
    "cp1252": ["São João", "L’Étoile", "Açúcar"],
}


@pytest.mark.parametrize("code_page", NAMES)
def test_the_names_of_a_table_are_read_in_its_code_page(tmp_path, code_page):
    lines = ["name,ship_type", *(f"{name},tanker" for name in NAMES[code_page])]
    (tmp_path / "fleet.csv").write_bytes("\r\n".join(lines).encode(code_page))
    assert [ship["name"] for ship in read_fleet(tmp_path / "fleet.csv").values()] == NAMES[code_page]


@pytest.mark.parametrize("code_page", NAMES)
def test_a_vessel_file_is_read_likewise_with_a_notice(code_page):
    submission = read_vessel(f"name: {NAMES[code_page][0]}".encode(code_page))
    assert (submission.data["name"], len(submission.notices)) == (NAMES[code_page][0], 1)


@pytest.mark.parametrize("name", ["НЕВА", "Нева", "ЛЕНА", "ЛУ4"])
def test_a_short_russian_name_whose_bytes_are_also_chinese_stays_russian(name):
    assert read_vessel(f"name: {name}".encode("cp1251")).data["name"] == name


def test_the_guess_does_not_depend_on_where_a_file_is_cut_into_pieces():
    content = ",".join(NAMES["gbk"]).encode("gbk")
    assert {guess_code_page([content[:cut], content[cut:]]) for cut in range(len(content))} == {"GB18030"}


@pytest.mark.parametrize("name", ["L’Étoile", "L’ÉTOILE", "Tank 40 m³°C"])
def test_a_western_name_whose_bytes_are_also_east_asian_stays_western(name):
    assert read_vessel(f"name: {name}".encode("cp1252")).data["name"] == name


@pytest.mark.parametrize(
    ("name", "code_page"), [("ВолгоДон", "cp1251"), ("さくら丸II", "cp932"), ("MV远洋之星", "gbk")]
)
def test_a_name_in_mixed_letters_is_read(name, code_page):
    assert read_vessel(f"name: {name}".encode(code_page)).data["name"] == name
