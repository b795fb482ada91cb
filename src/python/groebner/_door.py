"""Calls the library. ctypes frees the interpreter's lock for each call."""

import ctypes
import json
import time
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ._errors import InputError, LimitError, Timeout

POLL = 0.02  # seconds between two looks at the clock and at Ctrl-C
YES, NO, BAD_INPUT, LIMIT = range(4)

try:
    _library = ctypes.CDLL(str(Path(__file__).with_name("libdoor.so")))
except OSError as error:
    raise ImportError(f"{error}\ngroebner needs GMP, FLINT, Arb and utf8proc, in the versions that "
                      "it was built with. On Debian 12: apt install libflint-arb2 libutf8proc2"
                      ) from error

for _name, _result, _arguments in [
        ("start", ctypes.c_void_p, [ctypes.c_char_p, ctypes.c_char_p]),
        ("wait", ctypes.c_char_p, [ctypes.c_void_p, ctypes.c_double]),
        ("stop", None, [ctypes.c_void_p]), ("end", None, [ctypes.c_void_p])]:
    _function = getattr(_library, f"groebner_{_name}")
    _function.restype, _function.argtypes = _result, _arguments


@dataclass(frozen=True)
class Operand:
    content: bytes
    file: str | None = None
    is_second: bool = False
    is_from_folder: bool = False


@dataclass(frozen=True)
class Request:
    command: str
    operands: list[Operand]
    options: dict[str, str]
    timeout: float | None = None

    def with_options(self, more: dict[str, str]) -> "Request":
        return replace(self, options=self.options | more)


def _until_done(call: int, timeout: float | None) -> bytes:
    start = time.monotonic()
    while (reply := _library.groebner_wait(call, POLL)) is None:
        if timeout is not None and time.monotonic() - start > timeout:
            raise Timeout(f"the time limit of {timeout:g} s was reached")
    return bytes(reply)


def run(request: Request) -> Any:
    """The library's reply, if it has an answer."""
    operands = [{"size": len(each.content), "file": each.file, "is_second": each.is_second,
                 "is_from_folder": each.is_from_folder} for each in request.operands]
    message = json.dumps({"command": request.command, "operands": operands,
                          "options": list(request.options.items())}, ensure_ascii=False)
    call = _library.groebner_start(message.encode(errors="replace"),
                                   b"".join(each.content for each in request.operands))
    if not call:
        raise LimitError("out of memory, or of threads")
    try:
        text = _until_done(call, request.timeout)
    finally:
        # A second Ctrl-C ends this wait, and leaves the work to stop by itself.
        _library.groebner_stop(call)
        _until_done(call, None)
        _library.groebner_end(call)
    reply = json.loads(text) if text else {"status": LIMIT, "output": "", "error": "out of memory"}
    if reply["status"] > NO and not reply["output"]:
        raise (InputError if reply["status"] == BAD_INPUT else LimitError)(reply["error"])
    return reply
