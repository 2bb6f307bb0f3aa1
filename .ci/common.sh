# Sourced by each job. A job's one optional argument is a folder in which to keep its programs,
# so that a second run is quick. Arguments after it replace the job's choice of tests.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
mkdir -p "${1:-$scratch}"
tools="$(cd "${1:-$scratch}" && pwd)"
chosen_tests=("${@:2}")

SEMIFOLIO_TEST_DATA="${SEMIFOLIO_TEST_DATA:-$(cd ../shared && pwd)}"
export SEMIFOLIO_TEST_DATA UV_PYTHON_DOWNLOADS=never OPENBLAS_NUM_THREADS=1
unset PYTHONDONTWRITEBYTECODE PYTHONPATH QUARTO_PYTHON SEMIFOLIO_PYTHON

# Registries fail now and then.
retry() {
  "$@" || { sleep 10 && "$@"; } || { sleep 30 && "$@"; }
}

debian() {
  if [[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u)" != installed ]]; then
    retry apt-get update -qq
    DEBIAN_FRONTEND=noninteractive retry \
      apt-get install -y -qq --no-install-recommends --no-upgrade "$@" > /dev/null
  fi
}

# conda_forge FOLDER ARGUMENTS...
conda_forge() {
  local folder="$1"
  shift
  if [[ "$(cat "$folder/made-from" 2> /dev/null)" != "$*" ]]; then
    rm -rf "$folder"
    retry micromamba create -q -y -p "$folder" -c conda-forge "$@" < /dev/null
    echo "$*" > "$folder/made-from"
  fi
}

# Unlike pip, uv resolves for other systems.
uv() {
  if [[ ! -x "$tools/uv/bin/uv" ]]; then
    python3 -m venv "$tools/uv"
    retry "$tools/uv/bin/pip" install -qq uv==0.14.1
  fi
  retry "$tools/uv/bin/uv" --quiet "$@"
}

# no_skips COMMAND...: run tests, none of which may be skipped.
no_skips() {
  "$@" 2>&1 < /dev/null | tee "$scratch/tests.log"
  if grep -a '^SKIPPED' "$scratch/tests.log" | grep -aiv "${may_skip:-^$}"; then
    echo "These tests must not be skipped here." >&2
    return 1
  fi
}
