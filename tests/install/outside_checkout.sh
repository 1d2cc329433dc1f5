#!/usr/bin/env bash
# Installs epiwaves into an empty environment outside the checkout, from a wheel and then from a git URL, and
# checks that each builds what `make` built here. That environment has the newest NumPy and pandas, and no tftb.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mirror=$([ -d "${EPIWAVES_MIRROR:-}" ] && cd "$EPIWAVES_MIRROR" && pwd || true)
python="$work/env/bin/python"

(cd "$root" && .venv/bin/python -m hatchling build --target wheel --directory "$work/dist")
"$root/.venv/bin/python" -m venv "$work/env"
cd "$work"
"$python" -m pip install --quiet dist/*.whl pytest hypothesis openpyxl xlwt
"$python" -c 'import numpy, epiwaves.series.spectra as s; assert numpy.__version__ >= "2" and not s.has_tftb()'
package=$("$python" -c 'import epiwaves; print(epiwaves.__path__[0])')
# Without a mirror, the datasets that `make` fetched serve. A new cache shows that compiling writes nothing here.
export EPIWAVES_MIRROR="${mirror:-$root/data}" XDG_CACHE_HOME="$work/cache"
# The checkout's code was compiled for this processor, so this also shows that another one gives the same results.
export NUMBA_CPU_NAME=generic NUMBA_CPU_FEATURES=

mkdir expected
cp -R "$root"/results/{claims.csv,robustness.csv,evidence.csv,originals.csv,conclusions.json,figures,evidence,tables} expected
rm -rf expected/{evidence,tables}/mechanisms expected/tables/causes/{slow,predicted}_* # which the default run does not build

reproduce() {
  touch before
  env/bin/epiwaves reproduce --out "$1" --config strict=true --quiet
  written=$(find "$package" -newer before)
  [ -z "$written" ] || { echo "The run wrote into the installed package: $written" >&2; exit 1; }
  [ "$(find "$1/results/figures" -name '*.pdf' | wc -l)" = 20 ]
  [ "$(find "$1/results/referee" -name '*.docx' | wc -l)" = 4 ]
  grep -q 'Plotly.react' "$1/results/explore.html"
  grep -q 'because tftb is absent' "$1/results/report.html"
  grep -q "$(git -C "$root" rev-parse HEAD)" "$1/results/report.html"
  # On some processors the two NumPys round a logarithm differently. That can move a trough on a flat stretch of a
  # simulated control, and so all of its later draws. The verdicts that rest on the controls are still compared.
  rm -f {"$1/results",expected}/tables/causes/{controls_*.csv,pointing.csv,causes.json}
  env/bin/epiwaves verify "$1" expected
}

reproduce "from a wheel"
grep -rqa generic --include='*.nbi' "$work/cache"
# A job under conda has another Python, which must still run the wheel's library.
echo 'import epiwaves.support.files as x; print(x.__file__)' >where.py
"$root/.venv/bin/python" -B "$package/pipeline/workflow/launch.py" where.py | grep -qF "$package"
env/bin/epiwaves analyze --example >/dev/null
env/bin/epiwaves what-if peyrard omicron_immunity_days=70 --json | grep -qF '"holds": false'
touch before
PYTHONPATH="$root/tests" "$python" -c \
  'import pages, pathlib, sys; assert pages.follow(pathlib.Path(sys.argv[1]), pathlib.Path.cwd()) == 2' "$root/docs/your-paper.md"
[ -z "$(find "$package" -newer before)" ]

# The example's bundle, unpacked in an empty folder, builds the same results with its own command.
"$python" "$root/tests/install/check_example.py" "$root/build/weitz/results"
"$root/.venv/bin/epiwaves" bundle "$root/build/weitz" --out weitz.zip
"$python" -m zipfile -e weitz.zip unpacked
(cd unpacked && PATH="$work/env/bin:$PATH" PYTHONPATH="$root/tests" "$python" -c \
  'import pages, pathlib; assert pages.follow(pathlib.Path("README.md"), pathlib.Path.cwd())')
"$python" -m pytest -q -p no:cacheprovider -k 'not tftb' "$root"/tests/{models,reading,series,test_tutorial.py}

"$python" -m pip install --quiet --force-reinstall --no-deps "git+file://${root// /%20}"
reproduce "from git"
"$python" -m pytest -q -p no:cacheprovider "$root/tests/test_tutorial.py"
echo "Both installations build the same results as the checkout."
