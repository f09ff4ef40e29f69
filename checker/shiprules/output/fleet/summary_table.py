"""The table that `fleet` prints when it writes no results file. Its widths are fixed, so lines appear as they come."""

from collections.abc import Iterable

from shiprules.common.numbers import figures
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.run.fleet import FleetRow
from shiprules.output.fleet.lines import verdict_name
from shiprules.output.fleet.summary import ship_summary

_WIDTHS = {
    "row": 5,
    "vessel": 24,
    "verdict": 10,
    "eexi_pair": 17,
    "limit_short": 9,
    "cii": 7,
    "outlook": 32,
    "failed": 0,
}


def summary_heading(lang: Language) -> str:
    return _line((say("fleet", f"column.{key}", lang) for key in _WIDTHS), lang)


def summary_line(row: FleetRow) -> str:
    ship = ship_summary(row)
    eexi = " / ".join(figures([ship[key] for key in ("eexi", "eexi_required") if ship[key] is not None]))
    limit = f"{ship['power_limit_kw']:.0f}" if ship["power_limit_kw"] else ship["power_limit_note"]
    cells = (
        str(row.row),
        printable(ship["name"] or ""),
        verdict_name(row.verdict, row.lang),
        eexi if ship["eexi"] is not None else ship["eexi_verdict"] and verdict_name(ship["eexi_verdict"], row.lang),
        limit,
        ship["cii_rating"] and f"{ship['cii_rating']} {ship['cii_year'] or ''}",
        ship["outlook"],
    )
    return _line([*(cell or "-" for cell in cells), printable(", ".join(ship["failed"]))], row.lang)


def _line(cells: Iterable[str], lang: Language) -> str:
    widths = {key: max(width, len(say("fleet", f"column.{key}", lang))) for key, width in _WIDTHS.items()}
    widths["verdict"] = max(len(verdict_name(each, lang)) for each in ("unusable", "incomplete", "review"))
    return "  ".join(cell.ljust(width) for cell, width in zip(cells, widths.values(), strict=True)).rstrip()
