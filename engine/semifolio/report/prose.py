"""Render the templates, which place exhibits and ask the methods in use for their parts."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from semifolio.catalogue import Method
from semifolio.document.model import Equation
from semifolio.document.weaving.scanning import references
from semifolio.errors import DocumentError
from semifolio.plain_yaml import read_text
from semifolio.report import placing
from semifolio.report.facts import make_facts, screen_facts
from semifolio.report.markdown import Markdown, show
from semifolio.report.substitutions import Substitution, substitutions
from semifolio.report.writer import Writer
from semifolio.resources import template_folders

_NOTHING = "\0"


class _NoPart(Markdown):
    """A mark that is removed with its line, where an empty line would end the paragraph."""

    def __bool__(self) -> bool:
        return False


class Step(NamedTuple):
    """A step of the analysis: its plain label in the flow chart, and its sentence."""

    label: str
    sentence: Markdown


class Prose:
    """Renders each section when a template first shows it, so the templates decide the outline."""

    def __init__(self, w: Writer, large: Sequence[str] = (), **facts: object) -> None:
        self.sections: dict[str, str] = {}
        self.formulas: dict[str, Equation] = {}
        self.exhibits: set[str] = set()
        self._w, self._words = w, w.words
        self._large = large
        self._appended: list[str] = []
        self._asked = _asked_by_overrides(w)
        helpers = {
            "appended": self._appended,
            "large": large,
            "show": self.show,
            "present": self._present,
            "see": self._see,
            "has": self.exhibits.__contains__,
            "set_as": self._set_as,
            "part": self._part,
            "sections": self._sections,
            "formula": self._formula,
            "written": lambda name: Markdown(self.text(name)),
            "under": _under,
            "analysis_steps": self.steps,
            "examples": self._examples,
        }
        self._context: Mapping[str, object] = make_facts(w) | facts | helpers
        self._of_screens = screen_facts(w)

    def text(self, name: str) -> str:
        """Render `templates/<lang>/<name>.md`."""
        text = self._words.render(f"{self._words.lang}/{name}.md", self._context)
        return re.sub(r"\n{3,}", "\n\n", placing.placed(_without_marks(text))).strip()

    def show(
        self, name: str, *, nested: bool = False, on_request: bool = False, append: bool = False
    ) -> Markdown:
        """Place an exhibit, a formula or a section. A `nested` one's headings go down a level.

        A large table, or one to `append`, is also listed for the appendix, which is written last.
        """
        on_request = on_request and _stem(name) not in self._asked
        if on_request and name in self._appended:
            self._appended.remove(name)
        elif (append or name in self._large) and not on_request and name not in self._appended:
            self._appended.append(name)
        if name in self._words.vocabulary("formulas.yml"):
            self.formulas[name] = Equation(name, str(self._formula(name)))
        elif name not in self.exhibits and name not in self.sections:
            self.sections[name] = ""  # Keeps the paper's order, and ends a loop of overrides.
            text = self.text(name)
            self.sections[name] = re.sub(r"(?m)^(?=#+ )", "#", text) if nested else text
        return show(name, on_request=on_request)

    def _present(self, name: str, *, on_request: bool = False) -> Markdown:
        """Show a table ahead of its interpretation, unless it floats or stands elsewhere."""
        floats = self._w.layout.column_width < self._w.layout.text_width
        if on_request or floats or name in self._large:
            return self.show(name, on_request=on_request)
        return placing.marked(name)

    def steps(self) -> list[Step]:
        """Return the lines of `step-list.md`. One without a label is its own."""
        lines = (line.partition(": ") for line in self.text("step-list").splitlines() if line)
        return [
            Step(re.sub(r"\\(.)|\*", r"\1", label), Markdown(sentence or label))
            for label, _, sentence in dict.fromkeys(lines)  # Two screens may share a step.
        ]

    def _examples(self) -> list[Substitution]:
        """Those of the formulas placed so far, in their order."""
        known = substitutions(self._w)
        return [known[name] for name in self.formulas if name in known]

    def _formula(self, name: str) -> Markdown:
        return Markdown(self._words.string("formulas.yml", name, self._context))

    def _part(self, name: str, kind: str | Method = "", **facts: object) -> Markdown:
        """The part of one method, of each in use, or of each screen, weighting, risk or section."""
        if isinstance(kind, str):
            methods = [each for each in self._w.p.methods if each.kind.startswith(kind)]
        else:
            methods = [kind]
        parts = (self._own_part(each, name, facts) for each in methods)
        # Methods of one family give the same text.
        text = "".join(dict.fromkeys(map(_without_marks, parts))).removesuffix("\n")
        return Markdown(text) if text else _NoPart(_NOTHING)

    def _own_part(self, method: Method, name: str, facts: Mapping[str, object]) -> str:
        """A screen of a list has its own facts, in the sections that it shows too."""
        whole = self._context
        self._context = {**whole, **self._of_screens.get(method, {})}
        try:
            return self._words.part(method, name, {**self._context, **facts})
        finally:
            self._context = whole

    def _sections(self, last: bool = False, *, nested: bool = False) -> Markdown:
        """Place the optional sections that are on and have a template of their name."""
        names = (each.name for each in self._w.p.sections if each.last == last)
        written = (name for name in names if self._words.has(f"{self._words.lang}/{name}.md"))
        return Markdown("".join(self.show(name, nested=nested) for name in written))

    def _see(self, name: str) -> Markdown:
        """Refer in passing to an exhibit, in words that go if the author drops it."""
        form = "see-equation" if name.startswith("eq-") else "see"
        return Markdown(f"[{self._w.word(form, label=Markdown(f'@{name}'))}]{{.see}}")

    def _set_as(self, name: str) -> Markdown:
        """The label of a matrix, which is an equation or a table as its size allows."""
        return Markdown(f"eq-{name}" if f"eq-{name}" in self.exhibits else f"tbl-{name}")


def _asked_by_overrides(w: Writer) -> set[str]:
    """A project's own templates ask for an exhibit by citing it, and for a section by being it."""
    folders = (each / w.words.lang for each in template_folders(w.project)[:-1])
    files = [path for each in folders for path in each.rglob("*.md")]
    texts = (read_text(path, DocumentError) for path in files)
    cited = {_stem(label) for text in texts for label in references(text)}
    return cited | {path.stem for path in files}


def _stem(name: str) -> str:
    """A matrix is a table or an equation, as its size allows."""
    return re.sub("^tbl-(?=matrix)", "eq-", name)


def _under(heading: str, part: Markdown) -> Markdown:
    """Give a part a subheading, unless it is empty or has its own."""
    return Markdown(f"### {heading}\n\n{part}") if part and not part.startswith("#") else part


def _without_marks(text: str) -> str:
    return re.sub(f"^{_NOTHING}+\n|{_NOTHING}", "", text, flags=re.MULTILINE)
