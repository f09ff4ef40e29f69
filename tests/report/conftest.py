import pytest

from shiprules.output.pdf import report_pdf
from support.packs import write_pack
from support.reports import WALLS, dossier_for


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
    return report_pdf(dossier_for(submitted, pack, encoding="cp1251"))
