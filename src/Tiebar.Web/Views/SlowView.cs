using Microsoft.AspNetCore.Components;
using Tiebar.Web.Background;
using Tiebar.Web.Editing;
using Tiebar.Web.Services;

namespace Tiebar.Web.Views;

/// <summary>A view whose answer takes long enough to be felt. It asks the worker once the typing pauses, and shows nothing stale meanwhile.</summary>
public abstract class SlowView : EditorView
{
    private const int PauseMilliseconds = 200;

    private int latestRequest;
    private (Draft Draft, int Selected)? asked;
    private Worker? worker;

    [Inject]
    internal Worker Worker
    {
        get => worker ?? throw new InvalidOperationException("The view is not yet on a page.");
        set => worker = value;
    }

    protected bool Working { get; private set; } = true;

    private protected abstract Question Ask(Question about);

    protected override void OnInitialized()
    {
        base.OnInitialized();
        WorkAfter(1);
    }

    protected abstract void Show(byte[] answer);

    protected override void Detach() => latestRequest++;

    protected override void Redraw()
    {
        if (asked != (Editor.Draft, Editor.Selected))
            AskAgain();
    }

    protected void AskAgain() => WorkAfter(PauseMilliseconds);

    private async void WorkAfter(int pause)
    {
        var request = ++latestRequest;
        (Working, asked) = (true, (Editor.Draft, Editor.Selected));
        StateHasChanged();
        await Task.Delay(pause);
        if (request != latestRequest)
            return;
        var about = new Question(default, Editor.Job.File, Editor.Draft.Text) { Member = Editor.Selected };
        var answer = Editor.HasWork ? await Worker.Ask(Ask(about)) : null;
        if (request != latestRequest)
            return;
        if (answer is not null)
            Show(answer);
        Working = false;
        StateHasChanged();
    }
}
