#!/usr/bin/env bash
# Runs the fuzzers at once for $1 seconds; with 0, only on the inputs that they have already.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=build/fuzz
if (($1 > 0)); then length=-max_total_time=$1; else length=-runs=0; fi

fuzz() {
  local reader=$1 status=0
  shift
  mkdir -p "$out/corpus/$reader"
  cp "$@" "$out/corpus/$reader"
  # Work up to a stated limit takes a second or two, and many times that under the sanitizers.
  "$out/bin/${reader}_fuzzer" "$length" -max_len=1024 -timeout=120 -rss_limit_mb=4096 \
    -entropic_scale_per_exec_time=1 -dict=tests/fuzz/words.dict -artifact_prefix="$out/$reader-" \
    "$out/corpus/$reader" &>"$out/$reader.log" || status=$?
  echo "$reader: $(tail -n 1 "$out/$reader.log")"
  ((status == 0)) || echo "$reader: FAILED; see $out/$reader.log"
  return "$status"
}

# Each paragraph is a seed.
mkdir -p "$out/pastes"
awk -v RS= -v out="$out/pastes" '{ print > (out "/paste-" NR) }' tests/fuzz/pastes.txt

fuzz system examples/[a-z]*.txt tests/stored/*.txt "$out"/pastes/* &
systems=$!
fuzz working examples/working/* &
status=0
fuzz certificate examples/*.json tests/stored/*.json || status=1
wait "$systems" && wait $! && exit "$status"
