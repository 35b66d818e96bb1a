"""A question as web/quiz.js gets it."""

from parambb.model import exact
from parambb.player.payload import BlankData, ChoiceData, QuestionData
from parambb.story.step import Blank, Choice, Question
from parambb.story.text import num, to_html


def question_data(question: Question) -> QuestionData:
    return {
        "kind": question.kind,
        "topic": to_html(question.topic),
        "prompt": to_html(question.prompt),
        "why": to_html(question.why),
        "hint": to_html(question.hint),
        "choices": list(map(_choice, question.choices)),
        "blanks": list(map(_blank, question.blanks)),
        "mistakes": [
            {"values": list(map(exact, values)), "feedback": to_html(why)} for values, why in question.mistakes
        ],
        "limits": [
            {"coefficients": list(map(exact, x.coefficients)), "most": exact(x.most), "feedback": to_html(x.feedback)}
            for x in question.limits
        ],
        "corners": [list(map(exact, corner)) for corner in question.corners],
    }


def _choice(choice: Choice) -> ChoiceData:
    return {"label": to_html(choice.label), "right": choice.right, "why": to_html(choice.why), "pick": choice.pick}


def _blank(blank: Blank) -> BlankData:
    return {
        "label": to_html(blank.label),
        "answer": None if blank.answer is None else exact(blank.answer),
        "shown": "" if blank.answer is None else to_html(num(blank.answer)),
        "mistakes": [{"values": [exact(value)], "feedback": to_html(why)} for value, why in blank.mistakes],
    }
