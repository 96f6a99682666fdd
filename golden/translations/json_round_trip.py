from __future__ import annotations

import io
import sys
from dataclasses import dataclass, field
from typing import Any

from unsharp_support import JsonFields, JsonOptions, dump_json, load_json


@dataclass(eq=False, kw_only=True)
class Crate:
    label: str | None
    weights: list[int] | None = field(default_factory=list)

    def to_json_dict(self) -> dict[str, Any]:
        return {"crate_label": self.label, "Weights": self.weights}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Crate:
        return Crate(
            label=data.get("crate_label", str),
            weights=data.get("Weights", list[int], []),
        )


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

text = '{"crate_label": "plums", "Weights": [7, 9]}'
crate = load_json(text, Crate)
crate.weights.append(4)
print(dump_json(crate, JsonOptions(indented=True)))
