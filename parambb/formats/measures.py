"""Tells units of measure from names."""

import re

_HEADING = re.compile(
    r"\W*(?:in |measured in|(?:units?|uom|unidad(?:es)?|unidades?|unités?|einheit(?:en)?|ед(?:\.|иниц[аы])|đơn vị)"
    r"(?: (?:of|de) \w+| изм\w*| tính)?)\W*",
    re.IGNORECASE,
)
_UNIT = re.compile(
    r"""[(\[].*[)\]] | .*(?:[/%$€£¥₫₽₹]|\bper\b).* | (?:in|number\ of|no\.\ of|thousands\ of|hundreds\ of)\ .+
    | (?:'?[0-9]+s?\ )? (?:
        (?: unit|piece|pc|item|each|ea|pair|dozen|batch|lot|box|crate|pallet|bag|pack|barrel|bottle|load|trip|shift
          | hour|hr|minute|min|day|week|month|year|ton|tonne|kilo|kilogram|gram|pound|lb|ounce|litre|liter|gallon
          | metre|meter|mile|acre|hectare|dollar|euro|cent|rupee|peso|franc
          | dólar|hora|heure|thousand|hundred|person|count|unidad|unité|pieza|peça|pièce
        )(?:e?s)?
        | [kcm]?m[23²³]?|[km]?g|m?l|t|h|ha|oz|gal|ft|bbl|[km]wh?|usd|eur|gbp|qty|people|stück|stk|std|шт|кг|cái|chiếc
        | reais|stunden|руб(?:лей|ля)?|ед|ден|đồng
    )\.?""",
    re.IGNORECASE | re.VERBOSE,
)


def is_unit_heading(cell: str) -> bool:
    return len(cell) < 60 and bool(_HEADING.fullmatch(cell))


def is_unit(cell: str) -> bool:
    return len(cell) < 60 and bool(_UNIT.fullmatch(cell))
