using Tiebar.Sections;

namespace Tiebar.Model;

/// <summary>A side weld that would lie between two components which stand too close for it to be laid.</summary>
/// <param name="IsAtHeel">True between two backs, and false between two toes.</param>
/// <param name="Gap">How far apart they are.</param>
/// <param name="Needed">How far apart they would have to be.</param>
internal sealed record WeldAccess(bool IsAtHeel, double Gap, double Needed)
{
    /// <summary>
    /// Null if the weld can be laid. An electrode needs half the height of the elements that stand beside it. Between two toes, both
    /// fillets must fit. Corrosion has widened the gap and lessened the need, by up to five times its allowance in all.
    /// </summary>
    public static WeldAccess? Between(CrossSection whole, Ply ply, double mirrorLine, Weld? weld, double corroded)
    {
        var (shape, isAtHeel) = (whole.Component.Shape, mirrorLine <= 0);
        var gap = 2 * (isAtHeel ? -mirrorLine : mirrorLine - ply.Width);
        var leg = weld?.Size?.Millimetres ?? weld?.Throat?.Millimetres * Math.Sqrt(2) ?? 0;
        var needed = !isAtHeel || shape is IShape ? 2 * leg : (ply.LiesAlongWidth ? shape.OverallDepth : shape.OverallWidth) / 2;
        return whole.Arrangement != Arrangement.Star && gap < needed + 5 * corroded ? new(isAtHeel, gap, needed) : null;
    }
}
