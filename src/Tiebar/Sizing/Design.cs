namespace Tiebar;

/// <summary>What came of designing a member.</summary>
public sealed class Design
{
    private readonly Lazy<IReadOnlyList<Candidate>> nearMisses;
    private readonly Lazy<IReadOnlyList<string>> notes;

    internal Design(Result result, bool found, Func<IReadOnlyList<Candidate>>? nearMisses = null, Func<IReadOnlyList<string>>? notes = null) =>
        (Result, Found, this.nearMisses, this.notes) = (result, found, new(nearMisses ?? (() => [])), new(notes ?? (() => [])));

    /// <summary>True if a member was found that fails nothing.</summary>
    public bool Found { get; }

    /// <summary>The check of the member chosen, which is its <see cref="Result.Member"/>; if none was found, that of the closest.</summary>
    public Result Result { get; }

    /// <summary>The next lightest that work, each with its own joints, as far as <see cref="Choices.Top"/> asks.</summary>
    public IReadOnlyList<Result> RunnersUp { get; internal init; } = [];

    /// <summary>The lighter sections that came closest, closest first; if none was found, the closest of all.</summary>
    public IReadOnlyList<Candidate> NearMisses => nearMisses.Value;

    /// <summary>The habits that a buildable design gave up, what the lightest would save, and the size of gusset that the checks count on.</summary>
    public IReadOnlyList<string> Notes => notes.Value;

    /// <summary>The part of <see cref="Notes"/> that speaks of the aim.</summary>
    internal Func<IReadOnlyList<string>> DescribeAim { get; init; } = () => [];

    /// <summary>Which of <see cref="Choices.Variants"/> was chosen.</summary>
    internal int Variant { get; init; }
}

/// <summary>A section that was tried and set aside.</summary>
public sealed class Candidate
{
    internal Candidate(Section section, Quantity mass, string reason) => (Section, Mass, Reason) = (section, mass, reason);

    /// <summary>The section, or one component of it.</summary>
    public Section Section { get; }

    /// <summary>The member's mass for each unit of length.</summary>
    public Quantity Mass { get; }

    /// <summary>What stops it, at its best.</summary>
    public string Reason { get; }
}
