using System.Text;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Sheets.Drawings;

namespace Tiebar.Sheets.Runs;

/// <summary>A job's shop drawings: a truss's elevation, nodes and plates, or each lone member's joints. What is not a pass says so in its title.</summary>
internal sealed class DxfResults(Stream stream, Job job) : IOutcomeWriter
{
    private const int Across = 6;

    private readonly List<IReadOnlyList<Drawing>> rows = [];
    private UnitSystem? units = job.Solved?.Units;

    public void Add(Outcome outcome)
    {
        if (job.Solved is not null || outcome is not { Result: { Model: { } model } result })
            return;
        units ??= result.Member.ResultUnits;
        var title = $"{outcome.Name}{Flag(outcome.Status)}, {outcome.WholeSection}";
        rows.Add([.. MemberDrawings.OfJoints(result, model).Prepend(SectionDrawing.Of(model)).Select(drawing => drawing with { Caption = $"{title}: {drawing.Caption}" })]);
    }

    public void Finish(IReadOnlyList<Problem> jobProblems)
    {
        if (job.Solved is { } truss)
            AddTruss(truss);
        using var text = new StreamWriter(stream, Encoding.ASCII, 1 << 16, leaveOpen: true);
        new DxfWriter(text, units ?? UnitSystem.SI).Write(rows);
    }

    public void Dispose()
    {
    }

    private static string Flag(Status status) => status == Status.Pass ? "" : $" ({Outcome.Word(status).ToUpperInvariant()}: NOT FOR FABRICATION)";

    private void AddTruss(TrussOutcome truss)
    {
        if (truss.Result.Gussets is not { } gussets)
        {
            rows.Add([new TrussDrawings(truss).OfForces()]);
            return;
        }

        var drawings = new NodeDrawings(truss.Frame);
        var marks = new ShopTables(truss).Cuts.SelectMany(line => line.Members.Select(member => (member, line.Mark))).ToDictionary();
        var elevation = drawings.OfElevation(gussets, bar => Describe(truss.Members[bar], marks.GetValueOrDefault(truss.Members[bar].Name)));
        rows.Add([elevation with { Caption = $"{job.Project ?? "Truss"}{Flag(truss.Result.Status)}: {truss.About}. {elevation.Caption}" }]);
        rows.AddRange(gussets.Joints.Select(joint => drawings.OfNode(joint) is var node ? node with { Caption = node.Caption + Flag(joint.Status) } : node).Chunk(Across));
        rows.AddRange(truss.LikeJoints.Select(alike => drawings.OfPlate(alike[0], alike.Length)).Chunk(Across));

        static string[] Describe(Outcome member, string? mark) =>
            mark is null || mark == member.Name ? [$"{member.Name}  {member.WholeSection}", member.Name] : [$"{member.Name} (mark {mark})  {member.WholeSection}", $"{member.Name} (mark {mark})", mark];
    }
}
