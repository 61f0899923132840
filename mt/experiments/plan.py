"""Turns the rows of each table into the stages that score them. Nothing is run here."""

from dataclasses import dataclass
from typing import Any

from mt.config.schema import TRANSLATION_KEYS
from mt.errors import TreemtError
from mt.experiments import data, scoring, steps, trees
from mt.experiments.cache import Output, Stage
from mt.experiments.cells import Cell, cells_of
from mt.experiments.definition import Definition, Table
from mt.experiments.files import Files, PartFiles
from mt.experiments.measures import MEASURES, Task

_WORD_KEYS = ("lowercase", "max_length", "words")


@dataclass(frozen=True)
class Row:
    """A cell with the stages that give its scores."""

    cell: Cell
    #: Empty for published scores, and for outside translations that are not there.
    scores: list[Stage]
    #: What a reader should know about the data.
    notes: list[str]


class Planner:
    """Plans the stages of an experiment's tables.

    Equal stages may be planned many times over. The cache runs each once.
    """

    def __init__(self, definition: Definition) -> None:
        self._definition = definition
        self._files = Files(definition)

    def rows(self, name: str) -> list[Row]:
        """The rows of the table with this name."""
        table = self._definition.experiment.tables[name]
        cells = list(cells_of(self._definition, self._files, name))
        plans = [_CellPlan(self._definition, self._files, cell) for cell in cells]
        try:
            return [Row(p.cell, p.scores(table, plans), p.notes(table)) for p in plans]
        except TreemtError as error:
            raise self._definition.placed(("tables", name, "metrics"), error) from None


def _metrics(table: Table, task: Task) -> list[str]:
    return sorted({name for name in table.metrics if MEASURES[name].task == task})


def _translates(table: Table) -> bool:
    return bool(_metrics(table, "translation")) or not any(
        MEASURES[name].task for name in table.metrics
    )


