using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Files.Trees;
using Tiebar.Quantities;

namespace Tiebar.Web.Editing;

/// <summary>A job as it stands in the editor. It is immutable, so that undoing is going back to an earlier one.</summary>
internal sealed class Draft
{
    /// <summary>The text last typed or opened. The lines in the tree are its lines.</summary>
    private readonly string source;
    private readonly Map top;
    private string? text;

    private Draft(string source, Map top, Job job, string? text)
    {
        this.source = source;
        this.top = top;
        this.text = text;
        Job = job;
    }

    public Job Job { get; }

    public string Text => text ??= Comments.Carry(source, top, YamlJob.Text(top));

    /// <summary>False while the text is in a state that the form could not write back whole.</summary>
    public bool IsEditable => Job.Problems.Count == 0 && (Job.Truss is not null || Job.Members.Count == Own.Count);

    /// <summary>The whole job as a tree.</summary>
    public Map Top => top;

    public Map SharedKeys => top["members"] is null
        ? Map.Empty
        : new([.. top.Entries.Where(entry => !MemberKeys.JobKeys.Contains(entry.Key))], top.Line);

    /// <summary>Each member as it is written, without the job's defaults.</summary>
    public IReadOnlyList<Map> Own =>
        top["members"] is null ? Job.Members : [.. (top["members"] as Sequence)?.Items.OfType<Map>() ?? []];

    public static Draft Read(string text, string file)
    {
        try
        {
            // The job's members must share their nodes with the tree, by which Inheritance knows them.
            if (YamlTree.Read(text) is Map top)
                return new(text, top, JobTree.Read(top, file), text);
        }
        catch (UnreadableException unreadable)
        {
            return new(text, Map.Empty, Job.Refused(unreadable.ToProblem(file)), text);
        }

        return new(text, Map.Empty, Job.Parse(text, file), text);
    }

    public Draft WithHeading(string key, string value)
    {
        var node = value == "" ? null : new Scalar(value);
        var listed = (Job.Truss is null ? MakeTree(Own) : top).With([key], node);
        var headingFirst = listed.Entries
            .OrderByDescending(entry => MemberKeys.JobKeys.Contains(entry.Key) && entry.Key is not ("members" or "truss"));
        var ordered = new Map([.. headingFirst], listed.Line);
        return new(source, ordered, Job with { Heading = Job.Heading.With([key], node) }, null);
    }

    public Draft WithTop(Map changed) => new(source, changed, JobTree.Read(changed, Job.File), null);

    /// <summary>The member is given whole; only what it does not inherit is written.</summary>
    public Draft WithMember(int index, Map member)
    {
        var own = Own.ToList();
        var members = Job.Members.ToList();
        own[index] = Inheritance.Subtract(member, SharedKeys, own[index]);
        members[index] = Defaults.Merge(own[index], SharedKeys);
        return new(source, MakeTree(own), Job with { Members = members }, null);
    }

    public Draft WithCopyOf(int index)
    {
        var copy = Own[index].With(["name"], new Scalar(FindFreeName()));
        var job = Job with { Members = [.. Job.Members, Defaults.Merge(copy, SharedKeys)] };
        return new(source, MakeTree([.. Own, copy]), job, null);
    }

    public Draft Without(int index)
    {
        var rest = Own.Where((_, at) => at != index).ToList();

        // A copy has the lines of its original, and so shares its comments.
        var sharesComments = rest.Exists(member => member.Line == Own[index].Line);
        var keptSource = sharesComments ? source : Comments.BlankOut(source, Own[index]);
        var job = Job with { Members = [.. Job.Members.Where((_, at) => at != index)] };
        return new(keptSource, MakeTree(rest), job, null);
    }

    private string FindFreeName()
    {
        var taken = Job.Members.Select(member => member.TextOf("name")).ToHashSet();
        for (var number = Own.Count + 1; ; number++)
        {
            var name = "M" + Numbers.Show(number, 9);
            if (!taken.Contains(name))
                return name;
        }
    }

    /// <summary>The job's tree with these members. A job of one member at the top becomes a list.</summary>
    private Map MakeTree(IReadOnlyList<Map> own)
    {
        var rest = top["members"] is null ? Job.Heading : top;
        return rest.With(["members"], new Sequence(own));
    }
}
