"""From what was read to the Result."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime
from functools import cache
from pathlib import Path
from typing import get_args

from speccheck import __version__
from speccheck.calculations import FUNCTIONS
from speccheck.calculations.joint_summary import key_figures
from speccheck.corrections.apply import Corrector
from speccheck.corrections.file import read_corrections
from speccheck.engine.compile.catalogue import Catalogue
from speccheck.engine.evaluate.evaluator import Evaluator
from speccheck.engine.evaluate.planner import MatingBolt
from speccheck.engine.load.pack_files import PackFiles, built_in_packs, packs_at
from speccheck.errors import SpeccheckError
from speccheck.fasteners.parts import Part, read_part
from speccheck.fasteners.records import Record
from speccheck.gate.baselinefile import MAX_MEGABYTES, read_baseline
from speccheck.gate.concerns import is_out_of_scope, name_of
from speccheck.gate.gatekeeper import Gatekeeper
from speccheck.gate.unread import unread_finding
from speccheck.gate.waiverfile import read_waivers
from speccheck.order.matching import OrderBook
from speccheck.readers.completion import complete
from speccheck.readers.defaults import checked_defaults
from speccheck.readers.files import Document, gather
from speccheck.result import Correction, Error, Input, Options, PackInfo, PartResult, Profile, Result, verdict_of
from speccheck.run import batch
from speccheck.run.certificates import unasked_of_certificate
from speccheck.run.inputs_used import InputsUsed
from speccheck.run.parallel import forked_map
from speccheck.run.reading import Intake, parts_in, read_all
from speccheck.run.settings import with_fields_checked
from speccheck.textfiles import read_text, sha256_of

Progress = Callable[[list[Record]], Iterable[Record]]


class Checker:
    """Raises SpeccheckError, before any file is read, for a pack, waiver, baseline or option that cannot be used.

    Nothing is read from disk if `user_packs`, `texts` and `order` are given. `texts` has the waivers, corrections and
    baseline by their paths in `options`. A replay also gives the `built_in` packs that its report carries.
    """

    def __init__(
        self,
        options: Options,
        user_packs: list[PackFiles] | None = None,
        texts: Mapping[str, str] | None = None,
        order: Intake | None = None,
        built_in: list[PackFiles] | None = None,
    ) -> None:
        if options.profile not in (None, *get_args(Profile)):
            raise SpeccheckError(f"'{options.profile}' is not a profile. Choose {', '.join(get_args(Profile))}.")
        # SOURCE_DATE_EPOCH is often a commit's time, and must not keep a waiver alive.
        self.as_of = options.as_of or (datetime.now(UTC).date() if options.waivers else today())
        self.user_packs = packs_in(options.rules) if user_packs is None else user_packs
        catalogue = catalogue_with(self.user_packs, built_in)
        self.fields = catalogue.fields
        self.options = replace(with_fields_checked(options, self.fields), as_of=self.as_of)
        self.defaults = checked_defaults(options.defaults, self.fields)
        self.evaluator = Evaluator(catalogue, options.standards, options.profile)
        self._as_certificate = Evaluator(catalogue, options.standards, "certificate")
        self.texts = texts_named_in(options) if texts is None else texts
        self.corrections = [read_corrections(self._text(path), path) for path in options.corrections]
        self.order = None if options.order is None else self._order_at(options.order, order)
        self.waivers = [
            waiver for path in options.waivers for waiver in read_waivers(self._text(path), path, catalogue.topics)
        ]
        self.baseline = None if (path := options.baseline) is None else read_baseline(self._text(path), path)

    @property
    def own_files(self) -> list[str]:
        """The files that set this run up."""
        named = filter(None, [self.options.config, self.options.order])
        return [*named, *self.texts, *(path for pack in self.user_packs for path in pack.texts)]

    def documents_in(self, paths: Iterable[str]) -> Iterator[Document | SpeccheckError]:
        """A release's folder may hold its waivers, packs and baseline too, and those state no parts."""
        own = set(map(os.path.realpath, self.own_files))
        for document in gather(paths):
            name = document.name if isinstance(document, Document) else document.file
            if not (own and name and os.path.realpath(name) in own):
                yield document

    def check(self, intake: Intake, progress: Progress = iter) -> Result:
        """Raises SpeccheckError for a correction that fits nothing in the intake."""
        records, corrections = self.records_of(intake)
        book = OrderBook(self.order.records, self.order.inputs[0], self._interpret) if self.order else None
        gate = Gatekeeper(self.waivers, self.as_of, self.baseline)

        def evaluate(position: int, record: Record) -> PartResult:
            result = self.evaluate(record, book)
            result.corrections += corrections.get(position, ())
            return result

        def in_brief(position: int) -> PartResult:
            result = evaluate(position, records[position])
            return gate.in_brief(result, keep_name=book is not None)  # an order lists its parts

        def admit(position: int, result: PartResult, record: Record) -> PartResult:
            if book and result.verdict != "ignored":
                book.count(read_part(record, self.fields), name_of(result))
            return gate.admit(position, result)

        parts: Sequence[PartResult]
        if len(records) <= batch.MAX_KEPT:
            parts = [admit(at, evaluate(at, record), record) for at, record in enumerate(progress(records))]
        else:
            results = self._on_every_core(in_brief, len(records))
            parts = batch.Batch(records, lambda at, record: gate.recall(at, evaluate(at, record)))
            parts.verdicts = [
                admit(at, *its).verdict for at, its in enumerate(zip(results, progress(records), strict=True))
            ]
        order = book.order() if book else None
        outcome, errors = gate.outcome, list(intake.errors)
        if not outcome.fasteners and not errors:
            files = ", ".join(read.file for read in intake.inputs[:5]) or "the given paths"
            errors.append(Error(f"No fastener was found in {files}. `speccheck extract` shows what was read."))
        result = Result(
            tool_version=__version__,
            date=today(),
            verdict=outcome.verdict(has_errors=bool(errors)),
            exit_code=outcome.exit_code(self.options, has_errors=bool(errors)),
            counts=outcome.counts(),
            tallies=outcome.tallies(),
            caveats=list(gate.caveats.sentences(intake.inputs, order)),
            options=self.options,
            inputs=intake.inputs,
            errors=errors,
            packs=self._packs_used(),
            waiver_files=self._hashed(self.options.waivers),
            waivers=gate.waivers.uses(),
            baseline=gate.comparer.comparison() if gate.comparer else None,
            correction_files=self._hashed(self.options.corrections),
            order=order,
            parts=parts,
        )
        packs = [pack.texts for pack in self.user_packs]
        InputsUsed(intake.records, self.texts, packs, self.order.records if self.order else []).attach_to(result)
        return result

    def records_of(self, intake: Intake) -> tuple[list[Record], dict[int, list[Correction]]]:
        """A record for each part of the result, corrected and joined; and the corrections by the part's position."""
        corrector = Corrector(self.corrections, self._interpret, self.fields)
        corrected = replace(intake, records=corrector.correct(intake.records, intake.inputs))
        return corrector.settle(parts_in(corrected, self.defaults, self.fields))

    def evaluate(self, record: Record, book: OrderBook | None = None) -> PartResult:
        """What the packs and the order say of a part, before waivers and the baseline."""
        part = read_part(record, self.fields)
        mates = [MatingBolt(read_part(mate.record, self.fields), mate.inferred) for mate in record.mates]
        result = self.evaluator.evaluate(part, mates)
        result.paths, result.id_stated = list(record.paths), "id" in record.fields
        if result.verdict == "ignored":
            return result
        result.assumed = {name: value.text for name, value in record.fields.items() if value.file == "--set"}
        result.scanned = [name for name, value in record.fields.items() if value.scanned]
        if part.type == "joint":
            result.key_figures = key_figures(self.evaluator, part, result.findings)
        further = [unread_finding(record.unread, allowed=self.options.allow_unread)] if record.unread else []
        further += unasked_of_certificate(part, result, self._as_certificate)
        further += book.findings(part) if book else []
        if further:
            result.findings += further
            result.verdict = verdict_of(result.findings, covered=not is_out_of_scope(result))
        return result

    def _on_every_core(self, evaluate: Callable[[int], PartResult], count: int) -> Iterator[PartResult]:
        """The result at each position. What a worker's planner learns is lost, so it reports the packs that it used."""
        used, catalogue = self.evaluator.planner.used, self.evaluator.catalogue

        def work(position: int) -> tuple[PartResult, Sequence[str]]:
            known, result = len(used), evaluate(position)
            return result, [pack.id for pack in list(used)[known:]] if len(used) > known else ()

        for result, newly_used in forked_map(work, range(count)):
            for pack_id in newly_used:
                used[catalogue.pack(pack_id)] = None
            yield result

    def _interpret(self, record: Record) -> Part:
        return read_part(complete(record, {}, self.fields), self.fields)

    def _order_at(self, path: str, given: Intake | None) -> Intake:
        if given is None and Path(path).is_dir():
            raise SpeccheckError("is a folder. Give the order as one file.", path)
        order = given or read_all(gather([path]), self.options.columns, fields=self.fields)
        if order.errors:
            raise SpeccheckError(f"The order cannot be read. {order.errors[0].message}")
        return order

    def _hashed(self, paths: list[str]) -> list[Input]:
        return [Input(path, sha256_of(self.texts[path])) for path in paths]

    def _text(self, path: str) -> str:
        if path not in self.texts:
            raise SpeccheckError("is named in the options, but its text was not given.", path)
        return self.texts[path]

    def _packs_used(self) -> list[PackInfo]:
        described: dict[str, PackInfo] = {}
        for info in (info for pack in self.evaluator.planner.used for info in pack.describe()):
            known = described.setdefault(info.id, info)
            known.overrides += [override for override in info.overrides if override not in known.overrides]
        return list(described.values())


