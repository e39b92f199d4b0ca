using System.Globalization;
using System.Text.Json;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Checks;

namespace Tiebar.Files.Output;

/// <summary>Writes the keys of one member of the JSON result. They are kept for good.</summary>
internal sealed class MemberJson(Utf8JsonWriter json, bool showsWorking)
{
    public void Write(Outcome outcome)
    {
        var result = outcome.Result;
        json.WriteString("name", outcome.Name);
        if (outcome.Lengths is not null)
            Array.ForEach(["from", "to", "group"], key => json.WriteUnlessEmpty(key, outcome.Input.TextOf(key)));
        json.WriteString("code", result?.Member.Code.Id);
        json.WriteString("units", result is null ? null : UnitWords.Of(result.Member.ResultUnits));
        json.WriteString("section", outcome.NothingWorks ? null : outcome.Section);
        json.WriteString("status", Outcome.Word(outcome.Status));
        json.WriteRounded("utilisation", result?.Utilisation);
        json.WriteString("governing", result?.Governing?.Id);
        json.WriteStartObject("figures");
        foreach (var (key, _, value) in result?.TitledFigures ?? [])
            json.WriteRounded(key, value.Value);
        if (outcome.Lengths is { } lengths && result is not null)
            WriteLengths(lengths, Measure.Length.UnitIn(result.Member.ResultUnits).Size);
        json.WriteEndObject();
        WriteFindings(result?.Checks ?? [], result?.NotChecked ?? [], outcome.Warnings, result?.Assumptions ?? []);
        if (outcome.Problems.Count > 0)
            json.WriteErrors(outcome.Problems);
        if (outcome.Design is { } design)
            WriteDesign(outcome, design);
        json.FlushIfFull();
    }

    public void WriteFindings(IEnumerable<Check> checks, IEnumerable<NotChecked> skipped, IEnumerable<string> warnings, IEnumerable<string> assumptions)
    {
        WriteChecks(checks, skipped);
        json.WriteTexts("warnings", warnings);
        json.WriteTexts("assumptions", assumptions);
    }

    public void WriteChecks(IEnumerable<Check> checks, IEnumerable<NotChecked> skipped)
    {
        json.WriteObjects("checks", checks, WriteCheck);
        json.WriteObjects("not-checked", skipped, WriteSkipped);
    }

    private void WriteLengths(BarLengths lengths, double unit)
    {
        json.WriteRounded("length", lengths.System / unit);
        json.WriteRounded("length-in-plane", lengths.InPlane / unit);
        json.WriteRounded("length-out-of-plane", lengths.OutOfPlane / unit);
    }

    private void WriteDesign(Outcome outcome, Design design)
    {
        if (design.Found)
        {
            json.WritePropertyName("job");
            WriteTree(CompletedJob.Of(outcome, design.Result));
        }
        else
        {
            json.WriteString("closest", outcome.Section);
        }

        if (design.Notes.Count > 0)
            json.WriteTexts("design-notes", design.Notes);
        json.WriteObjects("near-misses", design.NearMisses, miss =>
        {
            json.WriteString("section", miss.Section.NameIn(design.Result.Member.ResultUnits));
            json.WriteRounded("mass", miss.Mass.Value);
            json.WriteString("reason", miss.Reason);
        });
        json.WriteObjects("runners-up", design.RunnersUp, runner =>
        {
            json.WriteString("section", Outcome.SectionOf(runner));
            json.WriteRounded("mass", runner.Figures["mass"].Value);
            json.WriteRounded("utilisation", runner.Utilisation);
            json.WriteString("governing", runner.Governing?.Id);
            json.WritePropertyName("job");
            WriteTree(CompletedJob.Of(outcome, runner));
        });
    }

    private void WriteCheck(Check check)
    {
        json.WriteString("id", check.Id);
        json.WriteString("title", check.Title);
        json.WriteString("kind", check.Kind switch
        {
            CheckKind.Strength => "strength",
            CheckKind.Limit => "limit",
            _ => "advice",
        });
        json.WriteString("clause", check.Clause);
        json.WriteRounded("demand", check.Demand?.Value);
        json.WriteRounded("resistance", check.Resistance.Value);
        json.WriteString("unit", check.Resistance.Unit);
        json.WriteRounded("utilisation", check.Utilisation);
        json.WriteUnlessEmpty("combination", check.Combination);
        if (showsWorking && check.Working.Count > 0)
            json.WriteObjects("working", check.Working, WriteStep);
    }

    private void WriteStep(WorkingStep step)
    {
        json.WriteString("label", step.Label);
        json.WriteUnlessEmpty("clause", step.Clause);
        json.WriteString("symbol", step.Symbol);
        json.WriteUnlessEmpty("formula", step.Formula);
        json.WriteUnlessEmpty("substitution", step.Substitution);
        json.WriteRounded("result", step.Result.Value);
        json.WriteString("unit", step.Result.Unit);
    }

    private void WriteSkipped(NotChecked skipped)
    {
        json.WriteString("id", skipped.Id);
        json.WriteString("title", skipped.Title);
        json.WriteString("reason", skipped.Reason);
        json.WriteBoolean("could-govern", skipped.CouldGovern);
    }

    private void WriteTree(Node node, bool asText = false)
    {
        switch (node)
        {
            case Map map:
                json.WriteStartObject();
                foreach (var (key, value, _) in map.Entries)
                {
                    json.WritePropertyName(key);
                    WriteTree(value, CompletedJob.IsText(key));
                }

                json.WriteEndObject();
                break;
            case Sequence list:
                json.WriteStartArray();
                foreach (var item in list.Items)
                    WriteTree(item, asText);
                json.WriteEndArray();
                break;
            case Scalar { Text: var text }
                when !asText && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case Scalar { Text: "true" or "false" } flag when !asText:
                json.WriteBooleanValue(flag.Text == "true");
                break;
            case Scalar scalar:
                json.WriteStringValue(scalar.Text);
                break;
        }
    }
}
