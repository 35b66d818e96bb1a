"""Names that differ only in case or in alphabet, and so are probably meant as one."""

from collections.abc import Iterable, Iterator
from itertools import combinations

AS_LATIN = str.maketrans("аеорсухіАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "aeopcyxiABEKMHOPCTXABEZHIKMNOPTYXo")  # Cyrillic, Greek


def lookalikes(names: Iterable[str]) -> Iterator[tuple[str, str, str]]:
    """Each such pair, with the words that say how its names are alike."""
    latin = {name: name.translate(AS_LATIN) for name in names}
    for first, second in combinations(latin, 2):
        if len(first) == len(second) and first.lower() == second.lower():
            yield first, second, "differ only in case"
        elif latin[first] == latin[second]:
            yield first, second, "look alike but are in different alphabets"
