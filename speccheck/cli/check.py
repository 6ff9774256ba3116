"""speccheck check"""

from functools import partial
from typing import Any, get_args

import click

from speccheck.cli import options, signing
from speccheck.cli.output import deliver, refuse_to_overwrite
from speccheck.cli.progress import scanned_pages_shown, tracked
from speccheck.reports import FORMATS, format_of, write_report
from speccheck.result import Profile


@click.command()
@options.paths
@click.option(
    "--format", "report_format", type=click.Choice(FORMATS), default="text", help="What to print. Default: text."
)
@options.outputs
@click.option(
    "--profile", type=click.Choice(get_args(Profile)),
    help="How much a part must state: design asks for least, certificate for most. "
    "Default: design for a BOM, otherwise datasheet.",
)  # fmt: skip
@click.option(
    "--standard", multiple=True, metavar="PACK",
    help="Choose an edition, such as iso898-2:1992, or add built-in rules. See 'speccheck rules list'.",
)  # fmt: skip
@options.rules
@options.defaults
@options.columns
@click.option(
    "--corrections", multiple=True, metavar="FILE",
    help="A YAML file that corrects values which were read wrongly, or explains unread text. May be repeated.",
)  # fmt: skip
@click.option("--order", metavar="FILE", help="The purchase order, as a table like a BOM. Parts must be as ordered.")
@click.option("--waivers", multiple=True, metavar="FILE", help="A YAML file of approved deviations. May be repeated.")
@click.option(
    "--as-of", metavar="DATE", help="The day on which waivers must be valid, as YYYY-MM-DD. Default: today, UTC."
)
@click.option("--baseline", metavar="RESULT", help="An earlier JSON result. Only new findings set the exit code.")
@click.option(
    "--allow",
    multiple=True,
    type=click.Choice(["out-of-scope", "unread", "nothing"]),
    help="Do not stop for parts that no rule covers (out-of-scope), or for text that was not understood (unread). "
    "May be repeated. 'nothing' cancels what speccheck.toml allows.",
)
@click.option("--strict/--no-strict", default=None, help="Exit 1 on a warning.")
@signing.option
@options.config
@options.no_config
@click.option("-v", "--verbose", is_flag=True, help="Also print what passed and what was not checked.")
@click.pass_context
def check(
    context: click.Context,
    /,
    paths: tuple[str, ...],
    report_format: str,
    outputs: tuple[str, ...],
    allow: tuple[str, ...],
    sign: str | None,
    config: str | None,
    no_config: bool,
    verbose: bool,
    **flags: Any,
) -> None:
    """Check datasheets, certificates and BOMs.

    PATH is a PDF, a scan, a workbook, a CSV, YAML, JSON, DOCX, HTML or Markdown file, or a folder.

    \b
    Exit codes:
      0  every part passes
      1  a part fails
      2  a file, pack or option could not be read, or no fastener was found
      3  nothing fails, but something is missing, needs review, or has no rule

    \b
    Examples:
      speccheck check nut.yaml -v
      speccheck check certificate.xlsx --profile certificate -o report.pdf
      speccheck check certificate.pdf --order order.csv --format letter
      speccheck check bom.xlsx --set nut.property_class=8 --set bolt.property_class=8.8
      speccheck check release/ --waivers waivers.yaml --baseline released.json -o junit.xml
    """
    from speccheck.run.checking import Checker
    from speccheck.run.parallel import parallel_map
    from speccheck.run.reading import read_all
    from speccheck.run.settings import allowances, options_from

    formats = {output: format_of(output) for output in outputs}
    key = signing.key_for_reports(sign, [report_format, *formats.values()])
    checker = Checker(options_from(config=options.policy_file(config, no_config), **allowances(allow), **flags))
    with scanned_pages_shown():
        documents = tracked(checker.documents_in(paths), "Reading")
        intake = read_all(documents, checker.options.columns, parallel_map, checker.fields)
    refuse_to_overwrite(
        outputs, [*paths, *filter(None, [sign]), *checker.own_files, *(read.file for read in intake.inputs)]
    )
    result = checker.check(intake, partial(tracked, label="Checking"))
    write = signing.signed(partial(write_report, result, verbose=verbose), key)
    deliver(write, report_format, formats, result.errors)
    _leave_for_the_exit(intake, result)
    context.exit(result.exit_code)


def _leave_for_the_exit(*large: object) -> None:
    """Freeing a million objects one by one takes half a second. In a cycle they wait, and go with the process."""
    cycle = list(large)
    cycle.append(cycle)
