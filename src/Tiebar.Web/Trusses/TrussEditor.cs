using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;
using Tiebar.Quantities;
using Tiebar.Web.Background;
using Tiebar.Web.Editing;
using Tiebar.Web.Services;

namespace Tiebar.Web.Trusses;

/// <summary>The truss in hand: its preview, its design once the worker has made it, and the part that is chosen.</summary>
internal sealed class TrussEditor
{
    private const int PauseMilliseconds = 250;

    private readonly JobEditor editor;
    private readonly Worker worker;
    private (Draft Draft, TrussPreview Preview)? previewed;
    private (Draft Draft, TrussAnswer Answer)? answered;
    private Draft? asked;

    /// <summary>The members of the last design, with the keys that they were made from.</summary>
    private (string Keys, IReadOnlyList<Bar> Bars) designed = ("", []);

    public TrussEditor(JobEditor editor, Worker worker)
    {
        (this.editor, this.worker) = (editor, worker);
        editor.Changed += () => _ = Design();
    }

    public Map Top => editor.Draft.Top;

    /// <summary>Null unless the job is a truss.</summary>
    public TrussPreview? Preview
    {
        get
        {
            if (editor.Job.Truss is not { } tree)
                return null;
            if (previewed?.Draft != editor.Draft)
                previewed = (editor.Draft, new(editor.Job, tree, designed.Keys == MemberKeysOf(tree) ? designed.Bars : []));
            return previewed?.Preview;
        }
    }

    /// <summary>Null until the job as it now stands has been designed.</summary>
    public TrussAnswer? Answer => answered?.Draft == editor.Draft ? answered?.Answer : null;

    /// <summary>The name of the member that is chosen, or else of the node.</summary>
    public (string? Member, string? Node) Chosen { get; private set; }

    /// <summary>In degrees, about the upright axis of a space truss.</summary>
    public double Bearing { get; set; } = 30;

    /// <summary>The size of a bare coordinate, in mm.</summary>
    public Unit BareUnit => !Top.IsStandard && Top.TextAt("truss.unit") is { Length: > 0 } text && QuantityParser.TryUnit(text, out var unit)
        ? new(text, unit.Size)
        : Measure.Length.UnitIn(Preview?.Truss.Units ?? UnitSystem.SI);

    public Question Ask(Topic topic) => new(topic, editor.Job.File, editor.Draft.Text);

    public void Choose(string? member, string? node)
    {
        Chosen = (member, node);
        editor.Select(0);
    }

    public void Edit(Map top, string path = "", string typed = "") => editor.Change(editor.Draft.WithTop(top), path: path, typed: typed);

    /// <summary>The job with its nodes and members written out, so that they can be changed one by one.</summary>
    public Map Expanded() => Preview is { Problems.Count: 0 } preview ? Top.Expand(preview.Truss, preview.Bound.KeysOfGroup) : Top;

    private static string MemberKeysOf(TrussTree tree) => YamlJob.Text(tree.Defaults.With(["groups"], tree.Truss["groups"]), depth: 3);

    private async Task Design()
    {
        var draft = editor.Draft;
        if (draft == asked || draft.Job.Truss is not { } tree)
            return;
        asked = draft;
        await Task.Delay(answered is null ? 1 : PauseMilliseconds);
        if (draft != editor.Draft || Preview?.Problems.Count > 0 || await worker.Ask(Ask(Topic.Truss), Messages.Default.TrussAnswer) is not { } answer)
        {
            asked = asked == draft ? null : asked;
            return;
        }

        if (Job.Parse(answer.Completed, "") is { Truss: { } completed } job && new BoundTruss(job, completed, RunMode.Check) is { Problems.Count: 0 } bound)
            designed = (MemberKeysOf(tree), bound.Truss.Bars);
        (answered, previewed) = ((draft, answer), null);
        editor.Redraw();
    }
}
