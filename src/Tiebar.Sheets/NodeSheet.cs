using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>The pages of a truss's gussets, and its lists for the shop. Nodes that share a plate share a page, under the one that governs.</summary>
internal sealed class NodeSheet(Page page, TrussOutcome truss)
{
    public void Write(CancellationToken stop)
    {
        var drawings = new NodeDrawings(truss.Frame);
        foreach (var alike in truss.LikeJoints)
        {
            stop.ThrowIfCancellationRequested();
            var (joint, governing) = (alike[0], alike[0].Governing);
            var others = alike.Length > 1 ? $", and also at {truss.Frame.ListNodes(alike.Skip(1).Select(like => like.Node))}" : "";
            var verdict = governing is null ? "" : $"{Numbers.Utilisation(governing.Utilisation ?? 0)}, {governing.Title}";
            page.BeginMember($"Node {truss.Frame.NodeName(joint.Node)}", "node-" + Numbers.Whole(joint.Node + 1), joint.Status, verdict, [$"Plate {joint.Mark}{others}"]);
            page.Notes("Not checked", Tone.Alarm, [.. joint.NotChecked.Select(skipped => $"{skipped}.")]);
            page.Group([], [drawings.OfNode(joint)]);
            page.Table(MemberSheet.MakeChecks("Checks", joint.Checks.Where(check => !MemberSheet.IsDimension(check) || check.Exceeded)));
            if (governing is not null)
                page.Working(governing, governing.Working, MemberSheet.Conclusion(governing));
            page.EndMember();
        }

        var shop = new ShopTables(truss);
        foreach (var table in (PlainTable[])[shop.CuttingList, shop.Plates, shop.Bolts])
            page.Table(TrussSheet.ToTable(table));
    }
}
