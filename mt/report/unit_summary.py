"""What `treemt units` prints, as an object for JSON and as text."""

from collections.abc import Iterator
from typing import Any, get_args

from mt.units.analysis import PlacedUnit, UnitAnalysis
from mt.units.comparison import Comparison
from mt.units.curve import Curve
from mt.units.unit import NOTHING, RuleKind

_BANDS = (1, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 30, 50)
_BAR = 40
_RULE_WIDTH = 60


def summarise(analysis: UnitAnalysis | None, curve: Curve | None, top: int) -> dict[str, Any]:
    """The figures of an analysis and of a curve, as JSON values. Lists keep `top` entries."""
    summary = _summarise_units(analysis, curve, top) if analysis else {}
    if analysis and analysis.comparison:
        summary["comparison"] = _summarise_comparison(analysis.comparison, top)
    if curve:
        summary["curve"] = {
            "alpha": curve.alpha,
            "beta": curve.beta,
            "confidence": curve.confidence,
            "marked": len(curve.marks),
            "marked_right": sum(right for _, right in curve.marks),
            "p": {size: curve.probability(size) for size in (2, 5, 10, 20, 40)},
        }
        if analysis:
            summary["curve"]["expected_wrong_units"] = sum(
                count * (1 - curve.probability(size)) for size, count in analysis.sizes.items()
            )
    return summary


def _summarise_units(analysis: UnitAnalysis, curve: Curve | None, top: int) -> dict[str, Any]:
    parallel = [u.size for pair in analysis.pairs for u in pair.units if u.source and u.target]
    ranked = analysis.rules.most_common()
    rules = {}
    for kind in get_args(RuleKind):
        of_kind = [(rule, count) for rule, count in ranked if rule.kind == kind]
        rules[kind] = {
            "types": len(of_kind),
            "tokens": sum(count for _, count in of_kind),
            "commonest": [
                {"source": rule.source, "target": rule.target, "count": count}
                for rule, count in of_kind[:top]
            ],
        }
    return {
        "files": len({pair.file for pair in analysis.pairs}),
        "pairs": len(analysis.pairs),
        "source_words": analysis.source_words,
        "target_words": analysis.target_words,
        "roles": list(analysis.roles),
        "units": sum(analysis.sizes.values()),
        "mean_size": analysis.mean_size,
        "two_sided_units": len(parallel),
        "two_sided_mean_size": sum(parallel) / len(parallel) if parallel else None,
        "sizes": analysis.sizes,
        "rules": rules,
        "largest": [_describe(placed, curve) for placed in analysis.largest(top)],
    }


def _describe(placed: PlacedUnit, curve: Curve | None) -> dict[str, Any]:
    pair, unit = placed
    return {
        "size": unit.size,
        "file": pair.file,
        "sentence": pair.number,
        "origins": placed.origins,
        "source": placed.source_text,
        "target": placed.target_text,
        "source_positions": unit.source,
        "target_positions": unit.target,
        **({"p_correct": curve.probability(unit.size)} if curve else {}),
    }


def _summarise_comparison(comparison: Comparison, top: int) -> dict[str, Any]:
    summary: dict[str, Any] = {
        "same_head": 100 * comparison.same_head / max(comparison.words, 1),
        "same_head_and_role": 100 * comparison.same_head_and_role / max(comparison.words, 1),
    }
    for kind in ("structure", "role"):
        summary[kind] = [
            {"source": d.source, "target": d.target, "count": d.occurrences, "example": d.example}
            for d in comparison.differences
            if d.kind == kind
        ][:top]
    return summary


def rule_rows(analysis: UnitAnalysis) -> Iterator[tuple[object, ...]]:
    """Every rule as a row of a table, the commonest first."""
    yield "kind", "count", "source", "target"
    for rule, count in analysis.rules.most_common():
        yield rule.kind, count, rule.source, rule.target


def summary_lines(summary: dict[str, Any]) -> Iterator[str]:
    """What `summarise` gave, as text for a terminal."""
    if "sizes" in summary:
        yield from _size_lines(summary)
        if "comparison" in summary:
            yield from _comparison_lines(summary["comparison"])
        else:
            for kind, rules in summary["rules"].items():
                yield f"\n{kind.title()} rules: {rules['types']:,}, used {rules['tokens']:,} times"
                yield from map(_counted, rules["commonest"])
        yield from _largest_lines(summary["largest"])
    if curve := summary.get("curve"):
        gap = "\n" if "sizes" in summary else ""
        yield gap + (
            f"p(n) = α^(n^β) with α = {curve['alpha']:.4f} and β = {curve['beta']:.2f},"
            f" from {curve['marked']} units of which {curve['marked_right']} are right"
        )
        yield "  " + "   ".join(f"p({size}) = {p:.0%}" for size, p in curve["p"].items())
        yield f"  confidence value {curve['confidence']:.2f}"
        if "expected_wrong_units" in curve:
            yield f"  about {curve['expected_wrong_units']:,.0f} of all units are wrong"


def _size_lines(summary: dict[str, Any]) -> Iterator[str]:
    yield (
        f"{summary['pairs']:,} sentence pairs, {summary['source_words']:,} source and"
        f" {summary['target_words']:,} target words, roles {' and '.join(summary['roles'])}"
    )
    yield f"{summary['units']:,} translation units, mean size {summary['mean_size']:.2f}"
    if summary["two_sided_units"]:
        yield (
            f"{summary['two_sided_units']:,} of them with words on both sides,"
            f" mean size {summary['two_sided_mean_size']:.2f}"
        )
    yield f"\n{'size':>7}{'units':>9}{'at least':>10}"
    sizes, remaining = summary["sizes"], summary["units"]
    for low, above in zip(_BANDS, (*_BANDS[1:], max(sizes) + 1), strict=True):
        if not remaining:
            break
        count = sum(sizes.get(size, 0) for size in range(low, above))
        band = str(low) if above == low + 1 else f"{low}–{above - 1}"
        bar = "█" * round(_BAR * count / summary["units"])
        yield f"{band:>7}{count:9,}{remaining / summary['units']:10.1%}  {bar}".rstrip()
        remaining -= count


def _counted(row: dict[str, Any]) -> str:
    example = f"    as in: {row['example']}" if "example" in row else ""
    source, target = (
        side if len(side) <= _RULE_WIDTH else f"{side[: _RULE_WIDTH - 20]} … {side[-17:]}"
        for side in (row["source"], row["target"])
    )
    return f"{row['count']:7,}  {source}  ↔  {target}{example}"


def _comparison_lines(comparison: dict[str, Any]) -> Iterator[str]:
    yield (
        f"\nTwo annotations of one text: {comparison['same_head']:.1f}% of words have the same"
        f" head, {comparison['same_head_and_role']:.1f}% the same head and role"
    )
    for kind in ("structure", "role"):
        if comparison[kind]:
            yield f"\nCommonest differences of {kind}"
            yield from map(_counted, comparison[kind])


def _largest_lines(largest: list[dict[str, Any]]) -> Iterator[str]:
    if largest:
        yield "\nLargest units, the likeliest annotation errors"
    for unit in largest:
        origins = f" ({', '.join(unit['origins'])})" if unit["origins"] else ""
        chance = f", right with p = {unit['p_correct']:.2f}" if "p_correct" in unit else ""
        yield f"{unit['size']:7}  {unit['file']}, sentence {unit['sentence']}{origins}{chance}"
        yield f"{'':9}{unit['source'] or NOTHING}"
        yield f"{'':9}{unit['target'] or NOTHING}"
