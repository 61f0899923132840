"""The translation systems. Each learns a grammar and builds a derivation forest with it.

A system is a subclass of `base.System` with a line in `SYSTEMS`. Its settings are a base class of
`mt.config.schema.Config`.
"""

from typing import TYPE_CHECKING, Any

from mt.registry import Registry

if TYPE_CHECKING:
    from mt.systems.base import System

#: By the value of the setting `method`, under which a model also stores its grammar.
SYSTEMS: "Registry[System[Any, Any]]" = Registry(
    __name__,
    {
        "loglinear": "loglinear.system:LogLinearSystem",
        "dot": "dot.system:DotSystem",
        "sdig": "sdig.system:SdigSystem",
    },
)
