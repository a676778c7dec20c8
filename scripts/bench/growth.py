#!/usr/bin/env python3
"""Show that time grows in step with a program's length, and that memory does not grow with a session's.

    python3 scripts/bench/growth.py [--matte PATH]

Needs Linux. Prints two Markdown tables. Each run has 4 GB of address space and 20 minutes of the processor.
"""

import argparse
import os
import pty
import resource
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

# Each program at a length, and the length that users may really bring.
PROGRAMS: dict[str, tuple[Callable[[int], str], int]] = {
    "lines in a script": (lambda n: "".join(f"x{k % 500} = {k} + 1;\n" for k in range(n)), 100_000),
    "variables in a script": (lambda n: "".join(f"x{k} = {k};\n" for k in range(n)), 100_000),
    "blocks in a script": (lambda n: "a = 0;\n" + "if a < 1, b = max(a, 2); else, disp(a), end\n" * n, 100_000),
    "functions in a script": (
        lambda n: "".join(f"f{k};\n" for k in range(n)) + "".join(f"function f{k}\nend\n" for k in range(n)),
        10_000,
    ),
    "terms in a sum": (lambda n: "a = 1; x = " + " + ".join(["a"] * n) + ";", 10_000),
    "terms in a condition": (lambda n: "a = 1; x = " + " && ".join(["a"] * n) + ";", 10_000),
    "numbers in a literal": (lambda n: "x = [" + " ".join(map(str, range(n))) + "];", 1_000_000),
    "expressions in a literal": (lambda n: "a = 1; x = [" + "; ".join(f"a+{k}" for k in range(n)) + "];", 1_000_000),
}

STATEMENTS = ["x = {0} + 1;", "s.f = sprintf('%d', {0});", "f = @(v) v + {0}; y = f(2);", "for k = 1:3, z = k; end"]
FIGURE = "figure, subplot(1, 2, 1), imshow(rand(64)), subplot(1, 2, 2), plot(1:9), title('{0}'), drawnow, close"


def seconds(matte: Path, script: Path) -> float:
    """The processor's time, which other programs disturb less than the clock's."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([matte, script], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


class Prompt:
    """matte behind a pseudo-terminal."""

    def __init__(self, matte: Path, folder: Path) -> None:
        self.terminal, device = pty.openpty()
        self.process = subprocess.Popen(
            [matte, "--display", "none"],
            stdin=device,
            stdout=device,
            stderr=device,
            cwd=folder,
            env=os.environ | {"TERM": "dumb", "XDG_STATE_HOME": str(folder)},
        )
        os.close(device)
        self.await_prompts(1)

    def await_prompts(self, count: int) -> None:
        shown = b""
        while shown.count(b">") < 2 * count:
            shown += os.read(self.terminal, 4096)
        if b"error" in shown:
            raise RuntimeError(shown.decode())

    def megabytes_after(self, statements: Iterator[str]) -> float:
        # Typing ahead saves a wait for each statement. The terminal holds 4 kB.
        while batch := list(islice(statements, 32)):
            os.write(self.terminal, "".join(f"{statement}\n" for statement in batch).encode())
            self.await_prompts(len(batch))
        pages = int(Path(f"/proc/{self.process.pid}/statm").read_text().split()[1])
        return pages * resource.getpagesize() / 1e6

    def close(self) -> None:
        os.write(self.terminal, b"exit\n")
        self.process.wait()
        os.close(self.terminal)


def print_times(matte: Path, folder: Path) -> None:
    print("| Program | Length | A quarter of it, ms | Half of it, ms | All of it, ms |")
    print("| --- | ---: | ---: | ---: | ---: |")
    script = folder / "program.m"
    for name, (program, length) in PROGRAMS.items():
        times = []
        for count in (length // 4, length // 2, length):
            script.write_text(program(count))
            times.append(f"{1000 * min(seconds(matte, script) for _ in range(2)):.0f}")
        print(f"| {name} | {length:,} | {' | '.join(times)} |", flush=True)


def print_memory(matte: Path, folder: Path) -> None:
    print("| At the prompt | Count | After a tenth, MB | After half, MB | After all, MB |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for name, forms, count in [("statements", STATEMENTS, 1_000_000), ("figures opened and closed", [FIGURE], 10_000)]:
        prompt, sizes = Prompt(matte, folder), []
        for stage in (range(count // 10), range(count // 10, count // 2), range(count // 2, count)):
            sizes.append(f"{prompt.megabytes_after(forms[k % len(forms)].format(k) for k in stage):.0f}")
        prompt.close()
        print(f"| {name} | {count:,} | {' | '.join(sizes)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--matte", type=Path, default=Path("target/release/matte"))
    matte = parser.parse_args().matte.resolve()
    resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (1200, 1200))
    with tempfile.TemporaryDirectory() as folder:
        print_times(matte, Path(folder))
        print()
        print_memory(matte, Path(folder))


if __name__ == "__main__":
    main()
