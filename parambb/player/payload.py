"""All that Python sends to the browser, declared once.

mypy holds the Python to these types. `python .ci/check_js.py` writes them out for TypeScript, and holds web/ to them.
"""

from typing import Any, Literal, NotRequired, TypeAlias, TypedDict

Html: TypeAlias = str  # from story.text.to_html, so its numbers are still marked
PlotlySpec: TypeAlias = dict[str, Any]  # from figures.plotly_form, with colours as "@role"
# [since, until, points], and then a spot's rectangle, or a label's text, shift across, shift up, anchor and any angle.
MarkData: TypeAlias = list[Any]
# Keys of the address: "" takes one out, and None leaves it. A run starts again unless "step" is among them.
Changes: TypeAlias = dict[str, str | None]
# page: the whole screen.   inset: figures, words and a short bar, within other text.   still: figures at the last step.
Form: TypeAlias = Literal["page", "inset", "still"]


class LayerData(TypedDict):
    kind: str
    template: PlotlySpec
    marks: list[MarkData]


class FrameData(TypedDict):
    since: int
    layout: PlotlySpec


class SceneData(TypedDict):
    key: str
    title: Html
    size: tuple[int, int]
    keep_aspect: bool
    frames: list[FrameData]
    layers: list[LayerData]


class TabData(TypedDict):
    key: str
    title: Html
    scenes: list[SceneData]  # one; several if they are stacked; none for an HTML view


class FormulaData(TypedDict):
    full: Html
    short: Html
    note: Html


class StatementData(TypedDict):
    objective: FormulaData
    rows: list[FormulaData]
    domains: list[Html]
    glosses: Html


class ChoiceData(TypedDict):
    label: Html
    right: bool
    why: Html
    pick: int | None


class MistakeData(TypedDict):
    values: list[str]
    feedback: Html


class BlankData(TypedDict):
    label: Html
    answer: str | None
    shown: Html
    mistakes: list[MistakeData]


class LimitData(TypedDict):
    coefficients: list[str]
    most: str
    feedback: Html


class QuestionData(TypedDict):
    """As story.step.Question. Numbers that are compared travel as exact text."""

    kind: str
    topic: Html
    prompt: Html
    why: Html
    hint: Html
    choices: list[ChoiceData]
    blanks: list[BlankData]
    mistakes: list[MistakeData]
    limits: list[LimitData]
    corners: list[list[str]]


class StepData(TypedDict):
    listing: int  # which of the playback's listings
    line: int
    words: Html
    facts: list[Html]
    tab_words: NotRequired[dict[str, Html]]  # said in place of `words` while the tab with that key is open
    questions: NotRequired[list[QuestionData]]
    landmark: NotRequired[bool]
    node: NotRequired[int]


class ActionData(TypedDict):
    label: Html
    to: dict[str, Any]
    since: int
    current: bool
    suggested: bool
    under_panel: bool


class NodeData(TypedDict):
    name: Html
    words: Html
    fate: Html
    since: int
    settled: int  # the step from which its fate is known
    adds: list[Html]  # to the problem
    rows: list[int]  # that matter to it


class OpenRectangleData(TypedDict):
    node: int
    label: Html
    edges: list[list[str]]  # each is [lower, upper, the cut next to t], as text, since they may be huge


class RectangleRowData(TypedDict):
    cells: list[Html]  # name, origin, bound and LP point
    fates: list[tuple[int, str, bool, Html]]  # from a step on: its state, whether it is current, and its fate


class NumberLineData(TypedDict):
    since: int
    title: Html
    ends: list[tuple[str, float, Html]]  # as figures.number_line.GapEnd


class TurnData(TypedDict):
    moves: str
    lands: int  # the step that will bound the halves
    axes: list[Html]
    binary: list[bool]  # by axis
    open: list[OpenRectangleData]


class TableData(TypedDict):
    """As story.walk.table.Table."""

    caption: Html
    cells: list[list[Html]]
    note: Html
    marked_rows: list[int]
    marked_columns: list[int]
    pivots: list[tuple[int, int]]
    ruled: list[int]
    sample: tuple[str, str] | None


class PagesData(TypedDict):
    """Tables go by their places in the list of all."""

    pages: list[int]
    opening: int
    asked: int | None


class TablesData(TypedDict):
    tables: list[TableData]
    steps: list[PagesData]


class Extras(TypedDict, total=False):
    """What only some playbacks have."""

    # Algorithm 2
    nodes: list[NodeData]
    use: str  # of Algorithm 1, for a rectangle's bound
    csv: str
    rectangles: list[RectangleRowData]
    number_lines: list[NumberLineData]
    turn: TurnData
    drawn: int  # the figures hold only so many steps, and the whole playback follows
    swapped: bool  # the plane has the second variable across, and the first up

    # Algorithm 1
    why: TablesData
    tableau: TablesData
    rows: list[list[int]]  # by step: the problem's rows that matter then
    lambdas: list[float]  # by step, where λ can be dragged
    opening: int  # the step at which it opens


class PlaybackData(Extras):
    heading: Html
    steps: list[StepData]
    listings: list[list[Html]]
    panels: list[list[TabData]]
    actions: list[ActionData]
    statement: StatementData | None
    block: list[Html]
    aside: str | None


class BundleData(TypedDict):
    form: Form
    first: str  # the key of the playback that opens
    palettes: dict[str, dict[str, str]]
    font: str
    playbacks: dict[str, PlaybackData]


class ComponentData(TypedDict):
    """What the app gives web/app.js."""

    id: str
    playbacks: str  # a BundleData, squeezed
    is_opening: bool  # the whole run follows, under the same id
    plotly: str  # the address of plotly.js
    whole_page: bool
    height: str  # in CSS
    step: str


class RestData(TypedDict):
    """What the app gives web/rest.js: the whole of a run whose opening it has shown."""

    id: str
    playbacks: str


class ShareData(TypedDict):
    """What the app gives web/share.js."""

    kind: Literal["link", "app", "file"]  # a link, or an <iframe> of the app or of its offline file
    query: dict[str, str]
    file: str


class OptionData(TypedDict):
    name: str
    value: str


class RowData(TypedDict):
    kind: Literal["row"]
    name: str
    key: str
    choices: list[OptionData]
    value: str  # of the one in force
    usual: dict[str, str]  # by the address's preset: the value that goes without saying
    to: Changes  # besides its own key's


class AxesData(TypedDict):
    kind: Literal["axes"]
    choices: list[OptionData]
    pair: list[str]  # the values of the two in force


class LinkData(TypedDict):
    kind: Literal["link"]
    name: str
    title: str
    to: Changes


class SwitchData(TypedDict):
    kind: Literal["switch"]
    name: str
    key: str
    value: str  # that the key has while the switch is on
    on: bool
    to: Changes  # besides its own key's


class TextData(TypedDict):
    kind: Literal["text"]
    name: str
    key: str
    value: str
    example: str
    to: Changes  # besides its own key's


ControlData: TypeAlias = RowData | AxesData | LinkData | SwitchData | TextData


class ChoicesData(TypedDict):
    """What the app gives web/choices.js."""

    controls: list[ControlData]
    query: dict[str, str]  # for an address that names no problem
