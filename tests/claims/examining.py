"""Run a study, write its paper, and hand each claim to its check."""

import traceback
from contextlib import chdir, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import semifolio
from claims.checks import CHECKS, RULES
from claims.oracle import Oracle
from claims.recording import recording
from claims.sentence import Sentence
from fake_yahoo import FakeYahoo, in_jakarta
from report.paper_text import written


@dataclass
class Verdict:
    """`ran` names the checks that had a sentence to judge; `faults` are by check."""

    params: dict
    ran: set = field(default_factory=set)
    faults: dict = field(default_factory=dict)

    def judge(self, name, text, function, *arguments):
        self.ran.add(name)
        try:
            function(*arguments)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            at = [each for each in frames if Path(each.filename).parent.name == "checks"] or frames
            place = f"{Path(at[-1].filename).name}:{at[-1].lineno}"
            self.faults[name] = f"{text} <- {error!r} at {place}"


def examine(given, edit=None, run=semifolio.run):
    """`edit` rewrites the templates and `run` replaces the study, for the tests of this test."""
    with TemporaryDirectory() as folder, chdir(folder), recording(edit) as said:
        with FakeYahoo(in_jakarta(given.table)) if given.downloaded else nullcontext():
            result = run(**given.saved(Path(folder)))
        paper = written(result)
    p = result.parameters
    if membership := result.origin and result.origin.membership:
        given.members = membership.tickers
    o, verdict = Oracle(given, p, result.to_dict()), Verdict(given.params)
    warned = ((f"notice-{kind}", p.lang, text, None) for kind, text in result.notices.items())
    judge_sentences(verdict, [*said, *(each for each in warned if each[0] in CHECKS)], o)
    texts = {"abstract": paper.abstract, "warnings": " ".join(result.warnings), **paper.sections}
    sections = Sections(texts, p.lang, o.asked)
    for name, function in RULES.items():
        verdict.judge(name, "", function, sections, o)
    return verdict


def judge_sentences(verdict, said, o):
    """`o` is whatever the checks take; its `asked` are the tickers that a sentence may name."""
    tickers = {*o.asked, *getattr(getattr(o, "given", None), "tickers", ())}
    for name, lang, text, section in dict.fromkeys(said):
        sentence = Sentence(text, lang, tickers, section)
        verdict.judge(name, text, _fully, name, sentence, o)


def _fully(name, sentence, o):
    CHECKS[name](sentence, o)
    assert not sentence.unchecked, f"the check leaves out its {sorted(sentence.unchecked)}"


@dataclass
class Sections:
    """A paper's sections, its abstract and its warnings, each read as one `Sentence`."""

    texts: dict
    lang: str
    tickers: list

    def __getitem__(self, name):
        return Sentence(self.texts[name], self.lang, self.tickers)
