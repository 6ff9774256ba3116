"""What limits a run's verdict without being a finding. Every report says these sentences."""

from collections import Counter
from collections.abc import Iterator

from speccheck.errors import shortened
from speccheck.phrases import count_of, field_name, listed
from speccheck.result import Input, Order, PartResult

AS_DATASHEET = "speccheck/certificate"
# A document that states one of these calls itself a certificate.
CERTIFICATE_FIELDS = frozenset({"certificate", "certificate_type"})

_MAX_NAMED = 8


class Caveats:
    """Counts parts as they go by, so that none need be kept."""

    def __init__(self) -> None:
        self._assumed: Counter[tuple[str, str, str]] = Counter()  # by field, value and type of part
        self._scanned_parts = 0
        self._scanned_fields: dict[str, None] = {}
        self._corrections: dict[tuple[str, int], str] = {}  # who made each, by its file and line
        self._certificates: dict[str, None] = {}

    def count(self, part: PartResult) -> None:
        for name, value in part.assumed.items():
            self._assumed[name, value, str(part.spec.get("type") or "part")] += 1
        if part.scanned:
            self._scanned_parts += 1
            self._scanned_fields |= dict.fromkeys(part.scanned)
        for correction in part.corrections:
            self._corrections[correction.file, correction.line] = correction.by
        if not CERTIFICATE_FIELDS.isdisjoint(part.spec):
            self._certificates |= {found.message: None for found in part.findings if found.rule == AS_DATASHEET}

    def sentences(self, inputs: list[Input], order: Order | None) -> Iterator[str]:
        if self._assumed:
            assumed = (
                f"{field_name(name)} {shortened(value)} for {count_of(parts, noun)}"
                for (name, value, noun), parts in self._assumed.items()
            )
            yield f"Assumed with --set: {listed(assumed)}."
        if self._scanned_parts:
            names = listed(map(field_name, self._scanned_fields), most=_MAX_NAMED)
            yield f"Read from a picture, for {count_of(self._scanned_parts, 'part')}: {names}."
        if self._corrections:
            people = listed(dict.fromkeys(self._corrections.values()), most=_MAX_NAMED)
            yield f"What was read has {count_of(len(self._corrections), 'correction')}, made by {people}."
        if numbers := [shortened(line.text, 40) for read in inputs for line in read.unchecked]:
            names = listed(dict.fromkeys(numbers), most=_MAX_NAMED)
            yield f"Not checked: {count_of(len(numbers), 'line')} with only a catalogue number or a size ({names})."
        yield from list(self._certificates)[:_MAX_NAMED]
        if order and (outstanding := [line for line in order.lines if not line.parts]):
            names = listed((shortened(line.description or line.id, 40) for line in outstanding), most=_MAX_NAMED)
            yield f"Outstanding: {len(outstanding):,} of {count_of(len(order.lines), 'ordered line')} ({names})."
