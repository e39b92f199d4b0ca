using System.Globalization;
using System.Text.Json;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Output;

/// <summary>Writes the <c>truss</c> of the JSON result. Its keys are kept for good.</summary>
internal sealed class TrussJson(Utf8JsonWriter json, TrussOutcome truss, bool showsWorking)
{
    private readonly Frame frame = truss.Frame;
    private readonly UnitSystem units = truss.Units;

    /// <summary>After an analysis alone, a member has only its nodes and its length.</summary>
    public void WriteUncheckedMembers()
    {
        for (var bar = 0; bar < frame.BarCount; bar++)
        {
            json.WriteStartObject();
            json.WriteString("name", frame.BarName(bar));
            json.WriteString("from", frame.NodeName(frame.Ends[bar].From));
            json.WriteString("to", frame.NodeName(frame.Ends[bar].To));
            json.WriteStartObject("figures");
            json.WriteRounded("length", Measure.Length.Express(frame.Lengths[bar], units).Value);
            json.WriteEndObject();
            json.WriteEndObject();
            json.FlushIfFull();
        }
    }

    public void Write()
    {
        var result = truss.Result;
        json.WriteStartObject("truss");
        json.WriteString("status", truss.Verdict);
        json.WriteString("units", UnitWords.Of(units));
        json.WriteRounded("mass", result.Mass?.Value);
        json.WriteNumber("redundancy", frame.Redundancy);
        WriteByName("nodes", Enumerable.Range(0, frame.NodeCount), node => frame.Points[node], Measure.Length);
        json.WriteObjects("cases", result.Cases, WriteCase);
        new MemberJson(json, showsWorking).WriteFindings(result.Checks, result.NotChecked, result.Warnings, result.Assumptions);
        json.WriteObjects("joints", result.Joints, new JointJson(json, frame, showsWorking).Write);
        if (truss.Alternatives.Count > 0)
            json.WriteObjects("alternatives", truss.Alternatives, WriteAlternative);
        json.WriteEndObject();
    }

    private void WriteCase(TrussCase load)
    {
        json.WriteString("name", load.Name);
        json.WriteString("kind", TrussTables.KindOf(load));
        if (load.Kind != CaseKind.Load)
        {
            json.WriteStartObject("factors");
            foreach (var (factor, of) in load.Mix.Factors.Zip(frame.Stated.Loads).Where(term => term.First != 0))
                json.WriteRounded(of.Name, factor);
            json.WriteEndObject();
        }

        json.WriteStartObject("forces");
        for (var bar = 0; bar < frame.BarCount; bar++)
        {
            json.WriteRounded(frame.BarName(bar), Measure.Force.Express(load.Forces[bar], units).Value);
            json.FlushIfFull();
        }

        json.WriteEndObject();
        WriteByName("reactions", frame.Supports, node => load.Balance.Reactions[node], Measure.Force);
        WriteByName("displacements", Enumerable.Range(0, truss.Solution.IsSized ? frame.NodeCount : 0), node => load.Displacements[node], Measure.Length);
        json.WriteRounded("imbalance", Measure.Force.Express(load.Balance.Imbalance, units).Value);
        if (showsWorking && load.Kind == CaseKind.Load && MethodOfJoints.Suits(frame))
            json.WriteObjects("working", MethodOfJoints.Work(frame, load), WriteStep);
    }

    private void WriteStep(FreeBody body)
    {
        json.WriteString("title", body.Title);
        json.WriteTexts("equations", body.Equations);
        json.WriteString("result", body.Outcome);
    }

    private void WriteAlternative(Alternative tried)
    {
        json.WriteString("type", tried.Type);
        json.WriteString("depth", tried.Depth);
        json.WriteRounded("panels", double.TryParse(tried.Panels, CultureInfo.InvariantCulture, out var panels) ? panels : null);
        json.WriteString("status", Outcome.Word(tried.Result?.Status ?? Status.Error));
        json.WriteRounded("mass", tried.Result?.Mass?.Value);
        json.WriteRounded("mass-with-gussets", tried.Result is { } result ? Measures.Weigh(result.Steel, units).Value : null);
        json.WriteUnlessEmpty("problem", tried.Refusal);
    }

    private void WriteByName(string key, IEnumerable<int> nodes, Func<int, Vector> vectorOf, Measure measure)
    {
        var unit = measure.UnitIn(units).Size;
        json.WriteStartObject(key);
        foreach (var node in nodes)
        {
            var vector = 1 / unit * vectorOf(node);
            json.WritePropertyName(frame.NodeName(node));
            json.WriteOnOneLine(frame.IsPlane ? [vector.X, vector.Y] : [vector.X, vector.Y, vector.Z]);
            json.FlushIfFull();
        }

        json.WriteEndObject();
    }
}
