import pytest

from shiprules.output.report.pdf import report_pdf
from support.packs import write_pack
from support.reports import WALLS, explained_report


@pytest.fixture(scope="session")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("pack"), WALLS)


@pytest.fixture(scope="session")
def submitted():
    """In an old encoding, with Windows line ends and a comment, none of which its canonical form keeps."""
    lines = ["# Черновик", "name: Нева", "custom:", "  walls: [{name: Борт, mm: 9}, {name: Палуба, mm: 16}]", ""]
    return "\r\n".join(lines).encode("cp1251")


@pytest.fixture(scope="session")
def pdf(pack, submitted):
    return report_pdf(explained_report(submitted, pack, encoding="cp1251"))
