using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Sheets.Runs;

namespace Tiebar.Web.Editing;

/// <summary>What the app asks of the engine about one member of a job.</summary>
internal static class MemberQueries
{
    public const int Candidates = 8;

    public static string NameOf(Job job, int index) =>
        job.Members[index].TextAt("name") is { Length: > 0 } name ? name : "M" + Numbers.Show(index + 1, 9);

    /// <summary>The indices of the member and of any others that must share its section.</summary>
    public static List<int> GroupOf(Job job, int index) => job.Members[index].TextAt("group") is { Length: > 0 } group
        ? [.. Enumerable.Range(0, job.Members.Count).Where(other => job.Members[other].TextAt("group") == group)]
        : [index];

    /// <summary>
    /// Checks the member, or designs it if it leaves choices open. A design settles the open members of its group too,
    /// so the outcomes are given by index.
    /// </summary>
    public static Dictionary<int, Outcome> Work(Job job, int index, bool explain)
    {
        var isOpen = job.Members[index].IsOpen();
        var indices = isOpen ? GroupOf(job, index) : [index];
        var kept = KeepOnly(job, indices);
        var members = kept.Members.Select(member => isOpen && !member.Has("section") ? member.Set("section.family", Starters.AnglesOf(MemberBasis.Of(member).Code)) : member);
        var run = new JobRun(kept with { Members = [.. members] }, isOpen ? RunMode.Design : RunMode.Check) { Explain = explain };
        return indices.Zip(run.Work()).Where(pair => job.Members[pair.First].IsOpen() == isOpen).ToDictionary();
    }

    /// <summary>
    /// The family of a member's own section. Empty where the member already offers a choice, or has a shape of its own.
    /// </summary>
    public static string FamilyOf(Map member)
    {
        if (member.At("section.name") is not Scalar { Text: { } name } || member.Has("section.shape"))
            return "";
        var basis = MemberBasis.Of(member);
        var section = SectionNames.Find(name, basis.Code.Region, basis.Units);
        return section?.Entry?.Family ?? section?.Shape switch { Flat => StockBars.Flats, Rod { Threaded: true } => StockBars.ThreadedRods, Rod => StockBars.Rods, _ => "" };
    }

    /// <summary>
    /// A design for each member of the group. Their candidates are the same sections, in the same order.
    /// </summary>
    public static Dictionary<int, Outcome> FindLightest(Job job, int index, string family, bool resizeEnds)
    {
        var group = GroupOf(job, index);
        var members = KeepOnly(job, group).Members.Select(member => OpenSection(member, family));
        if (resizeEnds)
            members = members.Select(OpenJoints);
        var run = new JobRun(job with { Members = [.. members] }, RunMode.Design) { Top = Candidates };
        return group.Zip(run.Work()).ToDictionary();
    }

    /// <summary>What a design picked besides the section.</summary>
    public static string DescribeChoices(Result result)
    {
        if (result.Model is not { } model)
            return "";
        var units = model.Given.ResultUnits;
        List<string?> parts = [Descriptions.Fasteners(model)];
        if (model.Given.Connection?.Gusset?.BucklingLength is { } length)
            parts.Add($"gusset buckling length {Measure.Length.Show(length.Millimetres, units)}");
        if (model.Given.BuiltUp is { } builtUp)
            parts.Add(Descriptions.Links(builtUp, units));
        return string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    public static Comparison Compare(Job job, int index) =>
        new JobRun(KeepOnly(job, [index]), RunMode.Design).Compare(DesignCode.All).Single();

    /// <summary>Offers a family in place of the member's section. The section's limits pass to the member.</summary>
    private static Map OpenSection(Map member, string family)
    {
        var open = member;
        if (family != "")
            open = member.Set("section", Map.Empty.Set("family", family));

        string[] limits = ["max-depth", "max-utilisation"];
        foreach (var limit in limits)
        {
            if (member.At("section." + limit) is { } value)
                open = open.Set(limit, value);
        }

        return open;
    }

    /// <summary>Removes the layout of the bolts and the sizes of the welds, for a design to choose.</summary>
    private static Map OpenJoints(Map member)
    {
        string[] joints = ["connection", "splice"];
        string[] layout = [.. HolePattern.GridKeys, "holes"];
        foreach (var joint in joints)
        {
            member = member
                .Remove($"{joint}.bolts.", layout)
                .Remove($"{joint}.web-bolts.", layout)
                .Remove($"{joint}.weld.", "size", "throat", "length", "effective-length", "heel", "toe");
        }

        return member;
    }

    /// <summary>
    /// The job with just these members. One with no name keeps that which its place in the whole job gives it.
    /// </summary>
    private static Job KeepOnly(Job job, List<int> indices)
    {
        return job with { Members = indices.ConvertAll(WithName) };

        Map WithName(int index)
        {
            var member = job.Members[index];
            return member.Has("name") ? member : member.Set("name", NameOf(job, index));
        }
    }
}
