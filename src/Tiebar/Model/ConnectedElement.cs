using Tiebar.Geometry;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Model;

/// <summary>How like elements of a member meet their plates.</summary>
internal enum Mounting
{
    /// <summary>Each has its own plate.</summary>
    Lapped,

    /// <summary>A pair lies on the two faces of one gusset, and shares its bolts.</summary>
    Sandwiched,

    /// <summary>Two lie side by side on one gusset, each with its own fasteners.</summary>
    Abreast,

    /// <summary>One gusset passes through slots in two walls.</summary>
    Slotted,
}

/// <summary>
/// One kind of element that a joint holds, such as the flanges, with its fasteners, plates and packs at their real places.
/// Distances run across the element, as those of its <see cref="Ply"/> do.
/// </summary>
internal sealed record ConnectedElement(Ply Ply, CrossSection Whole)
{
    /// <summary>In mm. A smaller offset is the rounding of a dimension.</summary>
    public const double NegligibleOffset = 0.5;

    public BoltGroup? Bolts { get; init; }

    public WeldLines? Welds { get; init; }

    /// <summary>A side weld that the job gives but that cannot be laid, and so is not among <see cref="Welds"/>.</summary>
    public WeldAccess? Unreachable { get; init; }

    /// <summary>Null if the job does not give it.</summary>
    public BackingPlate? Plate { get; init; }

    public Mounting Mounting { get; init; }

    /// <summary>Where two components lie side by side, the line between them; otherwise NaN.</summary>
    public double MirrorLine { get; init; } = double.NaN;

    /// <summary>True if it is one of a pair, with the same element of the other component behind it.</summary>
    public bool FacesItsTwin { get; init; }

    /// <summary>The part of the member's force that all such elements carry.</summary>
    public double Share { get; init; } = 1;

    /// <summary>The force in the most loaded of them over their mean, which is above 1 for unequal flanges.</summary>
    public double Unevenness { get; init; } = 1;

    /// <summary>Where its force acts: at the centroid of the steel that it serves.</summary>
    public double ForceLine { get; init; }

    /// <summary>The centroid of its fasteners; NaN if their places are not known.</summary>
    public double FastenerLine { get; init; }

    /// <summary>The thickness of the thickest pack between it and a plate.</summary>
    public double Packing { get; init; }

    /// <summary>The least packing that lets its plates lie flat.</summary>
    public double NeededPacking { get; init; }

    /// <summary>What packs add to the lever arm of a single cover, on whichever side of the splice that is longer.</summary>
    public double StandOff { get; init; }

    /// <summary>What a slot leaves open on each side of the gusset.</summary>
    public double RootGap { get; init; }

    /// <summary>True if its bolts pass right through a tube.</summary>
    public bool HasThroughBolts { get; init; }

    /// <summary>Each such element in the member.</summary>
    public Face[] Faces => field ??= Face.FindAll(Whole, Ply);

    /// <summary>The part of the member's force that they are checked for.</summary>
    public double Load => Share * Unevenness;

    /// <summary>Where the joint holds elements of two kinds, the area of both.</summary>
    public double SharedArea { get; init; } = double.NaN;

    /// <summary>From the fasteners' centroid to the line of the force.</summary>
    public double Offset => Math.Abs(ForceLine - FastenerLine) > NegligibleOffset ? ForceLine - FastenerLine : 0;

    /// <summary>The length of weld across the ends of its plates. A cover inside a flange is in two strips, with none between them.</summary>
    public double EndWeld => Welds is not { HasEndWeld: true } lines ? 0
        : (Plate?.Layers ?? 1) * lines.End - (Plate?.Gap is { } gap ? Math.Max(gap.Within(lines.Sides).Width, 0) : 0);

    /// <summary>With any flange plate on it.</summary>
    public double Thickness => Ply.Thickness + Whole.PlatingOn(Ply);

    /// <summary><see cref="Load"/>, with its working.</summary>
    public Term FindLoad(Workings work)
    {
        if (Load == 1)
            return Load;
        var uneven = Unevenness == 1 ? 1 : work.Number("k_u", Unevenness, "Force in the larger flange over the mean");
        if (Share == 1)
            return uneven;
        var byArea = work.Area("A_el", Share * SharedArea, work.Label("Area of the ", Ply.Name)) / work.Area("ΣA_el", SharedArea, "Area of all the connected elements");
        return work.Let("k", Times(uneven, byArea), work.Label("Part of the force in the ", Ply.Name));
    }
}

/// <summary>The fillets on one face of an element. The side welds start at the member's end, and a length of zero means that there is none.</summary>
/// <param name="Sides">Across the element, the line of the heel weld and that of the toe weld.</param>
/// <param name="Heel">The length of the one.</param>
/// <param name="Toe">The length of the other.</param>
/// <param name="HasEndWeld">True if a weld also runs across between them.</param>
internal sealed record WeldLines(Interval Sides, double Heel, double Toe, bool HasEndWeld)
{
    public double End => HasEndWeld ? Sides.Width : 0;

    public double Total => Heel + Toe + End;

    /// <summary>Across the element.</summary>
    public double Centroid => (Heel * Sides.Low + Toe * Sides.High + End * Sides.Centre) / Total;
}
