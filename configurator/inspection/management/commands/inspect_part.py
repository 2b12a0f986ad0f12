import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils.translation import gettext as _

from calculations.inspection import Finding, Outcome
from catalog.codes.common import CodeError
from configurator.inspection.display import FindingDisplay
from configurator.inspection.explanations import remarks
from configurator.inspection.measurements import LIMITS, read_report
from configurator.inspection.plan import Plan
from configurator.intake.limits import TableError
from configurator.intake.tables import read_path


class Command(BaseCommand):
    help = (
        "Judge a measurement file against a part's tolerances, and print the result as JSON. Stores nothing."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("code", help="the order code, with any further options as CODE|name=value")
        parser.add_argument("file", type=Path, help="CSV, XLSX, XLS or ODS")

    def handle(self, *args: Any, code: str, file: Path | str, **options: Any) -> None:
        try:
            plan = Plan.of(code)
            if not plan.tolerances:
                raise CommandError(
                    _("The catalogue gives no tolerance that this part could be inspected against.")
                )
            readings, ignored, found = read_report(read_path(Path(file), LIMITS), plan)
        except CodeError as error:
            advice = _("Did you mean %(codes)s?") % {"codes": ", ".join(error.suggestions)}
            raise CommandError(f"{error.message} {advice}" if error.suggestions else error.message) from error
        except TableError as error:
            raise CommandError(str(error)) from error
        inspection = plan.inspect(readings, found)
        if ignored:
            self.stderr.write(_("Not read: %(names)s.") % {"names": ", ".join(ignored)})
        for finding in inspection.findings:
            if reason := FindingDisplay(finding, plan.listing.family.wording).reason:
                self.stderr.write(f"{finding.tolerance.id}: {reason}")
        for about, remark in remarks(inspection, plan.listing.family.wording):
            self.stderr.write(f"{about}: {remark}" if about else remark)
        judged = [
            _entry(finding) for finding in inspection.findings if finding.status is not Outcome.NOT_MEASURED
        ]
        self.stdout.write(json.dumps({"verdict": inspection.verdict, "characteristics": judged}, indent=2))


def _entry(finding: Finding) -> dict[str, Any]:
    tolerance = finding.tolerance
    return {
        "id": tolerance.id,
        **({} if tolerance.least_um is None else {"least_um": tolerance.least_um}),
        "allowed_um": tolerance.allowed_um,
        "measured_um": finding.measured,
        **({} if tolerance.unit == "µm" else {"unit": tolerance.unit}),
        "status": finding.status,
    }
