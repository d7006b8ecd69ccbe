"""The `book` command: a strict build in which every notebook runs."""

import contextlib
import functools
import http.server
import importlib.util
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from shearbook.errors import InputError


def checkout() -> Path:
    """The checkout around the working folder, or the one that this package is run from."""
    for folder in (Path.cwd(), *Path.cwd().parents, *Path(__file__).resolve().parents):
        if (folder / "_config.yml").is_file() and (folder / "book" / "_toc.yml").is_file():
            return folder
    raise InputError(
        "book: the chapters are not installed with the package. Run this inside a clone of shearbook"
    )


def build(root: Path, output: Path | None = None) -> Path | None:
    """The folder of HTML pages, or None if a notebook failed or Sphinx warned."""
    if importlib.util.find_spec("jupyter_book") is None:
        raise InputError('book: Jupyter Book is not installed. Run `pip install ".[book]"` in the clone')
    from ipykernel.kernelspec import write_kernel_spec

    output = output or root
    command = [
        sys.executable,
        "-c",
        "from jupyter_book.cli.main import main; main()",
        "build",
        str(root),
        "--all",
    ]
    command += ["--toc", str(root / "book" / "_toc.yml"), "--path-output", str(output), "-W", "--keep-going"]
    with tempfile.TemporaryDirectory() as kernels:
        # A user's own python3 kernel would otherwise win, and it may lack shearbook.
        write_kernel_spec(Path(kernels) / "kernels" / "python3")
        failed = subprocess.call(command, env=os.environ | {"JUPYTER_PATH": kernels, "PYTHONUTF8": "1"})
    return None if failed else output / "_build" / "html"


def server(pages: Path, port: int) -> http.server.ThreadingHTTPServer:
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=str(pages))
    try:
        return http.server.ThreadingHTTPServer(("127.0.0.1", port), handler)
    except (OSError, OverflowError) as error:
        raise InputError(f"--port {port}: cannot be used ({error}). Choose another") from None


def serve(pages: Path, port: int) -> None:
    with server(pages, port) as running:
        print(f"Serving http://127.0.0.1:{running.server_port}/ until Ctrl-C", flush=True)
        with contextlib.suppress(KeyboardInterrupt):
            running.serve_forever()
