"""Times `shiprules import` from a cold start, on invented documents."""

import json
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import xlsxwriter
from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

import shiprules
from support.measuring import Cost, compared, compile_package, cost_of, shiprules_command

PARTICULARS = {"Ship name": "NORTH STAR", "Length overall": "189.99 m", "Deadweight": "56,800 t"}
LINES_ON_A_PAGE = 40
ROUNDS = 5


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


def cost_of_import(document: Path, ships: int = 1) -> Cost:
    out = document.with_name(f"{document.stem}.json")
    cost = cost_of(shiprules_command("import", document, "--format", "json"), out=out)
    lines = out.read_bytes().splitlines()
    if len(lines) != ships or json.loads(lines[0])["vessel"]["hull"]["deadweight_t"] != 56_800:
        sys.exit(f"{document.name} was misread")
    return cost


def seconds_to_import(document: Path, runs: int) -> float:
    """The mean of the runs, in this process, so that start-up does not hide how the time grows."""
    start = process_time()
    for _ in range(runs):
        shiprules.import_documents([document])
    return (process_time() - start) / runs


def main() -> None:
    compile_package()
    with TemporaryDirectory() as name:
        folder = Path(name)
        one, usual, tenfold = (cost_of_import(write_pdf(folder / f"{pages}.pdf", pages)) for pages in (1, 5, 50))
        fleet = cost_of_import(write_fleet(folder / "fleet.xlsx", 5000), 5000)
        seconds_to_import(folder / "1.pdf", 1)
        large, small = (partial(seconds_to_import, folder / f"{pages}.pdf", 50 // pages) for pages in (50, 5))
        seconds, _, growth = compared(large, small, ROUNDS)
    print(f"a PDF of one page: {one.cpu_seconds:.2f} s of CPU (at most 3 s)")
    print(
        f"50 pages against 5: {growth:.1f} times the time ({seconds:.1f} s), "
        f"{tenfold.megabytes / usual.megabytes:.1f} times the memory (about 10 or less)"
    )
    print(f"a workbook of 5,000 ships: {fleet.cpu_seconds:.2f} s of CPU")


if __name__ == "__main__":
    main()
