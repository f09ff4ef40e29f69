"""Assigns the figures of each loading condition to their own entry in the draft vessel file."""

from dataclasses import replace
from pathlib import PurePath

from shiprules.vessel.documents.figures.figure import CONDITION, Figure, phrase

CONDITIONS = CONDITION.removesuffix("[0]")


def in_their_conditions(figures: list[Figure]) -> list[Figure]:
    """A condition that its document does not name takes the name of the file."""
    placed: list[Figure] = []
    indexes: dict[str, int] = {}
    for figure in figures:
        if not figure.path.startswith(CONDITION):
            placed.append(figure)
            continue
        name = figure.condition or PurePath(figure.file).stem.strip() or "unnamed"
        if name not in indexes and not figure.condition:
            path, note = f"{CONDITIONS}[{len(indexes)}].name", phrase("note.condition_name")
            placed.append(Figure(path, name, "", name, figure.place, figure.file, note=note))
        index = indexes.setdefault(name, len(indexes))
        placed.append(replace(figure, path=figure.path.replace("[0]", f"[{index}]")))
    return placed
