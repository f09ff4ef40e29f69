"""The `shiprules` command, also run as `python -m shiprules`."""

import atexit
import gc
import os
import sys

from shiprules.common.system.crashes import CRASHED, exiting_on_crash, pin_exit_status


def main() -> None:
    # Starting up makes many objects and no garbage, and at the end the system takes all memory back.
    # The same holds for laying out a PDF, which makes several times as many.
    gc.set_threshold(1_000_000 if "--pdf" in sys.argv else 200_000)
    atexit.register(gc.freeze)
    # The command uses no pydantic plugin, and looking for them reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Our arrays are too small to share between threads, and idle OpenBLAS threads keep every core busy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        with exiting_on_crash():
            pin_exit_status(CRASHED)
            from shiprules.cli import main as run

            run(prog_name="shiprules")
    except SystemExit as ending:
        pin_exit_status(CRASHED if isinstance(ending.code, str) else ending.code or 0)
        raise


if __name__ == "__main__":
    main()
