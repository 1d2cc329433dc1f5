"""What `make example` must find. Run it with the folder of that run's results."""

import sys
from pathlib import Path

import pandas as pd

results = Path(sys.argv[1])
curves = pd.read_csv(results / "originals.csv", keep_default_na=False, na_values={"gap": ""})
assert curves["verdict"].value_counts().to_dict() == {"matches": 45, "differs": 6}, curves.to_string()
assert curves.query("verdict == 'matches'")["gap"].max() < 0.003
missed = curves.query("verdict == 'differs'")
assert set(missed["figure"]) == {"fig7"} and missed["panel"].tolist() == [1, 1, 1, 1, 2, 2]
assert missed["why"].str.extract("curve with (.*?), where")[0].tolist() == [
    *["k = 1"] * 4,
    "total = 1,000",
    "total = 2,000",
]
claims = pd.read_csv(results / "claims.csv").query("verdict != 'reproduced'")
assert claims[["id", "verdict"]].to_numpy().tolist() == [["weitz.r0_of_fig6", "differs"]], claims.to_string()
for page in ("report.html", "referee/weitz.md"):
    text = (results / page).read_text(encoding="utf-8")
    assert "4 curves of ours would match the print with" in text and "Figs. 1 and 7A" in text, page
assert len((Path(__file__).parents[2] / "examples/weitz/paper.yaml").read_bytes().splitlines()) < 200
print("The example finds what the manual says.")
