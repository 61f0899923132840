"""The command `treemt evaluate`."""

import dataclasses
import json
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from mt.cli.common.options import AsJson, Encoding, Jobs
from mt.errors import TreemtError

if TYPE_CHECKING:
    from mt.metrics.evaluation import Scores


def evaluate(
    outputs: Annotated[
        list[str],
        Argument(
            metavar="OUTPUT...",
            help="Translations, one a line. Several are tested against the first.",
        ),
    ],
    reference: Annotated[
        list[str], Option(metavar="FILE", help="Text, a treebank or a catalog. May be repeated.")
    ],
    source: Annotated[
        str | None,
        Option(metavar="FILE", help="Count lost and invented numbers, placeholders, tags, names."),
    ] = None,
    report: Annotated[
        str | None,
        Option(metavar="FILE.html", help="Also write a page on where the outputs go wrong."),
    ] = None,
    training: Annotated[
        str | None,
        Option(metavar="FILE", help="Training's target side, for the page's word frequencies."),
    ] = None,
    lowercase: Annotated[bool, Option("--lowercase", help="Ignore case.")] = False,
    tokenize: Annotated[str, Option(metavar="NAME", help="13a, none, intl, char or zh.")] = "13a",
    language: Annotated[
        str, Option(metavar="NAME", help="The target language, for METEOR and Turkish case.")
    ] = "english",
    wordnet: Annotated[str | None, Option(metavar="DIR", help="A WordNet database.")] = None,
    encoding: Encoding = None,
    as_json: AsJson = False,
    jobs: Jobs = None,
) -> None:
    """Score translations with BLEU, NIST, METEOR, chrF, TER and GTM, and compare them."""
    from mt.api import evaluate as api
    from mt.formats.files import kinds
    from mt.formats.outputs import check_outputs
    from mt.metrics.comparison import compare_outputs
    from mt.metrics.evaluation import Options

    if training and not report:
        raise TreemtError("--training is for the report", "Add --report FILE.html.")
    if report == "-":
        raise TreemtError("the report would run into the scores", "Give --report FILE.html.")
    check_outputs((report, kinds.HTML))
    options = Options(lowercase, tokenize, language, wordnet)
    if len(outputs) == 1 and not report:
        found = {"": api.evaluate(outputs[0], reference, source=source, **options._asdict())}
    else:
        lines, test = api.read_test(api.named_outputs(outputs), reference, source)
        compared = compare_outputs(lines, test, options)
        found = api.compared_scores(compared, test, options)
    if report:
        from mt.corpus.reading import target_side
        from mt.report.comparison import comparison_page
        from mt.report.pages import write_page

        known = target_side(training) if training else None
        write_page(comparison_page(compared, test, options, known, jobs), report)
    if as_json:
        rows = [{"output": name} | dataclasses.asdict(each) for name, each in found.items()]
        only = dataclasses.asdict(next(iter(found.values())))
        print(json.dumps(rows if len(outputs) > 1 else only, indent=1))
        return
    if len(outputs) > 1:
        _print_comparison(found)
    for name, scores in found.items():
        if len(outputs) == 1:
            _print_scores(scores)
        _print_faults(scores, name if len(outputs) > 1 else "")


def _print_comparison(found: dict[str, "Scores"]) -> None:
    """A block for each metric, with a line for each output."""
    from mt.metrics import bootstrap
    from mt.metrics.evaluation import METRICS
    from mt.report.comparison import HEADINGS

    width, first = max(map(len, found)), next(iter(found))
    for metric, (heading, digits) in HEADINGS.items():
        print(f"{heading}  {found[first].signatures[metric]}")
        for name, scores in found.items():
            field = METRICS[metric]
            low, high = scores.intervals[field]
            figure = f"{getattr(scores, field):7.{digits}f} ± {(high - low) / 2:.{digits}f}"
            test = f"  p = {scores.p_values[field]:.4f}" if scores.p_values else ""
            print(f"  {name:{width}}  {figure}{test}")
    print(f"± is half the 95% interval, and p is against {first} ({bootstrap.SIGNATURE}).")


def _print_scores(scores: "Scores") -> None:
    gtm = f"{scores.gtm_f:7.4f} (P {scores.gtm_precision:.4f}, R {scores.gtm_recall:.4f})"
    for name, figure in (
        ("BLEU", f"{scores.bleu:7.2f}"),
        ("NIST", f"{scores.nist:7.4f}"),
        ("METEOR", f"{scores.meteor:7.4f}"),
        ("chrF", f"{scores.chrf:7.2f}"),
        ("TER", f"{scores.ter:7.2f}"),
        ("GTM", gtm),
    ):
        print(f"{name:7}{figure}  {scores.signatures[name.lower()]}")


def _print_faults(scores: "Scores", name: str) -> None:
    if scores.fidelity:
        print(f"\n{name}" if name else "")
        print(f"{'':12}  in source   lost  invented  first lines at fault")
    for kind, faults in scores.fidelity.items():
        places = (("lost", faults.lost_lines), ("invented", faults.invented_lines))
        lines = "; ".join(f"{how}: {', '.join(map(str, at))}" for how, at in places if at)
        counts = f"{faults.in_source:9}  {faults.lost:5}  {faults.invented:8}"
        print(f"{kind:12}  {counts}  {lines}".rstrip())
