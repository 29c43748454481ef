"""A build hook: before Python 3.14 the wheel asks for dbt 1.11, unless built beside a dbt 1.12.

Both work, and pip would take the newer. But installing 1.12 downloads a program from outside the
package index, which fails behind a mirror, and a requirement cannot state a preference.
"""

import site
from importlib.metadata import distributions

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PreferDbt(BuildHookInterface):
    def initialize(self, version, build_data):
        # pip hides the installed packages from a build, but runs it with their Python.
        folders = [*site.getsitepackages(), site.getusersitepackages()]
        installed = distributions(name="dbt-core", path=folders)
        if version != "editable" and not any(dbt.version.startswith("1.12.") for dbt in installed):
            build_data["dependencies"].append("dbt-core<1.12; python_version < '3.14'")
