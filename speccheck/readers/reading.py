"""What a reader gives back."""

from dataclasses import dataclass, field

from speccheck.fasteners.records import Record, Written


@dataclass
class Reading:
    records: list[Record] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)  # a sentence for each piece of context
    unchecked: list[Written] = field(default_factory=list)  # BOM lines that give only a catalogue number or a size
    states_results: bool = False  # whether it is a certificate or a datasheet
