"""Models that are programs. They are not read, but each tool can write a file that is."""

import re

from parambb.model import InputError

_SAMPLE = 20_000  # characters
_PROGRAMS = (  # the tool, what shows it, and how it writes the model
    ("PuLP", r"\bLp(?:Problem|Variable)\b", 'prob.writeLP("model.lp")'),
    ("Pyomo", r"\b(?:Concrete|Abstract)Model\(", 'model.write("model.lp")'),
    ("Gurobi", r"\.add(?:Vars?|Constrs?)\(", 'model.write("model.lp")'),
    ("JuMP", r"@(?:variables?|objective|constraints?)\(", 'write_to_file(model, "model.lp")'),
    ("OR-Tools", r"\bpywraplp\b|\bsolver\.(?:Int|Num|Bool)Var\(", "solver.ExportModelAsLpFormat(False)"),
    ("OPL", r"\bdvar ++(?:int|float|boolean)\b", "oplrun -e model.lp model.mod"),
    ("GAMS", r"(?i)\w ?\.\.[^;=]{1,400}+=[elg]=", "the solver CONVERT"),
)


def refuse_program(text: str) -> None:
    for tool, sign, export in _PROGRAMS:
        if found := re.search(sign, text[:_SAMPLE]):
            fix = f"Type the problem out, or have {tool} write an LP file, and open that. Use {export}"
            line = text.count("\n", 0, found.start()) + 1
            raise InputError(f"A model written for {tool} cannot be read.", fix, line=line)
