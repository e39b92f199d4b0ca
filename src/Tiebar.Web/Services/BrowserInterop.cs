using Microsoft.JSInterop;

namespace Tiebar.Web.Services;

/// <summary>What the browser does for the app. The other half is in wwwroot/js.</summary>
internal sealed class BrowserInterop(IJSInProcessRuntime script)
{
    /// <summary>The address's fragment, which is then removed from it.</summary>
    public string TakeFragment() => script.Invoke<string>("tiebar.takeFragment");

    /// <summary>The file's name, its text and the member selected; empty on a first visit.</summary>
    public string[] LoadState() => script.Invoke<string[]>("tiebar.kept");

    /// <summary>The titles of the jobs that were put aside, newest first.</summary>
    public string[] ListEarlierJobs() => script.Invoke<string[]>("tiebar.shelf");

    /// <summary>The app carries no time zones, so the date is the browser's.</summary>
    public DateOnly Today =>
        DateOnly.FromDayNumber(new DateOnly(1970, 1, 1).DayNumber + script.Invoke<int>("tiebar.today"));

    /// <summary>In pixels.</summary>
    public double AnswerWidth => script.Invoke<double>("tiebar.answerWidth");

    public void Start<T>(DotNetObjectReference<T> store)
        where T : class => script.InvokeVoid("tiebar.start", store);

    public void WatchHoles<T>(DotNetObjectReference<T> holeEditor)
        where T : class => script.InvokeVoid("tiebar.watchHoles", holeEditor);

    public void WatchTruss<T>(DotNetObjectReference<T> pointer)
        where T : class => script.InvokeVoid("tiebar.watchTruss", pointer);

    /// <summary>Brings a field into view, or else the nearest part that holds it.</summary>
    public void ShowField(string id) => script.InvokeVoid("tiebar.showField", id);

    public void SaveStateSoon() => script.InvokeVoid("tiebar.keepSoon");

    /// <summary>False if the browser has no room, or keeps nothing.</summary>
    public bool PutAside(string title, string file, string text) =>
        script.Invoke<bool>("tiebar.shelve", title, file, text);

    /// <summary>The file's name and its text; empty if there is no such job.</summary>
    public string[] LoadEarlierJob(int index) => script.Invoke<string[]>("tiebar.shelved", index);

    public bool Confirm(string question) => script.Invoke<bool>("confirm", question);

    public void Download(string name, byte[] bytes) => script.InvokeVoid("tiebar.download", name, bytes);

    /// <summary>Gives the whole address, and copies it where the browser allows.</summary>
    public string CopyLink(string fragment) => script.Invoke<string>("tiebar.link", fragment);

    public void ShowSheet(byte[] html) => script.InvokeVoid("tiebar.showSheet", html);

    public void PrintSheet() => script.InvokeVoid("tiebar.printSheet");

    public void Focus(string id, int line = 0) => script.InvokeVoid("tiebar.focus", id, line);
}
