using CsCheck;
using Tiebar.Sections;
using static Tiebar.Units;

namespace Tiebar.Tests.Support;

/// <summary>Design problems in every code, with few enough choices to try them all.</summary>
internal static class RandomBriefs
{
    public static Gen<RandomBrief> Any { get; } = Gen.Int.Select(seed => Make(new(seed)));

    private static RandomBrief Make(Random random)
    {
        var code = Pick([.. DesignCode.All]);
        var american = code.Region == Region.America;
        var family = SectionNames.Family(american ? Pick("L", "L", "C", "WT", "W8", "HSS4x4") : Pick("ISA", "ISA", "ISMC", "HEA", "SHS"), code.Region);
        var first = random.Next(Math.Min(family.Count - 3, 90));
        var sections = family.Skip(first).Take(5).ToList();
        var (shape, squash) = (sections[0].Shape, sections[0].Properties.Area * 250);
        var paired = shape is Angle or Channel && random.Next(3) == 0;
        var force = new Force(squash * (paired ? 2 : 1) * (0.1 + 0.8 * random.NextDouble()));
        var sense = random.Next(4);
        var welded = shape is Hollow || random.Next(3) == 0;
        var member = new Member
        {
            Code = code,
            Steel = Steel.Named(code.UsualSteel),
            Length = Millimetres(random.Next(1200, 3000)),
            Tension = sense == 0 ? null : force,
            Compression = sense == 0 ? new(0.6 * force.Newtons) : sense == 1 ? new Force(0.2 * force.Newtons) : null,
            BuiltUp = paired ? new() { Arrangement = shape is Angle ? Pick(Arrangement.BackToBack, Arrangement.Star) : Arrangement.BackToBack } : null,
            Connection = new()
            {
                Sheared = random.Next(2) == 0,
                Weld = welded ? new() { Transverse = shape is Angle && random.Next(3) == 0 } : null,
                Bolts = welded ? null : new(),
            },
        };
        if (random.Next(6) == 0)
            member = member with { Corrosion = Millimetres(0.5) };
        return new(member, new()
        {
            Sections = sections,
            BoltSizes = american ? [Inches(0.625), Inches(0.875)] : [Millimetres(12), Millimetres(20)],
            BoltGrades = american ? ["A307", "A325"] : ["4.6", "8.8"],
            GussetThicknesses = american ? [Inches(0.25), Inches(0.625)] : [Millimetres(6), Millimetres(16)],
            MaxRows = random.Next(2, 6),
            MaxUtilisation = Pick(1, 1, 0.8),
        });

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }
}

internal sealed record RandomBrief(Member Member, Choices Choices)
{
    public override string ToString() =>
        $"{Member.Code.Id}, from {Choices.Sections[0]}, tension {Member.Tension}, compression {Member.Compression}, length {Member.Length}, "
        + $"{Member.BuiltUp?.Arrangement}, {(Member.Connection?.Weld is null ? "bolted" : "welded")}, {Choices.MaxRows} rows, {Choices.MaxUtilisation}";
}
