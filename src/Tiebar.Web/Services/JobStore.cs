using System.Globalization;
using System.Text;
using Microsoft.JSInterop;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Web.Editing;

namespace Tiebar.Web.Services;

/// <summary>Opens and saves the editor's job: files, examples, links and the browser's storage.</summary>
internal sealed class JobStore(JobEditor editor, ScheduleRun scheduleRun, BrowserInterop browser) : IDisposable
{
    private DotNetObjectReference<JobStore>? self;

    public event Action? Changed;

    public string Notice { get; private set; } = "";

    /// <summary>The link that was last made, for copying by hand.</summary>
    public string Link { get; private set; } = "";

    /// <summary>The titles of the jobs that were put aside, newest first.</summary>
    public string[] EarlierJobs { get; private set; } = [];

    /// <summary>Opens the job of the last visit, or else the first example; and then any link in the address.</summary>
    public void Start()
    {
        self = DotNetObjectReference.Create(this);
        browser.Start(self);
        if (browser.LoadState() is [var file, var text, var selected])
            editor.Open(text, file, int.TryParse(selected, CultureInfo.InvariantCulture, out var index) ? index : 0);
        else
            editor.Open(Examples.Text(Examples.All[0].File), Examples.All[0].File);
        EarlierJobs = browser.ListEarlierJobs();
        editor.Changed += browser.SaveStateSoon;
        FollowLink();
    }

    public void Dispose() => self?.Dispose();

    /// <summary>What the browser stores, and <see cref="BrowserInterop.LoadState"/> gives back.</summary>
    [JSInvokable]
    public string[] GetState() =>
        [editor.Job.File, editor.Draft.Text, editor.Selected.ToString(CultureInfo.InvariantCulture)];

    /// <summary>Saving can put another tab's job aside, so the list is read again after it.</summary>
    [JSInvokable]
    public void RefreshEarlierJobs()
    {
        var titles = browser.ListEarlierJobs();
        if (titles.SequenceEqual(EarlierJobs))
            return;
        EarlierJobs = titles;
        Changed?.Invoke();
    }

    [JSInvokable]
    public void ShowNotice(string notice)
    {
        Notice = notice;
        Link = "";
        Changed?.Invoke();
    }

    [JSInvokable]
    public void FollowLink()
    {
        var fragment = browser.TakeFragment();
        if (!fragment.StartsWith(MemberLink.Start, StringComparison.Ordinal))
            return;
        if (MemberLink.Read(fragment) is { } text)
            Open("linked-member.yaml", text);
        else
            ShowNotice(
                "That link has been cut short, so it was not opened. Ask for the whole link, or for the job file.");
    }

    /// <summary>
    /// <paramref name="box"/> names the box that took the file, and is empty elsewhere.
    /// </summary>
    [JSInvokable]
    public void ReceiveFile(string name, byte[] bytes, string box)
    {
        if (box == "logo")
        {
            SetLogo(name, bytes);
            return;
        }

        if (box != "" || !JobReader.IsYaml(name))
        {
            scheduleRun.Receive(new(name, bytes), box);
            return;
        }

        try
        {
            FileBytes.RefuseIfOver(bytes.Length, Limits.JobBytes);
            var file = new TextFile(bytes);
            Open(name, file.ReadAll());
            if (file.GuessedCodePage)
                ShowNotice(TextFile.DescribeGuess(name, OptionNames.Generic));
        }
        catch (UnreadableException unreadable)
        {
            ShowNotice(unreadable.ToProblem(name).ToString());
        }
    }

    /// <summary>Opens an example by its file's name, or an earlier job by its number.</summary>
    public void Pick(string choice)
    {
        if (!int.TryParse(choice, CultureInfo.InvariantCulture, out var index))
            Open(choice, Examples.Text(choice));
        else if (browser.LoadEarlierJob(index) is [var file, var text])
            Open(file, text);
    }

    /// <summary>Work of the user's own is put aside first.</summary>
    public void Open(string file, string text)
    {
        var current = editor.Draft.Text;
        var wasPutAside = false;
        if (current != text && IsOwnWork(current))
        {
            wasPutAside = browser.PutAside(editor.Job.Project ?? editor.Job.File, editor.Job.File, current);
            const string question = "This browser cannot keep the job that is open. Replace it without saving?";
            if (!wasPutAside && !browser.Confirm(question))
                return;
        }

        EarlierJobs = browser.ListEarlierJobs();
        editor.Open(text, file);
        ShowNotice(wasPutAside ? "The job that was open is kept under “Examples and earlier jobs”." : "");
    }

    public void Save()
    {
        var name = Path.GetFileNameWithoutExtension(editor.Job.File);
        browser.Download(name + ".yaml", Encoding.UTF8.GetBytes(editor.Draft.Text));
    }

    public void Share()
    {
        Notice = editor.Member is null ? "This link carries the truss itself:" : "This link carries the member itself:";
        Link = browser.CopyLink(editor.Member is { } member ? MemberLink.Of(member) : MemberLink.OfJob(editor.Draft.Top.Remove("", "logo")));
        Changed?.Invoke();
    }

    private static bool IsOwnWork(string text) => text.Trim() != "" && !Examples.Holds(text);

    private void SetLogo(string name, byte[] bytes)
    {
        if (Logo.Embed(name, bytes) is { } address)
            editor.Change(editor.Draft.WithHeading("logo", address));
        else
            ShowNotice("A logo is a PNG, JPEG or SVG file of 500 kB at most.");
    }
}
