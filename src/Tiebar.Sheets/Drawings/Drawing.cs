using Tiebar.Geometry;

namespace Tiebar.Sheets.Drawings;

/// <summary>A list of shapes in mm, with y upward. A writer, such as the one for SVG, turns it into a file.</summary>
/// <param name="Caption">What it shows.</param>
/// <param name="Scale">The pixels for each mm at which its labels and dimensions were set out.</param>
/// <param name="Shapes">From back to front.</param>
internal sealed record Drawing(string Caption, double Scale, IReadOnlyList<DrawnShape> Shapes);

internal abstract record DrawnShape;

/// <summary>One run of straight lines, or a closed outline followed by its voids.</summary>
internal sealed record Polyline(Style Style, IReadOnlyList<IReadOnlyList<Point>> Runs, bool IsClosed) : DrawnShape;

/// <summary><c>HoleIndex</c> is the hole's place in the job's list, for one that the app may move.</summary>
internal sealed record Circle(Style Style, Point Centre, double Radius, int? HoleIndex) : DrawnShape;

/// <summary>Text of a fixed size on the page. An upright label reads from bottom to top.</summary>
internal sealed record Label(Point At, string Text, Anchor Anchor, bool IsUpright) : DrawnShape
{
    /// <summary>In pixels, on average.</summary>
    public const double LetterWidth = 6.2;

    /// <summary>In degrees anticlockwise, for a label that is centred on a sloping line.</summary>
    public double Slope { get; init; }
}

/// <summary>Which part of a label lies at its point.</summary>
internal enum Anchor { Start, Middle, End }

/// <summary>What a shape stands for, which decides how it is drawn.</summary>
internal enum Style
{
    /// <summary>The face of a member.</summary>
    Steel,

    /// <summary>Steel seen in section or on edge.</summary>
    Cut,

    /// <summary>A plate behind the member.</summary>
    Behind,

    /// <summary>A plate in front of the member.</summary>
    Over,
    Hole,

    /// <summary>Dimension lines and arrows.</summary>
    Dim,
    Grid,
    Axis,
    Hidden,

    /// <summary>A line of rupture.</summary>
    Path,

    /// <summary>A block that tears out.</summary>
    Block,
    Weld,
    Curve,

    /// <summary>A member of a truss in tension, or in compression.</summary>
    Tie,
    Strut,

    /// <summary>A member of a truss that is not fully checked.</summary>
    Doubtful,

    /// <summary>A member of a truss whose force is not the subject.</summary>
    Bar,

    /// <summary>The outline of a plate that is drawn by itself to be cut, and its holes.</summary>
    Template,
    Drilled,

    /// <summary>A solid mark, such as a bolt or an arrowhead.</summary>
    Dot,
}
