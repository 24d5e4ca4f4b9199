"""The `homologa` command. Names that are not ours (`migrate`, `check`) go to Django."""

import argparse
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module, metadata

from homologa import commands


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    first = arguments[0] if arguments else "--help"
    try:
        if first not in names and first != "help" and not first.startswith("-"):
            return _run_django(arguments)
        parser = _parser([first] if first in names else names)
        args = parser.parse_args(["--help"] if first == "help" else arguments or [first])
        status: int = args.run(args)
        sys.stdout.flush()
    except commands.CommandError as error:
        print(f"homologa {first}: {error}", file=sys.stderr)
        return commands.BAD_INPUT
    except BrokenPipeError:
        # The reader (`head`, say) has had enough; Python must not flush into the closed pipe at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return commands.NOT_PASSED
    return status


def _parser(names: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="homologa",
        description="Vehicle-emissions type approval.",
        epilog="Django's commands (migrate, check) work too. "
        "Exit status: 0 all is well, 1 something did not pass, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=metadata.version("homologa"))
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in names:
        module = import_module(f"{commands.__name__}.{name}")
        summary = (module.__doc__ or "").splitlines()[0]
        command = choices.add_parser(name, help=summary, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def _run_django(arguments: list[str]) -> int:
    from django.core.management import execute_from_command_line, get_commands

    commands.start_django()
    if arguments[0] not in get_commands():
        print(f"homologa: there is no command {arguments[0]!r}. See `homologa --help`.", file=sys.stderr)
        return commands.BAD_INPUT
    execute_from_command_line(["homologa", *arguments])
    return commands.OK
