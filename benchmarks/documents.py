"""Times `shiprules import` from a cold start, on invented documents."""

import json
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import xlsxwriter
from weasyprint import HTML

PARTICULARS = {"Ship name": "NORTH STAR", "Length overall": "189.99 m", "Deadweight": "56,800 t"}
LINES_ON_A_PAGE = 40


def write_pdf(path: Path, pages: int) -> Path:
    lines = range(pages * LINES_ON_A_PAGE - len(PARTICULARS))
    rows = [*PARTICULARS.items(), *((f"Ballast tank {line}", f"{100 + line}.5 m3") for line in lines)]
    text = "".join(f"<div>{label}<span>{value}</span></div>" for label, value in rows)
    style = f"@page {{size: 600px {20 * LINES_ON_A_PAGE}px; margin: 0}} div {{height: 20px}} span {{float: right}}"
    HTML(string=f"<style>body {{margin: 0}} {style}</style>{text}").write_pdf(path)
    return path


def write_fleet(path: Path, ships: int) -> Path:
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Vessel Name", "Type", "DWT (mt)", "LBP (m)", "Beam (m)", "MCR (kW)", "HFO 2025"])
        for row in range(ships):
            sheet.write_row(row + 1, 0, [f"Ship {row}", "Tanker", 56_800 + row, 185, 32.2, 9480, 5000 + row])
    return path


def seconds(document: Path, ships: int) -> float:
    command = [sys.executable, "-m", "shiprules", "import", str(document), "--format", "json"]
    start = time.perf_counter()
    lines = subprocess.run(command, capture_output=True, check=True).stdout.splitlines()
    elapsed = time.perf_counter() - start
    if len(lines) != ships or json.loads(lines[0])["vessel"]["hull"]["deadweight_t"] != 56_800:
        sys.exit(f"{document.name} was misread")
    return elapsed


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        for title, document, ships in (
            ("a PDF of one page (at most 3 s)", write_pdf(folder / "one.pdf", 1), 1),
            ("a PDF of 100 pages", write_pdf(folder / "long.pdf", 100), 1),
            ("a workbook of 5,000 ships", write_fleet(folder / "fleet.xlsx", 5000), 5000),
        ):
            print(f"{title}: {min(seconds(document, ships) for _ in range(3)):.2f} s")


if __name__ == "__main__":
    main()
