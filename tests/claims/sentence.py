"""A rendered sentence, read as a reader would: its numbers, dates, stocks and direction."""

import re
from datetime import date

from pandas import Timestamp

MONTHS = {
    "en": "January February March April May June July August September October November December",
    "id": "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
}
SPELLED = {
    "en": "one two three four five six seven eight nine",
    "id": "satu dua tiga empat lima enam tujuh delapan sembilan",
}
DIGITS = {"en": r"\d+(?:,\d{3})*(?:\.\d+)?", "id": r"\d+(?:\.\d{3})*(?:,\d+)?"}
DIRECTIONS = {
    1: r"above|higher|better|exceed(?:s|ed)?|lebih (?:tinggi|baik|besar)|di atas|melebihi",
    -1: r"below|lower|worse|short of|lebih (?:rendah|buruk|kecil)|di bawah",
    0: r"equal to|the same|matched|includes|sama dengan|setara dengan|memuat",
}
# A list may end in a count only where it would name more stocks than this.
MOST_NAMED = 30


class Sentence:
    """Each method asserts. A figure, date or stock that no method has looked at is a failure."""

    def __init__(self, markdown, lang, tickers, section=None):
        self.section = section
        self.markdown = markdown
        self.lang, self._words = lang, SPELLED[lang].split()
        text = re.sub(r"(?<!\\)\$.*?(?<!\\)\$|@[\w-]+|\{\.\w+}|`[^`]*`|\*|^1\. ", "", markdown)
        self.text = text = re.sub(r"\\(?=[^a-zA-Z])", "", text)
        months = MONTHS[lang].split()
        day = rf"\b(\d+) ({'|'.join(months)}) (\d{{4}})"
        self.dates = [
            date(int(y), months.index(m) + 1, int(d)) for d, m, y in re.findall(day, text)
        ]
        self.stocks = [each for each in re.findall(r"\b[A-Z][A-Z\d]*\b", text) if each in tickers]
        count = rf"(?:{DIGITS[lang]}|\b(?:{'|'.join(self._words)})\b)"
        rest = rf"\b(?:and|or|dan|atau) ({count}) (?:other stocks|others|more|(?:saham )?lainnya)\b"
        self.unnamed = round(sum(self._read(each)[0] for each in re.findall(rest, text)))
        text = re.sub(rest, "", re.sub(day, "", text)).replace("−Rp", " −").replace("Rp", " ")
        self._figures = re.findall(rf"(?i)(?<![\w.,])<?[−-]?{count}%?", text)
        held = {
            "numbers": any(each.lower() not in self._words for each in self._figures),
            "days": self.dates,
            "names": self.stocks,
        }
        self.unchecked = {method for method, found in held.items() if found}

    def numbers(self, *expected):
        """Every number in order, to its printed digits; 5% is 0.05. None stands for no number.

        A number in words may be passed over, as "one" is often no count.
        """
        self.unchecked.discard("numbers")
        due = _flat(expected)
        for figure in self._figures:
            if due and self._matches(figure, due[0]):
                due.pop(0)
            else:
                assert figure.lower() in self._words, f"says {figure}, but next is {due[:1]}"
        assert not due, f"does not say {due}"

    def days(self, *expected):
        """Every date, in order."""
        self.unchecked.discard("days")
        due = [Timestamp(each).date() for each in _flat(expected)]
        assert self.dates == due, f"the dates are {due}"

    def names(self, *groups):
        """Every stock: each group in any order, and the groups one after another."""
        self.unchecked.discard("names")
        left, unnamed = list(self.stocks), self.unnamed
        for group in (_flat([each]) for each in groups):
            cut = unnamed if len(group) > MOST_NAMED else 0
            told, left = left[: len(group) - cut], left[len(group) - cut :]
            unnamed -= cut
            assert len(set(told) & set(group)) == len(group) - cut, f"the stocks are {group}"
        assert not left, f"also names {left}"

    def says(self, pattern, when=True):
        """The words, in either language, are there exactly when they should be."""
        assert self.has(pattern) == bool(when), f"{'lacks' if when else 'says'} {pattern!r}"

    def has(self, pattern):
        return bool(re.search(rf"(?i)(?<!\w)(?:{pattern})(?!\w)", self.text))

    def compares(self, first, second=0, within=5e-7):
        """The first word of comparison sets `first` on the right side of `second`."""
        words = {
            side: re.search(rf"\b(?:{each})\b", self.text) for side, each in DIRECTIONS.items()
        }
        found = sorted((match.start(), side) for side, match in words.items() if match)
        assert found, "compares nothing"
        side, gap = found[0][1], first - second
        assert gap * side > 0 if side else abs(gap) <= within, f"but {first} meets {second}"

    def _read(self, figure):
        """The value, and half a unit of its last digit."""
        if figure.lower() in self._words:
            return self._words.index(figure.lower()) + 1, 0
        group, point = ",." if self.lang == "en" else ".,"
        digits = figure.strip("<%").replace(group, "").replace(point, ".").replace("−", "-")
        unit = 0.01 if figure.endswith("%") else 1
        return float(digits) * unit, unit * 0.5 * 10.0 ** -len(digits.partition(".")[2])

    def _matches(self, figure, value):
        printed, half = self._read(figure)
        if figure.lower() in self._words:
            return printed == value
        if figure.startswith("<"):
            return value < printed
        return abs(printed - value) <= half * (1 + 1e-6) + 1e-9 * abs(value)


def _flat(items):
    found = []
    for each in items:
        if hasattr(each, "__iter__") and not isinstance(each, str):
            found += _flat(each)
        elif each is not None:
            found.append(each)
    return found
