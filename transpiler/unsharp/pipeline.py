"""The stages of a conversion, in order."""

from __future__ import annotations

from collections.abc import Mapping

from unsharp.binding.binder import bind
from unsharp.diagnostics import ConversionError, Report, translation
from unsharp.emit.modules import emit
from unsharp.flow.checks import check_flow
from unsharp.headroom import with_headroom
from unsharp.library import catalog
from unsharp.lowering.stage import lower
from unsharp.options import Options
from unsharp.requirements import required_by, script_metadata
from unsharp.result import Result
from unsharp.rewrites.order import rewrite
from unsharp.runner import Runner
from unsharp.source import NOWHERE, SourceFile
from unsharp.syntax.parse import parse


def run(sources: Mapping[str, str], options: Options, runner: Runner | None = None) -> Result:
    report = Report()
    files = [SourceFile(path, text) for path, text in sorted(sources.items())]
    try:
        return with_headroom(lambda: _stages(files, options, report, runner or Runner()))
    except ConversionError:
        raise
    except Exception as fault:
        report.add(translation.INTERNAL_FAILURE, NOWHERE, fault=translation.describe_fault(fault))
        raise ConversionError(report.diagnostics) from fault


def _stages(files: list[SourceFile], options: Options, report: Report, runner: Runner) -> Result:
    units = []
    for index, file in enumerate(files):
        runner.progress("parsing", 0.15 * index / len(files))
        units.append(parse(file, options.defines, report))
    _refuse_if(report.has_errors and not options.keep_going, report)

    runner.progress("binding", 0.15)
    program = bind(units, catalog(), report)
    check_flow(program, report)
    _refuse_if(report.has_errors and not options.keep_going, report)

    runner.progress("translating", 0.3)
    modules = rewrite(lower(program, options, report), options, report)

    runner.progress("formatting", 0.55)
    python, source_map = emit(modules, options, report, runner)
    _refuse_if(report.has_errors and not (options.keep_going and python), report)
    _refuse_if(options.strict and any(d.severity != "note" for d in report.diagnostics), report)
    result = Result(python, report.diagnostics, source_map)
    return result if options.package or len(files) > 1 else _with_script_metadata(result)


def _with_script_metadata(result: Result) -> Result:
    for path, text in result.files.items():
        if packages := required_by([text]):
            lines = script_metadata(packages)
            result.files[path] = "\n".join([*lines, text])
            places = result.source_map[path].items()
            result.source_map[path] = {line + len(lines): place for line, place in places}
    return result


def _refuse_if(is_refused: bool, report: Report) -> None:
    if is_refused:
        raise ConversionError(report.diagnostics)
