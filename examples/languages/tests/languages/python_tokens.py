"""Prints what `tokenize` makes of files, as one line of JSON for each.

The arguments are files, or a number: so many files of the standard library, chosen with a seed.
"""

import ast
import io
import itertools
import json
import random
import sys
import sysconfig
import tokenize
import warnings
from pathlib import Path
from typing import Iterator, List, Tuple

Token = Tuple[str, int, int]


class LeftOut(Exception):
    """The file is no measure for the lexer, for this reason."""


def standard_library(count: int) -> List[Path]:
    files = sorted(Path(sysconfig.get_path("stdlib")).rglob("*.py"))
    files = [file for file in files if "site-packages" not in file.parts]
    return random.Random(1).sample(files, min(count, len(files)))


def raw_tokens(source: bytes) -> Iterator[Token]:
    """Each kind, with its offsets in bytes."""
    mark = len(source) - len(source.decode("utf-8-sig").encode())
    lines = [line.decode() for line in io.BytesIO(source[mark:])] + ["", ""]
    starts = list(itertools.accumulate([mark] + [len(line.encode()) for line in lines]))

    def offset(line: int, column: int) -> int:
        return starts[line - 1] + len(lines[line - 1][:column].encode())

    for token in tokenize.generate_tokens(iter(lines).__next__):
        kind, start = tokenize.tok_name[token.type], offset(*token.start)
        end = start + len(token.string.encode())
        yield kind, start, end


def tokens(source: bytes) -> Iterator[Token]:
    """The tokens as Python 3.11 has them, but an indent is empty and lies where its blanks end."""
    open_strings: List[Token] = []
    for kind, start, end in raw_tokens(source):
        if kind == "ERRORTOKEN":
            raise LeftOut("tokenize has an error token")
        if kind == "FSTRING_START":
            open_strings.append((kind, start, end))
        elif kind == "FSTRING_END":
            _, first, _ = open_strings.pop()
            if not open_strings:
                check_plain_string(source[first:end])
                yield "STRING", first, end
        elif kind.startswith("TSTRING"):
            raise LeftOut("it has a t-string")
        elif not open_strings and (kind != "NL" or start < end):
            yield kind, end if kind == "INDENT" else start, end


def check_plain_string(f_string: bytes) -> None:
    """From 3.12 on, an f-string can hold its own quotes, and line breaks."""
    try:
        kinds = [kind for kind, _, _ in raw_tokens(f_string.lstrip(b"fFrR"))]
    except tokenize.TokenError:
        kinds = []
    if kinds != ["STRING", "NEWLINE", "ENDMARKER"]:
        raise LeftOut("it has an f-string that 3.11 refuses")


def describe(file: Path) -> object:
    source = file.read_bytes()
    try:
        source.decode()
        ast.parse(source)
        return {"file": str(file), "tokens": list(tokens(source))}
    except UnicodeDecodeError:
        reason = "it is not UTF-8"
    except (SyntaxError, tokenize.TokenError):
        reason = "it is not valid Python"
    except LeftOut as left_out:
        reason = str(left_out)
    return {"file": str(file), "left out": reason}


def main(arguments: List[str]) -> None:
    warnings.simplefilter("ignore")
    is_count = arguments[0].isdigit()
    for file in standard_library(int(arguments[0])) if is_count else map(Path, arguments):
        print(json.dumps(describe(file)))


main(sys.argv[1:])
