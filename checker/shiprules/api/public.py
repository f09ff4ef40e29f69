"""What `shiprules` exports."""

from shiprules.api.changes import diff as diff
from shiprules.api.changes import solve as solve
from shiprules.api.checking import check as check
from shiprules.api.fleets import check_fleet as check_fleet
from shiprules.api.reporting import report as report
from shiprules.api.verifying import verify as verify
from shiprules.common.errors import InputError as InputError
from shiprules.common.errors import Problem as Problem
from shiprules.common.errors import RuleError as RuleError
from shiprules.engine.run.result import Finding as Finding
from shiprules.engine.run.result import Result as Result
