"""Numbers and users' words in a Text."""

import pytest

from parambb.model import INF, Q, is_finite
from parambb.story.text import as_fractions, name, num, plain, quoted, shown, to_html, to_label


@pytest.mark.parametrize(
    ("value", "fraction", "decimal"),
    [
        (Q(80, 3), "80/3", "≈26.67"),
        (Q(-5, 4), "−5/4", "−1.25"),
        (Q(7), "7", "7"),
        (Q(123456789, 1000003), "≈123.456", "≈123.456"),
        (-INF, "−∞", "−∞"),
    ],
)
def test_a_number_is_exact_or_marked_as_rounded(value, fraction, decimal):
    assert (shown(num(value), 0), shown(num(value), 1)) == (fraction, decimal)
    assert not is_finite(value) or Q(plain(num(value)).replace("−", "-")) == value


def test_users_words_are_never_markup():
    text = f"${name('<b>$x$')}$ {quoted('</script>&')}"
    assert to_html(text) == "<var>&lt;b&gt;$x$</var> &lt;/script&gt;&amp;"
    assert to_label(text) == "&lt;b&gt;&#36;x&#36; &lt;/script&gt;&amp;"
    assert as_fractions(to_html(quoted("\ue0001\ue0012\ue002"))) == " 1 2 "
