"""Checks the player's JavaScript against parambb/player/payload.py, with `tsc --checkJs`. Nothing is built.

It leaves the payload's types in web/payload.d.ts, where an editor finds them too.
"""

import json
import subprocess
import sys
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from parambb.player import payload

ROOT = Path(__file__).parents[1]
TYPESCRIPT = "typescript@5.9.3"
SIMPLE = {str: "string", int: "number", float: "number", bool: "boolean", NoneType: "null", Any: "any"}


def declarations() -> str:
    """An interface for each TypedDict in the payload's module, and for each one that those use."""
    interfaces: dict[str, str] = {}
    for kind in filter(is_typeddict, vars(payload).values()):
        typescript(kind, interfaces)
    return "// Written by .ci/check_js.py from payload.py.\n" + "".join(interfaces.values())


def typescript(kind: Any, interfaces: dict[str, str]) -> str:
    if is_typeddict(kind):
        if kind.__name__ not in interfaces:
            interfaces[kind.__name__] = ""
            fields = "".join(
                f"  {key}{'?' if key in kind.__optional_keys__ else ''}: {typescript(value, interfaces)};\n"
                for key, value in get_type_hints(kind).items()
            )
            interfaces[kind.__name__] = f"interface {kind.__name__} {{\n{fields}}}\n"
        return str(kind.__name__)
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        return f"({' | '.join(map(json.dumps, arguments))})"
    parts = [typescript(argument, interfaces) for argument in arguments if argument is not ...]
    if origin is list or ... in arguments:
        return f"{parts[0]}[]"
    if origin is tuple:
        return f"[{', '.join(parts)}]"
    if origin is dict:
        return f"Record<{', '.join(parts)}>"
    return f"({' | '.join(parts)})" if origin in (Union, UnionType) else SIMPLE[kind]


if __name__ == "__main__":
    (ROOT / "parambb/player/web/payload.d.ts").write_text(declarations(), encoding="utf-8")
    command = ["npx", "--yes", "--package", TYPESCRIPT, "tsc", "--project", ".ci/tsconfig.json"]
    sys.exit(subprocess.run(command, cwd=ROOT, check=False).returncode)
