"""Run every benchmark, each in a process of its own."""

import os
import platform
import subprocess
import sys
from pathlib import Path


def main() -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores", flush=True)
    for script in sorted(Path(__file__).parent.glob("*.py")):
        if script.name != Path(__file__).name and "\ndef main(" in script.read_text(encoding="utf-8"):
            print(f"\n{script.stem}", flush=True)
            subprocess.run([sys.executable, script], check=True)


if __name__ == "__main__":
    main()