class _CellPlan:
    def __init__(self, definition: Definition, files: Files, cell: Cell) -> None:
        self.cell, self._corpus = cell, cell.corpus
        self._definition, self._files = definition, files
        self._train = files.part(cell.corpus_name, cell.corpus.train)
        self._folds = [str(fold) for fold in range(cell.corpus.folds or 1)]

    def scores(self, table: Table, plans: list["_CellPlan"]) -> list[Stage]:
        if self.cell.system.published:
            return []
        stages = [self._score_translations(table, plans)] if _translates(table) else []
        if self.cell.system.is_ours and (metrics := _metrics(table, "links")):
            stages.append(self._score_links(metrics))
        if self.cell.system.is_ours and self.cell.system.target_trees != "none":
            stages += self._score_trees(_metrics(table, "trees"))
        if metrics := _metrics(table, "units"):
            arguments = {"sides": self._train.sides, "size": self._corpus.train_size}
            stages.append(self._stage("score", scoring.score_units, **arguments, metrics=metrics))
        return [stage for stage in stages if stage]

    def notes(self, table: Table) -> list[str]:
        notes, parser = [], self._corpus.parser
        if parser and self._train.source_is_text:
            treebanks = parser.data or ", ".join(parser.treebanks)
            notes.append(f"the source side is text, parsed by a parser trained on {treebanks}")
        if self._target_is_text and _translates(table) and self._needs_target_trees:
            notes.append("the target side is text, so its trees are projected through word links")
        return notes

    @property
    def _target_is_text(self) -> bool:
        kind = self.cell.system.target_trees
        return self._train.target_is_text if kind == "given" else kind == "none"

    @property
    def _needs_target_trees(self) -> bool:
        return self.cell.system.is_ours and self.cell.method.learns_from_trees

    def _stage(self, kind: str, function: Any, **arguments: Any) -> Stage:
        is_shared = kind in ("parser", "prepare")
        label = self.cell.corpus_name if is_shared else self.cell.label
        return Stage(kind, label, function, arguments)

    def _parts(self) -> dict[str, PartFiles]:
        corpus = self._corpus
        names = {"dev": corpus.dev, "test": None if corpus.folds else corpus.test}
        others = {k: self._files.part(self.cell.corpus_name, v) for k, v in names.items() if v}
        return {"train": self._train} | others

    def _prepare(self, function: Any, **arguments: Any) -> Stage:
        corpus, parts, parser = self._corpus, self._parts(), None
        if corpus.parser and any(part.source_is_text for part in parts.values()):
            place = "corpora", self.cell.corpus_name, "parser"
            names, folder = corpus.parser.treebanks, corpus.parser.data
            stage = self._stage(
                "parser",
                data.train_parser,
                treebanks=[self._files.required(name, folder, place) for name in names],
                lowercase=corpus.parser.lowercase,
                small=self._definition.small,
            )
            parser = Output(stage, "parser")
        return self._stage(
            "prepare",
            function,
            parts={name: part.sides for name, part in parts.items()},
            sizes={"train": corpus.train_size, "dev": corpus.dev_size, "test": corpus.test_size},
            by_id=corpus.pair_by_id,
            parser=parser,
            reserved=corpus.parser_pairs or 0,
            **arguments,
        )

    def _split(self) -> Stage:
        corpus = self._corpus
        more = [self._files.part(self.cell.corpus_name, name).sides for name in corpus.more]
        return self._prepare(
            data.split, folds=corpus.folds, known_words=corpus.known_words, more=more
        )

    def _with_trees(self, part: Output, *sides: str) -> Output:
        """A part with the trees that the system asks for, on these sides or on both."""
        wanted = self.cell.system.other_trees
        wanted = {side: kind for side, kind in wanted.items() if side in (sides or wanted)}
        if not wanted:
            return part
        sizes = {side: kind for side, kind in wanted.items() if isinstance(kind, int)}
        projects = wanted.get("target") in ("direct", "projected")
        stage = self._stage(
            "trees",
            trees.replace_trees,
            part=part,
            kinds=wanted | dict.fromkeys(sizes, "parsed"),
            parsers={side: self._side_parser(side, size) for side, size in sizes.items()},
            settings=self.cell.only(*_WORD_KEYS, "projection", "seed") if projects else {},
        )
        return Output(stage, trees.PART)

    def _side_parser(self, side: str, size: int) -> Output:
        corpus, small = self._corpus, self._definition.small
        if not corpus.parser_pairs or (size > corpus.parser_pairs and not small):
            cause = f"the corpus {self.cell.corpus_name} keeps no {size} pairs for a parser"
            place = "systems", self.cell.system_name, f"{side}_trees"
            raise self._definition.error(place, cause, "Give it that many parser_pairs.")
        stage = self._stage(
            "parser",
            trees.train_side_parser,
            sides=self._train.sides,
            side=side,
            size=min(size, corpus.parser_pairs),
            by_id=corpus.pair_by_id,
            small=small,
        )
        return Output(stage, "parser")

    def _score_trees(self, metrics: list[str]) -> list[Stage]:
        stages, small = [], self._definition.small
        if own := [name for name in metrics if MEASURES[name].family == "trees"]:
            joined = Output(self._prepare(data.join), "all")
            inputs = {"part": self._with_trees(joined), "joined": joined}
            stages.append(self._stage("score", scoring.score_trees, **inputs, metrics=own))
        if others := [name for name in metrics if name not in own]:
            split, parsers = self._split(), []
            for fold in self._folds:
                part = self._with_trees(Output(split, f"{fold}/train"))
                stage = self._stage("train", trees.train_target_parser, part=part, small=small)
                parsers.append(Output(stage, "parser"))
            tests = [Output(split, f"{fold}/test") for fold in self._folds]
            arguments = {"parsers": parsers, "tests": tests, "metrics": others}
            stages.append(self._stage("score", scoring.score_parsers, **arguments))
        return stages

    @property
    def _keeps_links(self) -> bool:
        cell = self.cell
        uses_nodes = cell.method.learns_from == "node links" and not cell.system.other_trees
        return self._train.is_linked and uses_nodes and not cell.settings["trees.relink"]

    def _align_trees(self, part: Output) -> Output:
        settings = self.cell.only(*_WORD_KEYS, "trees")
        stage = self._stage("align", steps.align_trees, part=part, settings=settings)
        return Output(stage, steps.LINKS)

    def _align_words(self, part: Output, changes: dict[str, Any], **more: Any) -> Output:
        settings = self.cell.only(*_WORD_KEYS) | changes
        stage = self._stage("align", steps.align_words, part=part, settings=settings, **more)
        return Output(stage, steps.LINKS)

    def _model(self, split: Stage, fold: str) -> Stage:
        cell, part = self.cell, self._with_trees(Output(split, f"{fold}/train"))
        if cell.system.baseline:
            return self._stage("train", steps.train_word_for_word, part=part)
        if cell.system.fit:
            raise TreemtError(
                f"{cell.system_name} has fit, so only its links can be scored", "Drop fit."
            )
        settings, other_trees = cell.training_settings, cell.system.other_trees
        # A side without its trees has their words.
        inputs: dict[str, Any] = {"tokenized": True} if "none" in other_trees.values() else {}
        # A parser takes long to train, and trees need none.
        has_text = any(files.source_is_text for files in self._parts().values())
        settings["parser.train"] &= (
            has_text and not self._corpus.parser
        ) or cell.system.source_trees == "none"
        if cell.method.learns_from == "word links":
            # No stage of its own aligns for it, as it needs the aligner's probabilities too.
            if self._corpus.dev:
                inputs["dev"] = self._with_trees(Output(split, f"{fold}/dev"), "source")
        elif cell.method.learns_from == "word probabilities":
            inputs["word_links"] = self._align_words(part, {"words.symmetrisation": "intersection"})
        elif not (self._keeps_links or self._target_is_text):
            inputs["node_links"] = self._align_trees(part)
            settings = {k: v for k, v in settings.items() if not k.startswith("trees.")}
        return self._stage("train", steps.train, part=part, settings=settings, **inputs)

    def _translations(self, split: Stage) -> list[Output]:
        outputs = []
        for fold in self._folds:
            model = Output(self._model(split, fold), steps.MODEL)
            test = self._with_trees(Output(split, f"{fold}/test"), "source")
            inputs = {"model": model, "source": Output(test.stage, f"{test.name}/source")}
            if self.cell.system.baseline:
                stage = self._stage("translate", steps.translate_word_for_word, **inputs)
            else:
                settings = self.cell.only(*TRANSLATION_KEYS)
                stage = self._stage("translate", steps.translate, **inputs, settings=settings)
            outputs.append(Output(stage, steps.TRANSLATIONS))
        return outputs

    def _score_translations(self, table: Table, plans: list["_CellPlan"]) -> Stage | None:
        cell, split = self.cell, self._split()
        options = self._definition.experiment.scoring.model_dump()
        arguments: dict[str, Any] = {
            "references": [Output(split, f"{fold}/references.json") for fold in self._folds],
            "metrics": _metrics(table, "translation"),
            "options": options | {"language": self._corpus.language},
        }
        if any(MEASURES[name].family == "fidelity" for name in table.metrics):
            arguments["sources"] = [Output(split, f"{fold}/test/source") for fold in self._folds]
        if cell.system.outputs:
            outside = self._files.optional(
                cell.system.outputs.replace("{corpus}", cell.corpus_name)
            )
            if not outside:
                return None
            whole = self._parts().get("test", self._train)
            arguments |= {"outside": outside, "whole_test": whole.sides}
        else:
            arguments["translations"] = self._translations(split)
        if table.translations == "complete-or-empty":
            arguments["blank_incomplete"] = True
        elif table.translations != "all":
            compared = [self] if table.translations == "complete" else plans
            arguments["complete_in"] = [
                plan._translations(split)
                for plan in compared
                if self._meets(plan.cell) and not plan.cell.system.is_outside
            ]
        return self._stage("score", scoring.score_translations, **arguments)

    def _meets(self, other: Cell) -> bool:
        return other.corpus == self._corpus and other.point.items() <= self.cell.point.items()

    def _score_links(self, metrics: list[str]) -> Stage | None:
        cell, corpus = self.cell, self._corpus
        if self._keeps_links:
            return None
        joined = Output(self._prepare(data.join), "all")
        arguments: dict[str, Any] = {"joined": joined, "metrics": metrics}
        if not corpus.word_links:
            if not all(part.is_linked for part in self._parts().values()):
                cause = f"the corpus {cell.corpus_name} has no gold links to score against"
                raise TreemtError(cause, "Give it word_links, or linked trees as its source.")
            links = self._align_trees(self._with_trees(joined))
            return self._stage("score", scoring.score_nodes, links=links, **arguments)
        if any(MEASURES[name].family != "links" for name in metrics):
            raise TreemtError("only node links are lexical or not", "Use precision, recall or f.")
        fitting = {}
        if cell.system.fit:
            if not corpus.dev:
                cause = f"the corpus {cell.corpus_name} has no links to fit on"
                raise TreemtError(cause, "Give it a dev part.")
            fitting["gold"] = self._files.of_corpus(cell.corpus_name, "word_links", corpus.dev)
        arguments["gold"] = self._files.of_corpus(cell.corpus_name, "word_links", corpus.test)
        links = self._align_words(self._with_trees(joined), {}, **fitting)
        return self._stage("score", scoring.score_words, links=links, **arguments)
