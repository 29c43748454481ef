"""People who drive dbt themselves: build, fit, build."""

import subprocess
import sys

import pytest

from medicare_quality.project import scratch_project
from support.runs import Output, command


@pytest.mark.slow
@pytest.mark.exhaustive
def test_a_stale_fit_fails_a_dbt_test_until_fit_is_run():
    with scratch_project(with_demo=True) as project:
        variables = "{demo_patients: 400, programs: [dfc]}"

        def build(*select, action="build"):
            arguments = [action, "--vars", variables, "--select", *select]
            return subprocess.run(
                [
                    sys.executable,
                    "-m",
                    "medicare_quality.engines.dbt_main",
                    "--no-use-colors",
                    *arguments,
                ],
                cwd=project,
                capture_output=True,
                text=True,
                check=False,
            )

        stale = build("+tag:ratios", "--indirect-selection", "buildable")
        assert stale.returncode == 1
        assert "Failure in test fit_belongs_to_this_input" in stale.stdout

        untested = build("+tag:ratios", action="run")
        assert untested.returncode == 0, untested.stdout
        assert Output(project).row(
            "select count(ratio), bool_or(reason = 'no_fit') from esrd_standardized_ratios"
        ) == (0, True)

        fitted = command("fit", cwd=project)
        assert fitted.returncode == 0, fitted.stderr

        current = build(
            "path:seeds/fitted",
            "int_fit_status",
            "esrd_standardized_ratios",
            "--indirect-selection",
            "cautious",
        )
        assert current.returncode == 0, current.stdout
        assert Output(project).value("select count(ratio) from esrd_standardized_ratios") > 20


def test_fit_needs_a_built_warehouse(tmp_path):
    done = command("fit", cwd=tmp_path)
    assert done.returncode == 2
    assert "dbt build" in done.stderr
