#!/usr/bin/env bash
# Runs the tests of the code that is unsafe under valgrind:
#
#     scripts/memcheck.sh [kernels] [loops]
#
# kernels: the unit tests of the crates value and imgproc. loops: random loops, compiled and not; JIT_SEEDS says how many.
set -euo pipefail
cd "$(dirname "$0")/.."
[[ $# -gt 0 ]] || set -- kernels loops

logs=$PWD/target/memcheck
rm -rf "$logs"
mkdir -p "$logs"

programs=$(cargo test --workspace --no-run --features system-allocator --message-format json |
    sed -n 's/.*"executable":"\([^"]*\)".*/\1/p')

checked() {
    (ulimit -v 16000000 && timeout 3600 valgrind --trace-children=yes --trace-children-skip='*/chromedriver' \
        --error-exitcode=99 --log-file="$logs/%p" "$@")
}

for part in "$@"; do
    case $part in
    kernels) for crate in value imgproc; do checked "$(grep "/matte_$crate-" <<<"$programs")" --quiet; done ;;
    loops) JIT_SEEDS=${JIT_SEEDS:-2} checked "$(grep /integration- <<<"$programs")" jit: ;;
    *) echo "There is no part '$part'." >&2 && exit 2 ;;
    esac
done

grep -hE 'Command:|total heap usage|ERROR SUMMARY' "$logs"/*
if grep -lE 'ERROR SUMMARY: [1-9]|total heap usage: [0-9]{1,3} allocs' "$logs"/*; then
    echo "These runs had errors, or valgrind did not see their allocations." >&2
    exit 1
fi
