"""Ships that call at ports."""

import shiprules
from support import AS_OF

TERMINALS = {"gothenburg": "torshamnen", "lulea": "victoria", "malta": "palumbo"}
PORTS = ["darwin", "dundee", "gothenburg", "hong_kong", "kobe", "lulea", "malta", "milford_haven", "osaka", "surigao"]


def calling(*calls, **particulars):
    return {"name": "Ship", **particulars, "port_calls": [{"name": str(n), **call} for n, call in enumerate(calls)]}


def check_ports(vessel, only="port", **options):
    return shiprules.check(vessel, only=[only], as_of=AS_OF, **options)


def judged(call, **particulars):
    """The finding of the port's own rule for one call."""
    rule = f"port.{call['port']}"
    (finding,) = [each for each in check_ports(calling(call, **particulars), rule).findings if each.rule == rule]
    return finding