def texts_named_in(options: Options) -> dict[str, str]:
    if "" in (*options.waivers, *options.corrections, options.baseline):
        raise SpeccheckError("The path of the waivers, the corrections or the baseline is empty. Give a file.")
    texts = {path: read_text(path) for path in (*options.waivers, *options.corrections)}
    return texts | {options.baseline: read_text(options.baseline, MAX_MEGABYTES)} if options.baseline else texts


def packs_in(paths: Iterable[str]) -> list[PackFiles]:
    return list({os.path.realpath(pack.path): pack for path in paths for pack in packs_at(path)}.values())


def catalogue_with(user_packs: Iterable[PackFiles] = (), built_in: list[PackFiles] | None = None) -> Catalogue:
    own = list(user_packs)
    if built_in is None and not own:
        return _built_in_catalogue()
    return Catalogue([*(built_in_packs() if built_in is None else built_in), *own], FUNCTIONS)


@cache
def _built_in_catalogue() -> Catalogue:
    """Shared by the runs of a process, so that each pack is compiled once."""
    return Catalogue(built_in_packs(), FUNCTIONS)


def today() -> date:
    """In UTC, so that a run has one date everywhere. SOURCE_DATE_EPOCH sets it for a repeatable build."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    return (datetime.fromtimestamp(int(epoch), UTC) if epoch.isdecimal() else datetime.now(UTC)).date()
