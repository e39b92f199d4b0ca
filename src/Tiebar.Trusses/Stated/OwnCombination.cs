namespace Tiebar.Trusses.Stated;

/// <summary>A combination that the engineer gives: a factor for each load case, by its name.</summary>
internal sealed record OwnCombination(string Name, IReadOnlyList<(string Load, double Factor)> Factors);
