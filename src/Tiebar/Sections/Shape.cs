namespace Tiebar.Sections;

/// <summary>
/// A cross-section's nominal dimensions, in mm. x runs across the width and y along the depth, from the lower left corner of the
/// bounding box. The major axis is parallel to x, even where it is the weaker one, as in many tees.
/// </summary>
internal abstract record Shape
{
    /// <summary>The word for it in a job.</summary>
    public abstract string Kind { get; }

    /// <summary>The extent along y.</summary>
    public abstract double OverallDepth { get; }

    /// <summary>The extent along x.</summary>
    public abstract double OverallWidth { get; }

    /// <summary>The thickness that sets the steel's strength.</summary>
    public abstract double Thickest { get; }
}

/// <summary>Stands on edge: its width lies along y.</summary>
internal sealed record Flat(double Width, double Thickness) : Shape
{
    public override string Kind => "flat";
    public override double OverallDepth => Width;
    public override double OverallWidth => Thickness;
    public override double Thickest => Math.Min(Width, Thickness);
}

internal sealed record Rod(double Diameter, bool Threaded = false) : Shape
{
    /// <summary>The diameter that it had before it corroded; null if it has not.</summary>
    public double? AsBuilt { get; init; }

    /// <summary>The size that its thread was cut to, which sets the pitch.</summary>
    public double ThreadSize => AsBuilt ?? Diameter;

    public override string Kind => "rod";
    public override double OverallDepth => Diameter;
    public override double OverallWidth => Diameter;
    public override double Thickest => Diameter;
}

/// <summary>The heel is at the origin, the long leg along y and the short leg along x.</summary>
internal sealed record Angle(double Long, double Short, double Thickness, double RootRadius = 0, double ToeRadius = 0) : Shape
{
    public override string Kind => "angle";
    public override double OverallDepth => Long;
    public override double OverallWidth => Short;
    public override double Thickest => Thickness;
}

/// <summary>An open shape of a web and flanges. <c>Web</c> and <c>Flange</c> are thicknesses.</summary>
internal abstract record FlangedShape(double Depth, double Width, double Web, double Flange) : Shape
{
    public double RootRadius { get; init; }
    public double ToeRadius { get; init; }

    /// <summary>The taper of a flange's inner face, in degrees.</summary>
    public double Slope { get; init; }

    /// <summary>How far from the toe a tapered flange has its nominal thickness; the middle of the outstand if null.</summary>
    public double? MeasuredFromToe { get; init; }

    public bool Welded { get; init; }
    public override double OverallDepth => Depth;
    public override double OverallWidth => Width;
    public override double Thickest => Math.Max(Web, Flange);

    /// <summary>From a flange's outer face to where its root fillet meets the web.</summary>
    public double FilletToe => Flange + RootRadius;
}

/// <summary>The back of the web is at x = 0.</summary>
internal sealed record Channel(double Depth, double Width, double Web, double Flange) : FlangedShape(Depth, Width, Web, Flange)
{
    public override string Kind => "channel";
}

/// <summary>The flange's outer face is at y = 0.</summary>
internal sealed record Tee(double Depth, double Width, double Web, double Flange) : FlangedShape(Depth, Width, Web, Flange)
{
    public override string Kind => "tee";
}

/// <summary><c>Width</c> is the top flange's.</summary>
internal sealed record IShape(double Depth, double Width, double Web, double Flange) : FlangedShape(Depth, Width, Web, Flange)
{
    public double BottomWidth { get; init; } = Width;
    public override string Kind => "i";
    public override double OverallWidth => Math.Max(Width, BottomWidth);
}

/// <summary>A tube. <c>Thickness</c> is the design wall; <c>Forming</c> is null where the product standard allows either.</summary>
internal abstract record Hollow(double Thickness, Forming? Forming) : Shape
{
    public override double Thickest => Thickness;
}

internal sealed record Rhs(double Depth, double Width, double Thickness, Forming? Forming) : Hollow(Thickness, Forming)
{
    /// <summary>The outside corner radius; that of EN 10210-2 or EN 10219-2 for the forming if null.</summary>
    public double? CornerRadius { get; init; }

    public override string Kind => "rhs";
    public override double OverallDepth => Depth;
    public override double OverallWidth => Width;
}

internal sealed record Chs(double Diameter, double Thickness, Forming? Forming) : Hollow(Thickness, Forming)
{
    public override string Kind => "chs";
    public override double OverallDepth => Diameter;
    public override double OverallWidth => Diameter;
}

/// <summary>Welded from four plates. <c>Web</c> and <c>Flange</c> are thicknesses.</summary>
internal sealed record Box(double Depth, double Width, double Web, double Flange, bool ThickWelds = false) : Shape
{
    public override string Kind => "box";
    public override double OverallDepth => Depth;
    public override double OverallWidth => Width;
    public override double Thickest => Math.Max(Web, Flange);
}

/// <summary>Forces are the maker's, in N.</summary>
internal sealed record Cable(CableConstruction Construction, double Diameter, double BreakingForce, CableTermination? Termination) : Shape
{
    public double? ProofForce { get; init; }
    public override string Kind => "cable";
    public override double OverallDepth => Diameter;
    public override double OverallWidth => Diameter;
    public override double Thickest => Diameter;
}

internal enum CableConstruction { Strand, LockedCoil, Rope }

internal enum CableTermination { Socket, Swaged, Ferrule, UBolt }

internal enum Forming { Hot, Cold }
