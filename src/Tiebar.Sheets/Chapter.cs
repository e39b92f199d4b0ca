using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>The pages of one member, which may stand for others too.</summary>
/// <param name="Number">Its pages are numbered after it, as 3.1 and 3.2 are after 3.</param>
/// <param name="Name">What heads it.</param>
/// <param name="Members">The one that is shown comes first.</param>
internal sealed record Chapter(int Number, string Name, IReadOnlyList<Outcome> Members)
{
    public string Anchor => "member-" + Numbers.Whole(Number);

    public TableCell FirstPage => new(Numbers.Whole(Number) + ".1") { Link = Anchor };

    /// <summary>In a full sheet each member has its own. In a brief one a group shares one, and so do members that differ only in name.</summary>
    public static List<Chapter> ListAll(IReadOnlyList<Outcome> outcomes, bool isBrief) =>
    [
        .. outcomes.Index().GroupBy(one => isBrief && one.Item.Result?.Model is { } model ? Likeness(one.Item, model) : Numbers.Whole(one.Index), one => one.Item)
            .Select(alike => alike.OrderBy(member => member.Status).ThenByDescending(member => Numbers.Round(member.Result?.Utilisation ?? 0, 9)).ToList())
            .Select((members, index) => new Chapter(index + 1, members[0].Name, members)),
    ];

    private static string Likeness(Outcome outcome, MemberModel model) => Descriptions.Member(model) + "\n"
        + (outcome.Input.TextOf("group") is { Length: > 0 } group ? "group " + group : YamlJob.Text(outcome.Input.With(["name"], null)));
}
