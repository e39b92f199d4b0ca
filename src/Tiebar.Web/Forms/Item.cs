using Tiebar.Files.Trees;

namespace Tiebar.Web.Forms;

/// <summary>A part of the form, named by its job key.</summary>
internal abstract record Item(string Path, string Label)
{
    public string Id => "at-" + Path.Replace('.', '-').Replace("#", "", StringComparison.Ordinal);

    public string Help { get; init; } = "";

    public string? Problem { get; init; }
}

internal enum Control { Text, Select, Section, Holes, Cases }

internal sealed record Field(string Path, string Label, string Value) : Item(Path, Label)
{
    public Control Control { get; init; }

    /// <summary>The unit that a bare number takes.</summary>
    public string Unit { get; init; } = "";

    /// <summary>What a design chose for it while it is blank.</summary>
    public string? Designed { get; init; }

    /// <summary>The choices of a select, or suggestions for text.</summary>
    public IReadOnlyList<(string Value, string Label)> Options { get; init; } = [];

    /// <summary>For a select that reshapes the member and is not itself a key.</summary>
    public Func<string, Map>? Switch { get; init; }

    /// <summary>The keys that come back when the switch returns to an earlier choice.</summary>
    public IReadOnlyList<string> Restores { get; init; } = [];
}

internal sealed record Panel(string Path, string Label, IReadOnlyList<Item> Items) : Item(Path, Label)
{
    /// <summary>Null for a panel that is always there.</summary>
    public bool? Present { get; init; }

    /// <summary>Whether it has rarer fields, which wait behind a button until they are used.</summary>
    public bool HasMore { get; init; }
}
