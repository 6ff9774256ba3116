"""Units as people spell them. pint gives each one's dimension and size once; all else is done on floats."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from speccheck.quantities.dimension import Dimension as Dimension

NUMBER = Dimension()
LENGTH = Dimension.of({"length": 1})
FORCE = Dimension.of({"force": 1})
ANGLE = Dimension.of({"angle": 1})
CONTENT = Dimension.of({"content": 1})
TEMPERATURE = Dimension.of({"temperature": 1})
TIME = Dimension.of({"time": 1})
HARDNESS = Dimension.of({"hardness": 1})
AREA = LENGTH**2
SECOND_MOMENT = LENGTH**4
STRESS = FORCE / AREA
TORQUE = FORCE * LENGTH
RESILIENCE = LENGTH / FORCE

_NAMES_AND_SYMBOLS = {
    NUMBER: ("a plain number", ""),
    LENGTH: ("a length", "mm"),
    FORCE: ("a force", "N"),
    ANGLE: ("an angle", "deg"),
    CONTENT: ("a percentage", "%"),
    TEMPERATURE: ("a temperature", "degC"),
    TIME: ("a time", "s"),
    HARDNESS: ("a hardness", "HV"),
    AREA: ("an area", "mm2"),
    SECOND_MOMENT: ("a second moment of area", "mm4"),
    STRESS: ("a stress", "MPa"),
    TORQUE: ("a torque", "N*mm"),
    RESILIENCE: ("a resilience", "mm/N"),
}

# Spellings are matched in lower case and without spaces, after Unicode NFKC has made mm² into mm2.
_SPELLINGS = {
    "um": "um μm micron microns micrometer micrometers micrometre micrometres",
    "mm": "mm мм millimeter millimeters millimetre millimetres",
    "cm": "cm",
    "m": "m",
    "inch": 'in inch inches zoll " ′′',
    "mm**2": "mm2",
    "inch**2": "in2",
    "mm**4": "mm4",
    "cm**4": "cm4",
    "N": "n н newton newtons",
    "daN": "dan",
    "kN": "kn кн",
    "MN": "mn",
    "kgf": "kgf kp kg",
    "tf": "tf",
    "lbf": "lbf lb lbs",
    "kip": "kip kips",
    "MPa": "mpa мпа n/mm2 nmm-2 mn/m2",
    "Pa": "pa",
    "kPa": "kpa",
    "GPa": "gpa kn/mm2",
    "kgf/mm**2": "kgf/mm2 kp/mm2 kg/mm2",
    "psi": "psi lbf/in2",
    "ksi": "ksi",
    "N*mm": "nmm",
    "N*m": "nm",
    "kN*m": "knm",
    "lbf*ft": "lbfft ftlbf ftlb",
    "lbf*inch": "lbfin inlbf inlb",
    "mm/N": "mm/n",
    "deg": "deg degree degrees grad °",
    "rad": "rad",
    "percent": "% percent wt% mass% ma% gew%",
    "percent/100": "%/100",  # an analysis in whole numbers
    "percent/1000": "%/1000",
    "ppm": "ppm %/10000",
    "degC": "degc °c c celsius",
    "degF": "degf °f f",
    "K": "k",
    "s": "s sec secs sek second seconds",
    "minute": "minute minutes",
}
_BY_SPELLING = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}


class Unit(NamedTuple):
    dimension: Dimension
    factor: float = 1.0
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        # Twelve digits drop the binary noise that would show 64.1 kN as 64099.99999999999 N.
        return number if self.factor == 1 and not self.offset else float(f"{number * self.factor + self.offset:.12g}")


# Importing pint, and numpy with it, would be a third of a short run. These need no conversion, or only a prefix's.
_PLAIN_UNITS = {
    "mm": Unit(LENGTH),
    "um": Unit(LENGTH, 0.001),
    "mm**2": Unit(AREA),
    "N": Unit(FORCE),
    "kN": Unit(FORCE, 1000.0),
    "MPa": Unit(STRESS),
    "deg": Unit(ANGLE),
    "percent": Unit(CONTENT),
    "percent/100": Unit(CONTENT, 0.01),
    "percent/1000": Unit(CONTENT, 0.001),
    "degC": Unit(TEMPERATURE),
    "s": Unit(TIME),
}


@lru_cache(maxsize=256)
def find_unit(spelling: str) -> Unit | None:
    """The unit that a spelling means, if any.

    >>> find_unit("KN").to_base(74.2)
    74200.0
    """
    name = _BY_SPELLING.get(re.sub(r"[\s^*·.]", "", spelling.lower()).replace("²", "2"))
    return None if name is None else _PLAIN_UNITS.get(name) or _through_pint(name)


def _through_pint(name: str) -> Unit:
    zero, one = (_registry().Quantity(number, name).to_root_units() for number in (0.0, 1.0))
    dimension = Dimension.of({base.strip("[]"): power for base, power in one.dimensionality.items()})
    return Unit(dimension, one.magnitude - zero.magnitude, zero.magnitude)


def name_of(dimension: Dimension) -> str:
    """The dimension in words, such as 'a length'."""
    return _NAMES_AND_SYMBOLS[dimension][0] if dimension in _NAMES_AND_SYMBOLS else f"a quantity of {dimension}"


def symbol_of(dimension: Dimension) -> str:
    """The base unit in which figures of this dimension are held."""
    return _NAMES_AND_SYMBOLS[dimension][1] if dimension in _NAMES_AND_SYMBOLS else str(dimension)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("units.txt")))
