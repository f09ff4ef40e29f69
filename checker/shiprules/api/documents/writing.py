"""Prints drafts, or writes them to new files. A draft is meant to be edited, so none is ever overwritten."""

import json
import re
import shutil
from pathlib import Path
from typing import Literal

from shiprules.api.documents.importing import DraftData
from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import check_target, draft_beside, write_whole
from shiprules.common.text import Language
from shiprules.common.wording import phrase, say
from shiprules.output.starter.draft_file import draft_yaml

DraftFormat = Literal["yaml", "json"]
_FILE_SUFFIXES = (".yaml", ".yml", ".json")
_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


def drafts_text(drafts: list[DraftData], form: DraftFormat | None, lang: Language) -> str:
    """One ship is YAML unless JSON is asked for. Several ships are JSON Lines."""
    if len(drafts) == 1 and form != "json":
        return draft_yaml(drafts[0], lang)
    return "".join(json.dumps(draft, ensure_ascii=False) + "\n" for draft in drafts)


def write_drafts(drafts: list[DraftData], target: Path, form: DraftFormat | None, lang: Language) -> str:
    """Write one file or, for several ships, a folder of them. Returns a line that says what was written."""
    is_json = form == "json" or target.suffix.lower() == ".jsonl"
    if target.is_dir() or (len(drafts) > 1 and not is_json):
        if target.suffix.lower() in _FILE_SUFFIXES and not target.is_dir():
            names = ", ".join(draft["vessel"]["name"] for draft in drafts[:3]) + ", …" * (len(drafts) > 3)
            cause = phrase("documents", "refused.several_ships", count=len(drafts), names=names)
            raise InputError([Problem("", cause, file=str(target))])
        _write_folder(drafts, target, lang)
    elif target.suffix.lower() == ".json" and form is None:
        vessel_file = drafts[0]["vessel"] | {"sources": drafts[0]["sources"]}
        write_whole(target, json.dumps(vessel_file, ensure_ascii=False, indent=2).encode())
    else:
        write_whole(target, drafts_text(drafts, "json" if is_json else "yaml", lang).encode())
    if len(drafts) > 1:
        return say("documents", "draft.several", lang, target=target, count=len(drafts))
    counts = {"figures": len(drafts[0]["sources"]), "doubts": len(drafts[0]["doubts"])}
    return say("documents", "draft.summary", lang, target=target, **counts)


def _write_folder(drafts: list[DraftData], folder: Path, lang: Language) -> None:
    """Every name is checked, and every file written in a temporary folder, before any of them appears."""
    names = _file_names(drafts)
    exists = folder.is_dir()
    for target in [folder / name for name in names] if exists else [folder]:
        check_target(target)
    staging = draft_beside(folder / "drafts" if exists else folder.absolute())
    try:
        staging.mkdir()
        for name, draft in zip(names, drafts, strict=True):
            (staging / name).write_bytes(draft_yaml(draft, lang).encode())
        if exists:
            for name in names:
                (staging / name).replace(folder / name)
        else:
            staging.replace(folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _file_names(drafts: list[DraftData]) -> list[str]:
    """A name from each ship's own, with its IMO number, and a serial number for namesakes."""
    names: dict[str, None] = {}
    serials: dict[str, int] = {}
    for vessel in (draft["vessel"] for draft in drafts):
        stem = "-".join(re.findall(r"[^\W_]+", f"{vessel['name'][:50]} {vessel.get('imo_number', '')}".lower()))
        name = stem = f"ship-{stem}".rstrip("-") if not stem or _RESERVED_ON_WINDOWS.fullmatch(stem) else stem
        while name in names:
            serials[stem] = serials.get(stem, 1) + 1
            name = f"{stem}-{serials[stem]}"
        names[name] = None
    return [f"{name}.yaml" for name in names]
