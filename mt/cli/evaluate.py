"""The command `treemt evaluate`."""

import dataclasses
import json
from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import AsJson, Encoding


def evaluate(
    hypotheses: Annotated[str, Argument(metavar="HYP", help="The translations, one a line.")],
    reference: Annotated[
        list[str], Option(metavar="FILE", help="Text or a treebank. May be repeated.")
    ],
    source: Annotated[
        str | None,
        Option(metavar="FILE", help="Count lost and invented numbers, placeholders, tags, names."),
    ] = None,
    lowercase: Annotated[bool, Option("--lowercase", help="Ignore case.")] = False,
    tokenize: Annotated[str, Option(metavar="NAME", help="13a, none, intl, char or zh.")] = "13a",
    language: Annotated[
        str, Option(metavar="NAME", help="The target language, for METEOR and Turkish case.")
    ] = "english",
    wordnet: Annotated[str | None, Option(metavar="DIR", help="A WordNet database.")] = None,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Score translations with BLEU, NIST, METEOR, chrF, TER and GTM."""
    from mt.api import evaluate as api

    scores = api.evaluate(
        hypotheses,
        reference,
        source=source,
        lowercase=lowercase,
        tokenize=tokenize,
        language=language,
        wordnet=wordnet,
    )
    if as_json:
        print(json.dumps(dataclasses.asdict(scores), indent=1))
        return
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
    if scores.fidelity:
        print(f"\n{'':12}  in source   lost  invented  first lines at fault")
    for kind, faults in scores.fidelity.items():
        places = (("lost", faults.lost_lines), ("invented", faults.invented_lines))
        lines = "; ".join(f"{how}: {', '.join(map(str, at))}" for how, at in places if at)
        counts = f"{faults.in_source:9}  {faults.lost:5}  {faults.invented:8}"
        print(f"{kind:12}  {counts}  {lines}".rstrip())
