using System.Diagnostics;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Trees;

namespace Tiebar.Web.Editing;

/// <summary>The job in hand, the member that is selected, and the steps that can be undone.</summary>
internal sealed class JobEditor
{
    private const int MostUndone = 200;

    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(70), Pause = TimeSpan.FromMilliseconds(400), Breath = TimeSpan.FromMilliseconds(30);

    private readonly List<(Draft Draft, int Selected)> undoSteps = [];
    private readonly Stack<(Draft Draft, int Selected)> redoSteps = [];
    private readonly Dictionary<int, Outcome> outcomes = [];
    private bool designsAreSlow;
    private int latestKeystroke;
    private bool isWorkingOthers;

    public event Action? Changed;

    /// <summary>A message asks for the field with this dotted key to be shown.</summary>
    public event Action<string>? FieldWanted;

    /// <summary>An edit has changed what some other input means.</summary>
    public event Action<string>? Warned;

    public Draft Draft { get; private set; } = Draft.Read("", "job.yaml");

    public int Selected { get; private set; }

    /// <summary>
    /// The field being typed in, with its text exactly as typed. A run of changes to one field is undone as one.
    /// </summary>
    public (string Path, string Text) Typing { get; private set; } = ("", "");

    public Job Job => Draft.Job;

    public bool CanUndo => undoSteps.Count > 0;

    public bool CanRedo => redoSteps.Count > 0;

    /// <summary>True if the job has a member or a truss to work.</summary>
    public bool HasWork => Member is not null || Job.Truss is not null;

    /// <summary>The members that have been worked so far, by their places.</summary>
    public IReadOnlyDictionary<int, Outcome> Known => outcomes;

    public Map? Member => Job.Members.ElementAtOrDefault(Selected);

    public Outcome? Outcome => Member is null ? null : OutcomeOf(Selected);

    /// <summary>Designs that are slow enough to be felt wait for a pause in the typing.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>True for the empty outcome that stands in while a design waits.</summary>
    public static bool IsAwaited(Outcome outcome) => outcome is { Result: null, Problems.Count: 0 };

    public Outcome OutcomeOf(int index)
    {
        if (outcomes.TryGetValue(index, out var known))
            return known;
        var open = Job.Members[index].IsOpen();
        if (open && IsWaiting)
            return new(MemberQueries.NameOf(Job, index), Job.Members[index]);
        var start = Stopwatch.GetTimestamp();
        foreach (var (member, outcome) in MemberQueries.Work(Job, index, explain: true))
            outcomes[member] = outcome;
        designsAreSlow |= open && Stopwatch.GetElapsedTime(start) > Slow;
        return outcomes[index];
    }

    public void Open(string text, string file, int selected = 0)
    {
        undoSteps.Clear();
        redoSteps.Clear();
        designsAreSlow = false;
        Show(Draft.Read(text, file), selected);
    }

    public void Redraw() => Changed?.Invoke();

    public void Reveal(string path) => FieldWanted?.Invoke(path);

    /// <summary>Works the members that are not selected, with pauses in which the page can answer.</summary>
    public async Task WorkOthers()
    {
        if (isWorkingOthers)
            return;
        isWorkingOthers = true;
        while (!IsWaiting && outcomes.Count < Job.Members.Count)
        {
            await Task.Delay(Breath);
            var start = Stopwatch.GetTimestamp();
            for (var index = 0; index < Job.Members.Count && Stopwatch.GetElapsedTime(start) < Slow / 2; index++)
                OutcomeOf(index);
            Redraw();
        }

        isWorkingOthers = false;
    }

    public void Select(int index)
    {
        Selected = index;
        Typing = ("", "");
        Changed?.Invoke();
    }

    public void Change(Draft draft, int? selected = null, string path = "", string typed = "")
    {
        Remember(path);
        Show(draft, selected ?? Selected, (path, typed));
    }

    public void Edit(Map member, string path = "", string typed = "")
    {
        Remember(path);

        // The rest of the job stands, unless a group ties its section to this member's.
        var before = MemberQueries.GroupOf(Job, Selected);
        Draft = Draft.WithMember(Selected, member);
        Typing = (path, typed);
        foreach (var index in before.Concat(MemberQueries.GroupOf(Job, Selected)))
            outcomes.Remove(index);
        Changed?.Invoke();
    }

    public void Type(string path, string text)
    {
        if (Member is not { } member)
            return;
        var changed = path is "code" or "units" ? UnitChange.Set(member, path, text) : member.Set(path, text);
        var (from, to) = (MemberBasis.Of(member).Code, MemberBasis.Of(changed).Code);
        Edit(from == to ? changed : Starters.FollowCode(changed, from, to), path, text);
        if (from.IsWorkingStress != to.IsWorkingStress && (member.Has("tension") || member.Has("compression") || member.Has("cases")))
        {
            Warned?.Invoke($"{to.Title} takes {NameForces(to)} forces, but these were given as {NameForces(from)} ones. "
                + "Change them, or give the loads for the code to combine.");
        }
    }

    /// <summary>The level of force that a code checks.</summary>
    public static string NameForces(DesignCode code) => code.IsWorkingStress ? "service" : "factored";

    /// <summary>Reads the text again, so that faults cite the lines that the YAML view shows.</summary>
    public void Renumber() => Show(Draft.Read(Draft.Text, Job.File), Selected);

    public void Undo()
    {
        if (undoSteps is not [.., var (draft, selected)])
            return;
        undoSteps.RemoveAt(undoSteps.Count - 1);
        redoSteps.Push((Draft, Selected));
        Show(draft, selected);
    }

    public void Redo()
    {
        if (!redoSteps.TryPop(out var step))
            return;
        undoSteps.Add((Draft, Selected));
        Show(step.Draft, step.Selected);
    }

    private void Remember(string path)
    {
        redoSteps.Clear();
        if (path == "" || path != Typing.Path)
            undoSteps.Add((Draft, Selected));
        if (undoSteps.Count > MostUndone)
            undoSteps.RemoveAt(0);
        if (path != "" && designsAreSlow)
            _ = AwaitPause();
    }

    private async Task AwaitPause()
    {
        var keystroke = ++latestKeystroke;
        IsWaiting = true;
        await Task.Delay(Pause);
        if (keystroke != latestKeystroke)
            return;
        IsWaiting = false;
        Changed?.Invoke();
    }

    private void Show(Draft draft, int selected, (string, string)? typing = null)
    {
        outcomes.Clear();
        Draft = draft;
        Typing = typing ?? ("", "");

        // Text that is half typed has no members, and the selection must outlast it.
        if (draft.Job.Members.Count > 0)
            selected = Math.Min(selected, draft.Job.Members.Count - 1);
        Selected = Math.Max(0, selected);
        Changed?.Invoke();
    }
}
