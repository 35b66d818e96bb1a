from parambb.model import InputError


def test_fix_keeps_its_released_name():
    error = InputError("Wrong.", mend="Right it.", line=3)
    assert (error.fix, error.mend, str(error)) == ("Right it.", "Right it.", "Line 3: Wrong. Right it.")
    error.mend = "Leave it."
    assert error.fix == "Leave it." == InputError("Wrong.", fix="Leave it.").mend
