"""Times one EEDI check from a cold start, compared with a Python process that only defines a pydantic model."""

import sys

from support.measuring import compared, compile_package, cost_of, shiprules_command
from support.vessels import EXAMPLES

ROUNDS = 15
OURS = shiprules_command("check", EXAMPLES / "bulk_carrier.yaml", "--only", "energy.eedi", "--format", "json")
BASELINE = [sys.executable, "-c", "from pydantic import BaseModel\nclass Ship(BaseModel):\n    name: str"]


def main() -> None:
    compile_package()
    own, peer, ratio = compared(lambda: cost_of(OURS).cpu_seconds, lambda: cost_of(BASELINE).cpu_seconds, ROUNDS)
    print(f"cold start: {own:.2f} s of CPU, {ratio:.2f} times the {peer:.2f} s of one pydantic model (at most 2.5)")


if __name__ == "__main__":
    main()
