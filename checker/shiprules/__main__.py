"""The `shiprules` command, also run as `python -m shiprules`."""

import atexit
import gc


def main() -> None:
    # Starting up makes many objects and no garbage, and at the end the system takes all memory back.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from shiprules.cli import main as run

    run(prog_name="shiprules")


if __name__ == "__main__":
    main()
