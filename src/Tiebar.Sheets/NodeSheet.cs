using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Pages;
using Tiebar.Trusses.Nodes;

namespace Tiebar.Sheets;

/// <summary>The pages of a truss's gussets, and its lists for the shop. Nodes that share a plate are shown once, under the one that governs.</summary>
internal sealed class NodeSheet(Page page, TrussOutcome truss, bool isBrief)
{
    /// <summary><paramref name="number"/> is what the pages are numbered after.</summary>
    public void Write(int number, CancellationToken stop)
    {
        if (truss.Result.Joints.Count == 0)
            return;
        page.BeginPart("Gussets", number);
        foreach (var alike in truss.LikeJoints)
        {
            stop.ThrowIfCancellationRequested();
            Write(alike);
        }

        var shop = new ShopTables(truss);
        foreach (var table in (PlainTable[])[shop.CuttingList, shop.Plates, shop.Bolts])
            page.Table(TrussSheet.ToTable(table));
        page.EndMember();
    }

    public void Write(NodeJoint[] alike)
    {
        var (joint, governing) = (alike[0], alike[0].Governing);
        var others = alike.Length > 1 ? $", and also at {truss.Frame.ListNodes(alike.Skip(1).Select(like => like.Node))}" : "";
        var verdict = governing is null ? "" : $"{Numbers.Utilisation(governing.Utilisation ?? 0)}, {governing.Title}";
        var checks = joint.Checks.Where(check => !MemberSheet.IsDimension(check) || check.Exceeded).ToList();
        page.BeginMember(new($"Node {truss.Frame.NodeName(joint.Node)}", "node-" + Numbers.Whole(joint.Node + 1), joint.Status, verdict, [$"Plate {joint.Mark}, {joint.Steel}{others}"]));
        page.Notes("Not checked", Tone.Alarm, MemberSheet.InWords(joint.NotChecked.Select(skipped => $"{skipped}.")));
        var worst = checks.OrderByDescending(check => check.Utilisation).DistinctBy(check => check.Type.Original)
            .Select(check => new TableCell[] { check.Title, Numbers.Utilisation(check.Utilisation ?? 0), TableCell.Of(check) });
        page.Group(isBrief ? [new("The worst check of each kind", ["Check", ">Utilisation", ">"], [.. worst])] : [], [new NodeDrawings(truss.Frame).OfNode(joint)]);
        if (!isBrief)
            page.Table(MemberSheet.MakeChecks("Checks", checks));
        foreach (var check in checks.Where(check => (check == governing && !isBrief) || check.Fails))
            page.Working(check, check.Working, MemberSheet.Conclusion(check));
        page.EndMember();
    }
}
