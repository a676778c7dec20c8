#!/usr/bin/env bash
# Fuzzes the parsers, each under a cap on memory and time:
#
#     scripts/fuzz.sh [SECONDS [TARGET...]]
#
# Needs a C++ compiler, for libFuzzer. What it finds is left in target/fuzz/finds.
set -euo pipefail
cd "$(dirname "$0")/.."
project=$PWD
seconds=${1:-600}
targets=("${@:2}")
[[ ${#targets[@]} -gt 0 ]] || targets=(source mat images format_strings tables)

work=$project/target/fuzz
if [[ ! -d $work/corpus ]]; then
    cargo test --workspace --test integration --no-run
    mkdir -p "$work"/corpus/{source,mat,images,format_strings,tables}
    cp tests/data/files/* "$work/corpus/images"
    cp tests/data/mat/* "$work/corpus/mat"
    cp tests/data/files/*.xlsx "$work/corpus/tables"
    find stdlib tests/cases/{language,modern} -name '*.m' -exec cp {} "$work/corpus/source" \;
    (cd "$work/corpus" && "$project/target/debug/matte" "$project/tests/fuzz/seeds.m")
fi

# The parsers have no unsafe code, so a sanitizer would only slow them down. Overflow is checked.
cp Cargo.lock tests/fuzz
flags=(--cfg fuzzing -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-{level=4,inline-8bit-counters,pc-table,trace-compares})
# Naming the target keeps the flags from the build scripts.
host=$(rustc --print host-tuple)
RUSTFLAGS=${flags[*]} cargo build --release --examples --manifest-path tests/fuzz/Cargo.toml --target "$host" --target-dir "$work"

mkdir -p "$work/finds"
export RAYON_NUM_THREADS=1
ulimit -v 1000000
ulimit -s 65536
for target in "${targets[@]}"; do
    case $target in
    mat) length=24576 ;;
    images | tables) length=8192 ;;
    *) length=2048 ;;
    esac
    "$work/$host/release/examples/$target" "$work/corpus/$target" -artifact_prefix="$work/finds/$target-" -max_len=$length \
        -max_total_time="$seconds" -timeout=10 -fork=1 -ignore_crashes=1 -ignore_ooms=1 -ignore_timeouts=1 || true
done
ls "$work/finds"
[[ -z $(ls "$work/finds") ]]
