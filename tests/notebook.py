"""Drives the kernel with Jupyter's own client. MATTE names the binary."""

import base64
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

from jupyter_client.manager import start_new_kernel

PROJECT = Path(__file__).resolve().parent.parent
PATIENCE = 60


class Kernel(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = self.enterContext(tempfile.TemporaryDirectory())
        os.environ["JUPYTER_DATA_DIR"] = self.folder
        subprocess.run([os.environ.get("MATTE", PROJECT / "target/debug/matte"), "--install-kernel"], check=True)
        self.manager, self.client = start_new_kernel(kernel_name="matte", cwd=self.folder)
        self.addCleanup(self.manager.shutdown_kernel)
        self.addCleanup(self.client.stop_channels)

    def run_cell(self, code: str, **options: Any) -> tuple[str, dict[str, Any]]:
        """The status, and the content of the last message of each type."""
        seen: dict[str, Any] = {}

        def keep(message: dict[str, Any]) -> None:
            seen[message["msg_type"]] = message["content"]

        reply = self.client.execute_interactive(code, **{"output_hook": keep, "timeout": PATIENCE} | options)
        return reply["content"]["status"], seen

    def test_output_figures_and_errors(self) -> None:
        status, seen = self.run_cell("x = 6 * 7; fprintf('%d', x); imshow(eye(8))")
        self.assertEqual((status, seen["stream"]["text"]), ("ok", "42"))
        self.assertTrue(base64.b64decode(seen["display_data"]["data"]["image/png"]).startswith(b"\x89PNG"))
        status, seen = self.run_cell("x(2)")
        self.assertEqual((status, seen["error"]["ename"]), ("error", "MATLAB:badsubscript"))

    def test_completion_and_help(self) -> None:
        self.run_cell("measured.width = 1;")
        completed = self.client.complete("disp('é'); measured.w", reply=True, timeout=PATIENCE)["content"]
        self.assertEqual((completed["matches"], completed["cursor_start"]), (["measured.width"], 11))
        inspected = self.client.inspect("histeq(", reply=True, timeout=PATIENCE)["content"]
        self.assertIn("histeq(I", inspected["data"]["text/plain"])

    def test_input(self) -> None:
        code = "fprintf('%d', 2 * input('n: '))"
        _, seen = self.run_cell(code, allow_stdin=True, stdin_hook=lambda _: self.client.input("21"))
        self.assertEqual(seen["stream"]["text"], "42")

    def test_an_interrupt_keeps_the_variables(self) -> None:
        def interrupt(message: dict[str, Any]) -> None:
            if message["msg_type"] == "stream":
                self.manager.interrupt_kernel()

        status, _ = self.run_cell("kept = 5; disp('running'); while true, end", output_hook=interrupt)
        self.assertEqual(status, "error")
        self.assertEqual(self.run_cell("fprintf('%d', kept)")[1]["stream"]["text"], "5")

    def test_the_example_notebook_runs(self) -> None:
        notebook = PROJECT / "scripts/coins.ipynb"
        command = [sys.executable, "-m", "nbconvert", "--execute", "--to", "notebook", "--stdout", str(notebook)]
        self.assertIn("image/png", subprocess.run(command, check=True, capture_output=True, text=True).stdout)


if __name__ == "__main__":
    unittest.main()
