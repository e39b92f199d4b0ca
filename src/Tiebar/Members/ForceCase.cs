using Tiebar.Members;

namespace Tiebar;

/// <summary>Design forces that act together, as one combination of an analysis gives them.</summary>
/// <param name="Name">The combination's name, which each check that it governs reports.</param>
/// <param name="Axial">Tension is positive.</param>
/// <param name="MomentMajor">About the major axis, with either sign.</param>
/// <param name="MomentMinor">About the minor axis, with either sign.</param>
public sealed record ForceCase(string Name, Force Axial, Moment MomentMajor = default, Moment MomentMinor = default)
{
    internal LoadCase ToLoadCase() => new(Name, Axial.Newtons, Math.Abs(MomentMajor.NewtonMillimetres), Math.Abs(MomentMinor.NewtonMillimetres));
}
