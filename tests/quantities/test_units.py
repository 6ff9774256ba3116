import pint
import pytest

from speccheck.quantities.units import find_unit

REFERENCE = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("spelling", "meaning", "base"),
    [
        *[(unit, unit, "mm") for unit in ("mm", "um", "cm", "m", "inch")],
        ("microns", "micrometer", "mm"),
        *[(unit, unit, "N") for unit in ("N", "kN", "MN", "daN", "kgf", "lbf", "kip")],
        *[(unit, unit, "MPa") for unit in ("MPa", "GPa", "psi", "ksi")],
        ("N/mm²", "N/mm**2", "MPa"),
        ("kp/mm2", "kgf/mm**2", "MPa"),
        ("Nm", "N*m", "N*mm"),
        ("ft lb", "ft*lbf", "N*mm"),
        ("in2", "inch**2", "mm**2"),
        ("rad", "rad", "deg"),
        ("°F", "degF", "degC"),
        ("K", "K", "degC"),
        ("ppm", "ppm", "percent"),
    ],
)
def test_units_agree_with_pints_own_full_registry(spelling, meaning, base):
    unit = find_unit(spelling)
    assert unit.to_base(7.0) == pytest.approx(REFERENCE.Quantity(7.0, meaning).to(base).magnitude, rel=1e-9)
    assert unit.dimension == find_unit(base).dimension
