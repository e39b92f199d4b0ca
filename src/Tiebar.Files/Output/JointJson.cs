using System.Text.Json;
using Tiebar.Files.Jobs;
using Tiebar.Geometry;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Nodes;

namespace Tiebar.Files.Output;

/// <summary>Writes the gusset at one node of the JSON result. Its keys are kept for good.</summary>
internal sealed class JointJson(Utf8JsonWriter json, Frame frame, bool showsWorking)
{
    private readonly double unit = Measure.Length.UnitIn(frame.Stated.Units).Size;

    public void Write(NodeJoint joint)
    {
        json.WriteString("node", frame.NodeName(joint.Node));
        json.WriteString("status", Outcome.Word(joint.Status));
        json.WriteRounded("utilisation", joint.Governing?.Utilisation);
        json.WriteString("governing", joint.Governing?.Id);
        new MemberJson(json, showsWorking).WriteChecks(joint.Checks, joint.NotChecked);
        json.WriteStartObject("gusset");
        json.WriteString("mark", joint.Mark);
        json.WriteRounded("thickness", joint.Thickness / unit);
        json.WriteRounded("mass", Measures.Weigh(joint.Mass, frame.Stated.Units).Value);
        WritePoints("outline", joint.Plate.Corners);
        json.WriteEndObject();
        json.WriteObjects("ends", joint.Ends, end => WriteEnd(end, joint));
        json.FlushIfFull();
    }

    private void WriteEnd(BarEnd end, NodeJoint joint)
    {
        json.WriteString("member", frame.BarName(end.Bar));
        json.WriteString("face", end.Flat.IsPair ? "both" : end.IsOnBack ? "back" : "front");
        if (end.Onward is { } onward)
            json.WriteString("runs-on-as", frame.BarName(onward));
        else
            json.WriteRounded("set-back", end.SetBack / unit);
        WritePoints("outline", end.Over(joint.Plate).Corners);
        if (end.Element.Bolts is { } bolts)
        {
            json.WriteRounded("hole", bolts.Hole / unit);
            WritePoints("holes", end.Holes);
        }
        else
        {
            json.WriteRounded("weld", end.Flat.Leg / unit);
            json.WriteStartArray("welds");
            foreach (var (from, to) in end.Welds)
                WritePoints(null, [from, to]);
            json.WriteEndArray();
        }

        if (!end.RunsThrough)
            WritePoints("whitmore", end.Whitmore);
        if (end.BucklingLength is { } length)
            json.WriteRounded("buckling-length", length / unit);
    }

    private void WritePoints(string? key, IEnumerable<Point> points)
    {
        if (key is not null)
            json.WritePropertyName(key);
        json.WriteStartArray();
        foreach (var point in points)
            json.WriteOnOneLine([Math.Round(point.X / unit, 9), Math.Round(point.Y / unit, 9)]);
        json.WriteEndArray();
    }
}
