"""The columns that a table can show."""

from typing import Literal, NamedTuple

from mt.metrics.fidelity.counts import KINDS

Task = Literal["translation", "links", "trees", "units"]

#: Units are counted if they have at least these sizes.
UNIT_SIZES = (2, 3, 5, 10, 20, 50)


class Measure(NamedTuple):
    """A column of a table: its heading, what it is computed from, and its decimal places."""

    heading: str
    #: Measures of one family come from the same statistics.
    family: str
    digits: int = 1

    @property
    def task(self) -> Task | None:
        """What must be done to get this measure; None for a cost, which any task has."""
        if self.family in ("links", "lexical", "non_lexical"):
            return "links"
        if self.family in ("trees", "parser"):
            return "trees"
        if self.family == "units":
            return "units"
        return None if self.family == "cost" else "translation"


MEASURES = {
    "bleu": Measure("BLEU", "bleu", 2),
    "chrf": Measure("chrF", "chrf"),
    "chrf++": Measure("chrF++", "chrf++"),
    "ter": Measure("TER", "ter"),
    "nist": Measure("NIST", "nist", 2),
    "meteor": Measure("METEOR", "meteor", 3),
    "gtm_precision": Measure("GTM precision", "gtm", 3),
    "gtm_recall": Measure("GTM recall", "gtm", 3),
    "gtm_f": Measure("GTM F", "gtm", 3),
    **{f"bleu_{n}": Measure(f"BLEU-{n}", "bleu") for n in range(1, 5)},
    **{f"bleu_only_{n}": Measure(f"BLEU {n}-grams", "bleu") for n in range(1, 5)},
    **{f"nist_{n}": Measure(f"NIST-{n}", "nist", 2) for n in range(1, 6)},
    **{f"nist_only_{n}": Measure(f"NIST {n}-grams", "nist", 3) for n in range(1, 6)},
    "coverage": Measure("coverage %", "counts"),
    "length": Measure("words", "counts"),
    "reference_length": Measure("reference words", "counts"),
    "length_ratio": Measure("length ratio", "counts", 2),
    **{
        f"{fault}_{kind}": Measure(f"{fault} {kind}", "fidelity", 0)
        for kind in KINDS
        for fault in ("lost", "invented")
    },
    **{
        prefix + name: Measure(f"{kind} {heading}".strip(), family)
        for family, prefix, kind in (
            ("links", "", ""),
            ("lexical", "lexical_", "lexical"),
            ("non_lexical", "non_lexical_", "non-lexical"),
        )
        for name, heading in (("precision", "precision"), ("recall", "recall"), ("f", "F"))
    },
    "aer": Measure("AER", "links"),
    **{
        prefix + name: Measure(f"{kind} {heading}".strip(), family)
        for family, prefix, kind in (("trees", "", ""), ("parser", "parser_", "parser's"))
        for name, heading in (("uas", "UAS"), ("las", "LAS"), ("tags", "tags"))
    },
    "units": Measure("units", "units", 0),
    "mean_size": Measure("mean size", "units", 2),
    **{f"size_{n}": Measure(f"size ≥ {n}, %", "units", 2) for n in UNIT_SIZES},
    "train_seconds": Measure("training, CPU s", "cost"),
    "translate_seconds": Measure("translating, CPU s", "cost"),
    "peak_memory": Measure("peak MB", "cost", 0),
}
