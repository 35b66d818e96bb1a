"""A script that asks HiGHS: a line of JSON in for each problem, and a line out. It imports nothing of parambb.

HiGHS prints from C++ whatever its options say. In a process of its own that can be silenced without touching the
standard output of the app's other threads.
"""

import json
import os
import sys
import time
from typing import Any

SOLVED, STOPPED, INFEASIBLE, UNBOUNDED = range(4)  # scipy's codes; its fifth includes "unbounded or infeasible"


def solve(arguments: dict[str, Any], seconds: float) -> tuple[str, float | None, list[float] | None]:
    """HiGHS's status, its least f, and its point."""
    from scipy.optimize import LinearConstraint, milp

    deadline = time.monotonic() + seconds
    if arguments["constraints"]:
        arguments["constraints"] = [LinearConstraint(*rows) for rows in arguments["constraints"]]

    def ask(presolve: bool = True, **changes: Any) -> Any:
        options = {"mip_rel_gap": 0, "presolve": presolve, "time_limit": max(deadline - time.monotonic(), 0)}
        return milp(**arguments | changes, options=options)

    relaxation, answer = ask(presolve=False, integrality=None), ask()
    if answer.status not in (SOLVED, STOPPED):  # its presolve has called feasible problems infeasible
        answer = ask(presolve=False)
    # HiGHS may not tell unbounded from infeasible, and has called unbounded problems solved. So ask separately
    # whether there is a feasible point, and whether the relaxation is unbounded.
    any_point = answer if answer.status in (SOLVED, STOPPED) else ask(c=[0] * len(arguments["c"]))
    if any_point.status == INFEASIBLE:
        return "infeasible", None, None
    if any_point.x is not None and relaxation.status == UNBOUNDED:
        return "unbounded", None, any_point.x.tolist()
    return ("optimal", float(answer.fun), answer.x.tolist()) if answer.status == SOLVED else ("undecided", None, None)


def main() -> None:
    with os.fdopen(os.dup(1), "w") as answers:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        os.environ["OPENBLAS_NUM_THREADS"] = "1"  # HiGHS does not use it, and its idle threads spin
        import scipy.optimize  # noqa: F401  (before the first problem comes)

        for line in sys.stdin:
            print(json.dumps(solve(**json.loads(line))), file=answers, flush=True)


if __name__ == "__main__":
    main()
