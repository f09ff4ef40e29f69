"""Parses a PDF or an Office file in a process of its own, with limits on time and memory.

A damaged file can make a parser loop, or ask for so much memory that its whole process is aborted.
"""

import json
import os
import subprocess
import sys
from contextlib import suppress
from typing import Literal

from shiprules.vessel.documents.formats.cells import Cell, Sheet
from shiprules.vessel.documents.formats.limits import MAX_MEMORY_BYTES, MAX_SECONDS, DocumentRefusedError

BinaryFormat = Literal["pdf", "word", "workbook"]


def parse_separately(kind: BinaryFormat, content: bytes) -> list[Sheet]:
    command = [sys.executable, "-P", "-m", __name__, kind]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        ended = subprocess.run(command, input=content, capture_output=True, timeout=MAX_SECONDS, env=environment)
    except subprocess.TimeoutExpired:
        raise DocumentRefusedError("time", most=MAX_SECONDS) from None
    if ended.returncode == 1:  # Python's status for an error outside the parser, such as a missing library.
        raise RuntimeError(ended.stderr.decode(errors="replace"))
    if ended.returncode:
        raise DocumentRefusedError("memory")
    answer = json.loads(ended.stdout)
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
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (2 * MAX_SECONDS, 2 * MAX_SECONDS))
            resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    try:
        print(json.dumps(parse(sys.argv[1], sys.stdin.buffer.read())))
    except DocumentRefusedError as refused:
        print(json.dumps({"key": refused.key, "facts": refused.facts}))


if __name__ == "__main__":
    _main()
