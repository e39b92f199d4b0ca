using Tiebar.Checks.Joints;
using Tiebar.Checks.Rules;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Sizing;
using Tiebar.Working;

namespace Tiebar.Trusses.Nodes;

/// <summary>A checked member of a plane truss, seen flat against its gussets. Distances across it run from its heel, as its ply's do.</summary>
/// <param name="Result">Its check.</param>
/// <param name="Model">The member.</param>
/// <param name="Joint">Its end connection.</param>
internal sealed record FlatBar(Result Result, MemberModel Model, Joint Joint)
{
    public ConnectedElement Element => Joint.Elements[0];

    public double Width => Element.Ply.Width;

    public double GussetThickness => Joint.GussetThickness;

    /// <summary>The steel of its gussets and packs, by name.</summary>
    public string PlateSteel =>
        PartSteel.Of(Joint.Given.Gusset?.Steel, GussetThickness, Model, new(Model.Given.ResultUnits, Detail.Figures), JointCheckTypes.Gusset.All)?.NameIn(Model.Given.ResultUnits) ?? "";

    public bool IsPair => Model.Whole.Count == 2;

    public StockSizes Stock => StockSizes.Of(Model.Given);

    /// <summary>The leg of its fillets; zero if it is bolted.</summary>
    public double Leg => Joint.Weld is { } welds ? Model.Rules.Welding.Leg(Workings.Unrecorded, Model, welds.Given).Value : 0;

    /// <summary>The least distance from a hole to an edge that the code allows.</summary>
    public double LeastEdge => Joint.Bolts is { } bolts ? Model.Rules.Bolting.LeastEdge(Workings.Unrecorded, Model, bolts, Joint.Given.Sheared).Distance.Value : 0;

    /// <summary>The plate that its fasteners need all round them. For bolts, it is no less than their own checks count on.</summary>
    public double Margin => Joint.Bolts is { } bolts
        ? Math.Max(Math.Max(Joint.Given.Gusset?.End?.Millimetres ?? bolts.End, 1.5 * bolts.Hole), LeastEdge)
        : Leg + Stock.Step;

    /// <summary>The room that is left between it and the next member, for a spanner or an electrode.</summary>
    public double Clearance => (Joint.Bolts is null ? 2 : 1) * Stock.LongStep;

    /// <summary>Across it, the face of a tee's flange or the toe of its fillet, which the plate cannot pass; otherwise minus infinity.</summary>
    public double PlateStop => Element.Plate?.Room.Low ?? double.NegativeInfinity;

    /// <summary>Null if it can be laid on a gusset; otherwise why not.</summary>
    public static string? FindObstacle(MemberModel? model) => model switch
    {
        { Shape: Hollow or Box } => "the joints of tubes are not covered",
        not { Shape: Angle or Channel or Tee or Flat } => "only angles, channels, tees and flats are laid on a gusset",
        { Whole.Arrangement: not (null or Arrangement.BackToBack) } or { Links.IsOpenWork: true } => "only one section, or two close ones back to back, are laid on a gusset",
        { Connection: null } => "its connection is not given",
        { Connection: { Given.Pin: not null } or { Lug: not null } or { Weld.Given.Butt: true } or { Bolts.IsSlotted: true } } =>
            "pins, lugs, butt welds and slotted holes are not laid out",
        { Connection: var joint } when !LiesOnOnePlate(model.Whole, joint) => "it is not held by one gusset in the plane of the truss",
        { Connection: var joint } when !IsComplete(joint) => "its connection lacks the gusset's thickness, or the size or layout of its fasteners",
        _ => null,
    };

    /// <summary>Null if it cannot be laid on a gusset.</summary>
    public static FlatBar? Of(Result result) => result.Model is { Connection: { } joint } model && FindObstacle(model) is null ? new(result, model, joint) : null;

    /// <summary>True if the two can be one length of steel, with one line of fasteners.</summary>
    public bool IsOnePieceWith(FlatBar other) =>
        Model.Shape == other.Model.Shape && Model.Steel == other.Model.Steel && Joint.By == other.Joint.By
        && (Model.Whole.Count, Model.Whole.Gap) == (other.Model.Whole.Count, other.Model.Whole.Gap)
        && (Joint.Bolts, other.Joint.Bolts) is (null, null) or ({ Given.Holes: null }, { Given.Holes: null });

    private static bool LiesOnOnePlate(CrossSection whole, Joint joint) =>
        GussetPlane.IsOnePlate(whole, joint)
        && joint.Elements is [{ Mounting: Mounting.Lapped or Mounting.Sandwiched, Plate: null or { LiesInside: false } }];

    private static bool IsComplete(Joint joint) => joint.GussetThickness.IsKnown() && joint.Reach > 0
        && (joint.Bolts is { IsLaidOut: true, Diameter: > 0 } || joint.Weld is { Given: { Size: not null } or { Throat: not null } });
}
