"""Times `shiprules import` from a cold start, on invented documents."""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import xlsxwriter
from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

PARTICULARS = {"Ship name": "NORTH STAR", "Length overall": "189.99 m", "Deadweight": "56,800 t"}
LINES_ON_A_PAGE = 40


def write_pdf(path: Path, pages: int) -> Path:
    lines = range(pages * LINES_ON_A_PAGE - len(PARTICULARS))
    rows = [*PARTICULARS.items(), *((f"Ballast tank {line}", f"{100 + line}.5 m3") for line in lines)]
    with rc_context({"pdf.use14corefonts": True, "font.weight": "medium"}), PdfPages(path) as pdf:
        for start in range(0, len(rows), LINES_ON_A_PAGE):
            page = Figure(figsize=(8, 11))
            for line, (label, value) in enumerate(rows[start : start + LINES_ON_A_PAGE]):
                page.text(0.1, 0.95 - 0.02 * line, f"{label}     {value}")
            pdf.savefig(page)
    return path


def write_fleet(path: Path, ships: int) -> Path:
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Vessel Name", "Type", "DWT (mt)", "LBP (m)", "Beam (m)", "MCR (kW)", "HFO 2025"])
        for row in range(ships):
            sheet.write_row(row + 1, 0, [f"Ship {row}", "Tanker", 56_800 + row, 185, 32.2, 9480, 5000 + row])
    return path


def cpu_seconds(document: Path, ships: int) -> float:
    command = [sys.executable, "-m", "shiprules", "import", str(document), "--format", "json"]
    start = sum(os.times()[2:4])
    lines = subprocess.run(command, capture_output=True, check=True).stdout.splitlines()
    elapsed = sum(os.times()[2:4]) - start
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
            print(f"{title}: {cpu_seconds(document, ships):.2f} s of CPU time")


if __name__ == "__main__":
    main()
