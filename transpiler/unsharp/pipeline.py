"""The stages of a conversion, in order."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from unsharp.binding.binder import bind
from unsharp.diagnostics import ConversionError, Report, translation
from unsharp.emit.modules import emit
from unsharp.flow.checks import check_flow
from unsharp.headroom import with_headroom
from unsharp.library import catalog
from unsharp.library.areas import add_descriptions, add_serializer_methods
from unsharp.lowering.stage import lower
from unsharp.model.program import Program
from unsharp.options import Options
from unsharp.projects.samples import Sample, find_samples
from unsharp.projects.sources import source_files
from unsharp.requirements import required_by, script_metadata
from unsharp.result import Result
from unsharp.rewrites.order import Inspection, rewrite
from unsharp.runner import Runner
from unsharp.source import NOWHERE
from unsharp.syntax.nodes import CompilationUnit
from unsharp.syntax.parse import parse


def run(sources: Mapping[str, str], options: Options, runner: Runner | None = None) -> Result:
    report = Report()
    try:
        return with_headroom(lambda: _stages(sources, options, report, runner or Runner()))
    except ConversionError:
        raise
    except Exception as fault:
        report.add(translation.INTERNAL_FAILURE, NOWHERE, fault=translation.describe_fault(fault))
        raise ConversionError(report.diagnostics) from fault


def _stages(sources: Mapping[str, str], options: Options, report: Report, runner: Runner) -> Result:
    files = source_files(sources, options, report)
    units = []
    for index, file in enumerate(files):
        runner.progress("parsing", 0.15 * index / len(files))
        units.append(parse(file, file.assembly.defines, report))
    _refuse_if(report.has_errors and not options.keep_going, report)

    if options.separates_samples and (samples := find_samples(units)):
        result = _convert_samples(samples, options, report, runner)
    else:
        result = _convert(units, options, report, runner)
    _refuse_if(report.has_errors and not (options.keep_going and result.files), report)
    _refuse_if(options.strict and any(d.severity != "note" for d in report.diagnostics), report)
    return result._replace(diagnostics=report.diagnostics)


def _convert(
    units: list[CompilationUnit], options: Options, report: Report, runner: Runner
) -> Result:
    runner.progress("binding", 0.15)
    program = bind(units, catalog(), report)
    check_flow(program, report)
    _refuse_if(report.has_errors and not options.keep_going, report)
    add_serializer_methods(program)
    add_descriptions(program)

    runner.progress("translating", 0.3)
    inspect = _explainer(program, report) if options.explain else None
    modules = rewrite(lower(program, options, report), options, inspect)

    runner.progress("formatting", 0.55)
    python, source_map = emit(modules, options, report, runner)
    result = Result(python, [], source_map)
    return result if options.package or len(units) > 1 else _with_script_metadata(result)


def _explainer(program: Program, report: Report) -> Inspection:
    from unsharp.explaining.guards import explain

    return partial(explain, program, report)


def _convert_samples(
    samples: list[Sample], options: Options, report: Report, runner: Runner
) -> Result:
    """An error in one sample does not hide those of the next."""
    result = Result({}, [], {})
    runner.progress("translating", 0.15)
    outcomes = runner.spread("Translating", partial(_convert_sample, options), samples)
    for sample, (converted, own) in zip(samples, outcomes, strict=True):
        for path, text in converted.files.items():
            result.files[sample.place_of(path)] = text
            result.source_map[sample.place_of(path)] = converted.source_map[path]
        report.extend(own)
    return result


def _convert_sample(options: Options, sample: Sample) -> tuple[Result, Report]:
    report, choices = Report(), options._replace(package=False, root=sample.folder)
    with suppress(ConversionError):
        return _convert(sample.units, choices, report, Runner()), report
    return Result({}, [], {}), report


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
