"""Puts the app's top-level files into the wheel, where `parambb.problems.samples.APP_ROOT` looks for them.

Hatch's own `force-include` would copy them into an editable install too, where they would go stale.
"""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

APP = ("app.py", "pages", "sample_problems", ".streamlit/config.toml")


class AppFiles(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"] |= {name: f"parambb/_app/{name}" for name in APP}
