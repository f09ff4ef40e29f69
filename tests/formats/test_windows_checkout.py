import os
import subprocess
import sys
from shutil import copytree, ignore_patterns

import shiprules
from support import AS_OF, EXAMPLES

FOLDERS = ("checker", "rules", "wording", "translations", "reports")
TEXT_SUFFIXES = {".py", ".yaml", ".po", ".html", ".css", ".json"}


def test_a_report_verifies_from_a_checkout_with_windows_line_ends(tmp_path):
    for folder in FOLDERS:
        copytree(EXAMPLES.parent / folder, tmp_path / folder, ignore=ignore_patterns("__pycache__"))
    for path in tmp_path.rglob("*"):
        if path.suffix in TEXT_SUFFIXES:
            path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    (tmp_path / "report.pdf").write_bytes(shiprules.report(EXAMPLES / "bulk_carrier.yaml", as_of=AS_OF, lang="ru"))
    code = (
        "import shiprules; v = shiprules.verify('report.pdf'); print(shiprules.__file__, v.agrees, v.ruleset_changed)"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "checker")}
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=environment, text=True)
    assert printed.split() == [str(tmp_path / "checker/shiprules/__init__.py"), "True", "False"]
