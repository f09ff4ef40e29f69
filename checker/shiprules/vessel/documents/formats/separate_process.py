"""Parses a PDF or an Office file in a process of its own, with limits on time and memory."""

import json
import sys
from typing import Literal

from shiprules.common.system.limited_process import limit_this_process, run_module
from shiprules.vessel.documents.formats.cells import Cell, Sheet
from shiprules.vessel.documents.formats.limits import MAX_MEMORY_BYTES, MAX_SECONDS, DocumentRefusedError

BinaryFormat = Literal["pdf", "word", "workbook"]


def parse_separately(kind: BinaryFormat, content: bytes) -> list[Sheet]:
    try:
        answer = json.loads(run_module(__name__, kind, content, MAX_SECONDS))
    except TimeoutError:
        raise DocumentRefusedError("time", most=MAX_SECONDS) from None
    except MemoryError:
        raise DocumentRefusedError("memory") from None
    if isinstance(answer, dict):
        raise DocumentRefusedError(answer["key"], **answer["facts"])
    return [Sheet(title, [[Cell(*cell) for cell in row] for row in rows]) for title, rows in answer]


def parse(kind: str, content: bytes) -> list[Sheet]:
    if kind == "pdf":
        from shiprules.vessel.documents.formats.pdf import pdf_sheets as parser
    elif kind == "word":
        from shiprules.vessel.documents.formats.word import word_sheets as parser
    else:
        from shiprules.vessel.documents.formats.workbook import workbook_sheets as parser
    try:
        return parser(content)
    except (DocumentRefusedError, KeyboardInterrupt):
        raise
    except MemoryError:
        raise DocumentRefusedError("memory") from None
    except BaseException:  # Damage shows as an error of any type, and a panic in Rust is not even an Exception.
        raise DocumentRefusedError("damaged") from None


def _main() -> None:
    limit_this_process(MAX_SECONDS, MAX_MEMORY_BYTES)
    try:
        print(json.dumps(parse(sys.argv[1], sys.stdin.buffer.read())))
    except DocumentRefusedError as refused:
        print(json.dumps({"key": refused.key, "facts": refused.facts}))


if __name__ == "__main__":
    _main()
