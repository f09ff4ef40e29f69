"""The public names that `shiprules` exports."""

from shiprules.api.checks.changes import diff as diff
from shiprules.api.checks.changes import solve as solve
from shiprules.api.checks.fleet import check_fleet as check_fleet
from shiprules.api.checks.vessel import check as check
from shiprules.api.documents.importing import import_documents as import_documents
from shiprules.api.reports.verifying import verify as verify
from shiprules.api.reports.writing import report as report
from shiprules.api.review.deciding import decide as decide
from shiprules.common.errors import InputError as InputError
from shiprules.common.errors import Problem as Problem
from shiprules.common.errors import RuleError as RuleError
from shiprules.engine.run.result import Finding as Finding
from shiprules.engine.run.result import Result as Result
