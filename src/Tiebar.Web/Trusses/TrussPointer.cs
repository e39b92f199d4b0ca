using Microsoft.JSInterop;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Web.Editing;
using Tiebar.Web.Services;

namespace Tiebar.Web.Trusses;

/// <summary>What clicks and drags on the drawing of a truss do. Distances are in mm.</summary>
internal sealed class TrussPointer(TrussEditor editor, JobEditor job, BrowserInterop browser) : IDisposable
{
    private DotNetObjectReference<TrussPointer>? self;

    /// <summary>The job and the node's place as they were when the drag began.</summary>
    private (Map Top, TrussNode Node)? dragged;

    /// <summary>True while the next node that is clicked is to be joined to the chosen one.</summary>
    public bool IsJoining { get; set; }

    /// <summary>A drag moves in the steps that a drawing would show.</summary>
    private double Step => editor.Preview?.Truss.Units == UnitSystem.US ? 2 * Unit.Inch : 50;

    public void Start() => browser.WatchTruss(self = DotNetObjectReference.Create(this));

    public void Dispose() => self?.Dispose();

    [JSInvokable]
    public void Choose(string? member, string? node, bool joins)
    {
        if ((joins || IsJoining) && editor.Chosen.Node is { } from && node is not null && node != from && editor.Expanded() is { IsStandard: false } top)
            editor.Edit(top.AddBar(from, node));
        IsJoining = false;
        editor.Choose(member, node);
    }

    [JSInvokable]
    public void StartDrag(string name) =>
        dragged = editor.Expanded() is { IsStandard: false } top && editor.Preview?.Truss.Nodes.FirstOrDefault(node => node.Name == name) is { } node ? (top, node) : null;

    /// <summary>By so much from where the drag began.</summary>
    [JSInvokable]
    public void MoveNode(double along, double up)
    {
        if (dragged is var (top, node))
            editor.Edit(top.With(["truss", "nodes", node.Name], new Sequence([Bare(node.Point.X + Snap(along)), Bare(node.Point.Y + Snap(up))])), "#drag");
    }

    /// <summary>Choosing the node closes the step that Undo takes back.</summary>
    [JSInvokable]
    public void EndDrag() => editor.Choose(null, dragged?.Node.Name);

    [JSInvokable]
    public void AddNode(double x, double y)
    {
        if (editor.Expanded() is not { IsStandard: false } top)
            return;
        editor.Edit(top.AddNode([Bare(Snap(x)), Bare(Snap(y))]));
        editor.Choose(null, editor.Top.Nodes[^1].Key);
    }

    [JSInvokable]
    public void Turn(double degrees)
    {
        editor.Bearing = ((editor.Bearing + degrees) % 360 + 360) % 360;
        job.Redraw();
    }

    public void RemoveChosen()
    {
        var (top, bar) = (editor.Expanded(), editor.Preview?.Truss.Bars.Select(one => one.Name).ToList().IndexOf(editor.Chosen.Member ?? "") ?? -1);
        if (top.IsStandard)
            return;
        editor.Edit(editor.Chosen.Node is { } node ? top.RemoveNode(node) : bar >= 0 ? top.RemoveBar(bar) : top);
        editor.Choose(null, null);
    }

    private double Snap(double distance) => Math.Round(distance / Step) * Step;

    private Scalar Bare(double millimetres) => TrussEdits.Number(millimetres / editor.BareUnit.Size);
}
